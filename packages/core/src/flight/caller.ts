// A flight's caller that has a promise of its own, and may have to go again.

import { type Deferred, deferred, type Unlisten } from '@onefold/support/internal';
import type { Call } from '../call/call.ts';
import type { Fence } from '../call/fence.ts';
import { LOADED } from '../call/result-info.ts';
import { addResultTags, lacksTags } from '../call/wrap-tags.ts';
import type { Flight, Waiter } from './flight.ts';

export class Caller implements Waiter {
  readonly joinedAt: number | undefined;
  readonly result: Deferred = deferred();
  readonly #flight: Flight;
  readonly #call: Call;
  /** The fence that the call came with. */
  readonly #fence: Fence | undefined;
  readonly #arrivedAt: number;
  readonly #unlisten: Unlisten;

  constructor(flight: Flight, call: Call, joinedAt: number | undefined, arrivedAt: number) {
    this.joinedAt = joinedAt;
    this.#flight = flight;
    this.#call = call;
    this.#fence = call.fence;
    this.#arrivedAt = arrivedAt;
    flight.add(this);
    this.#unlisten = call.onAbort((reason) => {
      this.answer(true, reason);
      flight.leave(this, reason, call.timedOut);
    });
  }

  answer(failed: boolean, result: unknown): void {
    const [flight, call] = [this.#flight, this.#call];
    const { clone } = flight.owner;
    this.#unlisten();
    if (call.fence !== undefined || call.wantsInfo) flight.reportTo(call);
    if (failed) return void this.result.reject(result);
    if (flight.answering.wrap !== call.wrap) takeFromOtherWrap(call, flight.answering, result);
    try {
      this.result.resolve(clone === undefined ? result : clone(result));
    } catch (error) {
      this.result.reject(error);
    }
  }

  onOutdated(fence: Fence): void {
    // If this call is itself a shared load, its own late callers must load again too.
    if (this.joinedAt === undefined || fence.covers(this.#arrivedAt))
      return void this.#fence?.shared?.onOutdated(fence);
    const reason = new DOMException('The load has been invalidated', 'AbortError');
    this.#unlisten();
    this.#call.fence = fence;
    this.result.reject(reason);
    this.#flight.leave(this, reason);
  }

  /** The result, if its fence covers this caller. Otherwise it goes again, and its next flight begins after it arrived. */
  async unlessTooLate(goAgain: () => Promise<unknown>): Promise<unknown> {
    const [flight, call, follows] = [this.#flight, this.#call, this.joinedAt !== undefined];
    const [{ status }] = await Promise.allSettled([this.result.promise]);
    const { settled } = flight.answering.ownFence;
    // A store outside the collapser hears of another process's invalidation only as its leader commits.
    if (status === 'fulfilled' && settled !== this.#fence?.settled) await settled;
    const isCovered = !flight.lost && (!follows || call.fence?.covers(this.#arrivedAt));
    if (isCovered || call.aborted) return this.result.promise;
    // It is about to be counted again.
    if (follows) flight.owner.counters.joined--;
    call.answeredBy('load');
    call.fence = this.#fence;
    call.info = LOADED;
    return goAgain();
  }
}

/**
 * A loaded value gets this wrap's tags now. A cached one must have them, and be from a cache of this wrap: its
 * invalidations and its `validate` have not reached any other.
 */
function takeFromOtherWrap(call: Call, { info, fence }: Call, value: unknown): void {
  const isForeign = info.cache !== undefined && !call.wrap.layers.includes(info.cache);
  if (info.origin === 'load') addResultTags(call, value);
  else if (isForeign || lacksTags(call, value, fence?.tags)) call.fence?.break('stale').limit(0);
}
