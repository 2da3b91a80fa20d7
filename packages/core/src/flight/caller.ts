import type { Call } from '../call/call.ts';
import { onAbort, type Unlisten } from '../support/abort.ts';
import type { Flight, Waiter } from './flight.ts';

/** A flight's caller with a promise of its own. */
export class Caller implements Waiter {
  readonly promise: Promise<unknown>;
  readonly joinedAt: number | undefined;
  index: number = 0;
  onOutdated: ((goodUpTo: number) => void) | undefined;
  readonly #flight: Flight;
  /** Undefined if the caller took a shortcut, and so wants no outcome. */
  readonly #call: Call | undefined;
  readonly #unlisten: Unlisten;
  #resolve!: (value: unknown) => void;
  #reject!: (error: unknown) => void;

  constructor(
    flight: Flight,
    call: Call | undefined,
    signal: AbortSignal | undefined,
    joinedAt: number | undefined,
  ) {
    this.joinedAt = joinedAt;
    this.#flight = flight;
    this.#call = call;
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    flight.add(this);
    this.#unlisten = onAbort(signal, (reason) => this.#abort(reason));
  }

  #abort(reason: unknown): void {
    this.#takeOutcome();
    this.#reject(reason);
    this.#flight.leave(this, reason, this.#call?.timedOut);
  }

  /** Leaves with no result, to ask again. */
  withdraw(): void {
    this.#unlisten();
    this.#resolve(undefined);
    this.#flight.leave(this, new DOMException('The load has been invalidated', 'AbortError'));
  }

  answer(failed: boolean, result: unknown): void {
    this.#unlisten();
    this.#takeOutcome();
    const { clone } = this.#flight.host;
    try {
      if (failed) this.#reject(result);
      else this.#resolve(clone === undefined ? result : clone(result));
    } catch (error) {
      this.#reject(error);
    }
  }

  #takeOutcome(): void {
    const call = this.#call;
    // Inside another flight, a follower that wants the outcome may still arrive.
    if (call !== undefined && (call.wantsOutcome || call.scope !== undefined)) {
      call.outcome = this.#flight.outcomeFor(this.joinedAt !== undefined, call);
    }
  }
}
