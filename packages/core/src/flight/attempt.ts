// One run of a flight's load.

import { doNothing } from '@onefold/support/internal';
import type { Call } from '../call/call.ts';
import { endOf } from '../call/end.ts';
import type { Fence, SharedLoad, Watch } from '../call/fence.ts';
import { Work } from '../call/work.ts';

/** It has a signal and a fence of its own: the work belongs to no caller. */
export class Attempt extends Work implements SharedLoad {
  /** Opened as the attempt began. `fence` moves on to those of the inner layers. */
  readonly ownFence: Fence;
  readonly rescuing: boolean;
  /** When the caller whose load it runs joined the flight. */
  readonly joinedAt: number;
  /** A caller has timed out on it. */
  overdue: boolean = false;
  /** Set once the result may turn out not to cover a caller who joins. It asks the servers again, if there are any. */
  recheck: (() => void) | undefined;

  /** `joinedAt` is undefined for the first attempt. */
  constructor(leader: Call, watch: Watch, joinedAt?: number) {
    super(leader);
    this.rescuing = joinedAt !== undefined || leader.fence?.shared?.rescuing === true;
    this.joinedAt = joinedAt ?? -Infinity;
    this.ownFence = this.openFence(watch);
    this.ownFence.shared = this;
    if (this.wrap.tagsResults || this.ownFence.settled || endOf(leader)?.mayOutdate) this.recheck = doNothing;
  }

  get forgotten(): boolean {
    return this.parent?.fence?.shared?.forgotten === true;
  }

  makeJoinersAsk(recheck: () => void = this.recheck ?? doNothing): void {
    this.recheck = recheck;
  }

  onOutdated(_fence: Fence): void {
    this.ownFence.break('invalidated');
  }
}
