// One miss, from its claim to its commit: what it knows, and how its value travels.

import type { TroubleKind } from '@onefold/core';
import type { Call, Fence, Step } from '@onefold/core/internal';
import type { Tags } from '@onefold/input/internal';
import type { Fleet } from '../fleet.ts';
import type { CommitReply, CommitRequest, Grant, MissRequest } from '../protocol/protocol.ts';
import { type Flaw, UNSHARED } from '../protocol/published-result.ts';
import type { TagVersions } from '../protocol/tag-versions.ts';

export interface Answer {
  readonly value: unknown;
}

/** What a leader does with its result. */
export type CommitPlan = Pick<CommitRequest, 'result' | 'ttl' | 'erase'>;

export const NO_RESULT: CommitPlan = { result: undefined, ttl: undefined, erase: 'never' };

/** The miss of a collapser that has a lock and no store. A distributed cache extends it. */
export class Miss implements MissRequest {
  readonly call: Call;
  readonly key: string;
  tags: Tags;
  readonly refresh: boolean;
  versions: TagVersions | undefined;
  storeSilent: boolean = false;
  /** Undefined without a lock. */
  readonly fleet: Fleet | undefined;
  /** Set once the miss may load. */
  grant: Grant | undefined;
  /** Wall-clock time, before the last claim. */
  claimedAt: number = 0;
  /** Set if the result's own tags may have been invalidated, at a time that nobody knows. */
  flaw: Flaw | undefined;
  protected readonly next: Step;
  /** The fence that the call came with. */
  readonly outerFence: Fence | undefined;

  constructor(call: Call, next: Step, key: string, fleet: Fleet | undefined) {
    this.call = call;
    this.key = key;
    // A copy, since a load may add to its context's list.
    this.tags = call.context.tags?.slice();
    this.refresh = call.context.refresh === true;
    this.fleet = fleet;
    this.next = next;
    this.outerFence = call.fence;
  }

  /** Each question to a server has a fence of its own. */
  openFence(): Fence {
    this.call.fence = this.outerFence;
    return this.call.openFence();
  }

  report(kind: TroubleKind, error: unknown): void {
    this.fleet?.troubles.report(kind, this.key, error);
  }

  load(): unknown {
    return this.next(this.call);
  }

  /** Answers from the store, if it has a fresh entry by now. `found` is what the claim read; without it, the store is asked. */
  async reread(_found?: string): Promise<Answer | undefined> {
    return undefined;
  }

  /** The value in another process's result. Throws, or rejects, if it cannot be used. */
  unpack(payload: string): unknown {
    return this.fleet?.codec.decode(payload);
  }

  /** Called only for a whole result of a load that began after the claim. */
  plan(value: unknown): CommitPlan {
    const { leases, codec, troubles } = this.fleet as Fleet;
    try {
      if (this.grant?.owner !== undefined && leases.provider.relay !== undefined)
        return { ...NO_RESULT, result: { type: 'value', payload: codec.encode(value) } };
    } catch (error) {
      troubles.refuse('not-shareable', this.key, error);
    }
    return { ...NO_RESULT, result: UNSHARED };
  }

  /** Whether the old entry must go although the load has failed. Never rejects. */
  async erasesAfter(_error: unknown): Promise<boolean> {
    return false;
  }

  /** Never rejects. */
  afterCommit(_reply: CommitReply, _failed: boolean): Promise<unknown> | undefined {
    return undefined;
  }
}
