// A flight's caller that has a promise of its own.

import { type Deferred, deferred, type Unlisten } from '@onefold/support/internal';
import type { Call } from '../call/call.ts';
import type { Fence } from '../call/fence.ts';
import type { Flight, Waiter } from './flight.ts';

export class Caller implements Waiter {
  readonly joinedAt: number | undefined;
  readonly result: Deferred = deferred();
  readonly #flight: Flight;
  readonly #call: Call;
  readonly #arrivedAt: number;
  readonly #unlisten: Unlisten;

  constructor(flight: Flight, call: Call, joinedAt: number | undefined, arrivedAt: number) {
    this.joinedAt = joinedAt;
    this.#flight = flight;
    this.#call = call;
    this.#arrivedAt = arrivedAt;
    flight.add(this);
    this.#unlisten = call.onAbort((reason) => {
      this.answer(true, reason);
      flight.leave(this, reason, call.timedOut);
    });
  }

  answer(failed: boolean, result: unknown): void {
    this.#unlisten();
    if (this.#call.fence !== undefined || this.#call.wantsOutcome) this.#flight.reportTo(this.#call);
    const { clone } = this.#flight.owner;
    try {
      if (failed) this.result.reject(result);
      else this.result.resolve(clone === undefined ? result : clone(result));
    } catch (error) {
      this.result.reject(error);
    }
  }

  onOutdated(fence: Fence): void {
    const call = this.#call;
    // If this call is itself a shared load, its own late callers must load again too.
    if (this.joinedAt === undefined || fence.covers(this.#arrivedAt))
      return void call.fence?.shared?.onOutdated(fence);
    this.#unlisten();
    call.fence = fence;
    const reason = new DOMException('The load has been invalidated', 'AbortError');
    this.result.reject(reason);
    this.#flight.leave(this, reason);
  }
}
