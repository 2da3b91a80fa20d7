// Pauses in the loads of a key, which grow with its run of failures.

import type { Troubles } from '@onefold/core/internal';
import { BoundedMap } from '@onefold/support/internal';

import type { IBackoffFactory } from 'cockatiel';

/** Any backoff has reached its ceiling by then. */
const MOST_STEPS = 64;
const FEWEST_KEYS = 10_000;

/** A store keeps this as it is. */
export interface Cooldown {
  /** The `freshUntil` of the entry that it belongs to, so a new value ends it. */
  readonly entry: number;
  readonly failures: number;
  readonly until: number;
}

export class Cooldowns {
  readonly #troubles: Troubles;
  readonly #byKey: BoundedMap<Cooldown>;

  /** `option` names the backoff, and `entries` is how many the cache holds. */
  constructor(option: string, troubles: Troubles, entries: number = 0) {
    const most = Math.max(FEWEST_KEYS, Number.isFinite(entries) ? entries : 0);
    const message = `More than ${most} keys are failing at once, so "${option}" ends early for some of them; put a circuit breaker in the wrap`;
    this.#troubles = troubles;
    this.#byKey = new BoundedMap(most, ({ until }, key) => {
      if (Date.now() < until) troubles.advise('load', `${option} overflow`, key, message);
    });
  }

  isActive(key: string, entry: number, now: number = Date.now()): boolean {
    return now < (this.#find(key, entry)?.until ?? 0);
  }

  /** Counts a failure. Undefined if the backoff throws. */
  begin(key: string, entry: number, backoff: IBackoffFactory<unknown>): Cooldown | undefined {
    const failures = (this.#find(key, entry)?.failures ?? 0) + 1;
    try {
      let step = backoff.next(undefined);
      for (let count = 1; count < Math.min(failures, MOST_STEPS); count++) step = step.next(undefined);
      return this.#byKey.set(key, { entry, failures, until: Date.now() + step.duration }).peek(key);
    } catch (trouble) {
      return void this.#troubles.report('listener', key, trouble);
    }
  }

  /** Takes note of another process's. */
  adopt(key: string, cooldown: Cooldown): void {
    if (!this.isActive(key, cooldown.entry, cooldown.until)) this.#byKey.set(key, cooldown);
  }

  end(key: string): void {
    if (this.#byKey.size > 0) this.#byKey.delete(key);
  }

  #find(key: string, entry: number): Cooldown | undefined {
    const cooldown = this.#byKey.get(key);
    return cooldown?.entry === entry ? cooldown : undefined;
  }
}
