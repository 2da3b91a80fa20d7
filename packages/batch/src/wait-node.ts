// The graph of which batch waits for which load, so that no call follows a load that waits for it.

import { type Call, type End, endOf, type ServerWait } from '@onefold/core/internal';

/** A search that has seen this many nodes gives up, and the call loads for itself. */
const LONGEST_SEARCH = 1000;

/** How long a batch waits for another process, which might be waiting for that batch. */
const FLEET_PATIENCE = 1000;

/** A batch, as the calls that its function makes see it. */
export interface AskingWork extends Call {
  noteAsking(): void;
}

export function nodeOf(call: Call | undefined): WaitNode | undefined {
  const end = call && endOf(call);
  return end?.mayFollow && (end as WaitNode);
}

/**
 * A call or a load, and all that it waits for. A batch answers its ids together, so loads can wait in a circle
 * although their keys form none. What a batch waits for therefore follows only loads that provably do not wait for it.
 * No member is `#private`, because nodes of two copies of onefold meet.
 */
export class WaitNode implements End {
  /** The load that made this call. */
  readonly asker: WaitNode | undefined;
  /** The nearest batch among this and its askers. */
  readonly batch: AskingWork | undefined;
  /** A batch waits for it. */
  private awaitedByBatch: boolean;
  /** It waits for a load whose own calls cannot be seen. */
  private waitsOnUntraced = false;
  private followed = false;
  private waitsFor: Set<WaitNode> | undefined;
  private outOfPatience = false;

  constructor(asker: WaitNode | undefined, batch: AskingWork | undefined = asker?.batch) {
    this.asker = asker;
    this.batch = batch;
    this.awaitedByBatch = batch !== undefined;
    if (asker !== undefined) asker.waitFor(this);
  }

  /** If it may, it then waits for that load. */
  mayFollow(load: Call | 'another process'): boolean {
    if (load === 'another process') {
      this.waitsOnUntraced ||= !this.awaitedByBatch;
      return !this.outOfPatience;
    }
    const leader = nodeOf(load);
    if (this.awaitedByBatch && (leader === undefined || !this.canTrust(leader))) return false;
    if (leader === undefined) this.waitsOnUntraced = true;
    else {
      leader.followed = true;
      this.waitFor(leader);
    }
    return true;
  }

  waitForServer(): ServerWait {
    let timer: ReturnType<typeof setTimeout> | undefined;
    return {
      standBy: (hurry) => {
        if (!this.awaitedByBatch) return;
        timer ??= setTimeout(() => {
          this.outOfPatience = true;
          hurry();
        }, FLEET_PATIENCE);
      },
      end: () => clearTimeout(timer),
    };
  }

  end(): void {
    this.waitsFor = undefined;
  }

  /** The batch that has its id, once that has gone. */
  protected get sentWith(): WaitNode | undefined {
    return undefined;
  }

  private waitFor(other: WaitNode): void {
    this.waitsFor ??= new Set();
    this.waitsFor.add(other);
  }

  private canTrust(leader: WaitNode): boolean {
    // Only its asker waits for this call, and that waits for the leader already.
    if (this.asker !== undefined && leader.asker === this.asker && !this.followed) return true;
    if (this.isInCircleOfKeys(leader)) return true;
    const reached = new Set([leader]);
    for (const node of reached) {
      if (node === this || node === this.asker || node.waitsOnUntraced) return false;
      if (reached.size + (node.waitsFor?.size ?? 0) > LONGEST_SEARCH) return false;
      if (node.sentWith !== undefined) reached.add(node.sentWith);
      for (const next of node.waitsFor ?? []) reached.add(next);
    }
    for (const node of reached) node.awaitedByBatch = true;
    return true;
  }

  /** No batch lies between them, so a second load would only ask again, without end. */
  private isInCircleOfKeys(leader: WaitNode): boolean {
    for (let load = this.asker; load?.asker !== undefined && load.batch === this.batch; load = load.asker)
      if (load === leader) return true;
    return false;
  }
}
