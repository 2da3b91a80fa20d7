// Which failures a stale value covers, and how long the source is then left alone.

import type { Call, Lifetime, Troubles } from '@onefold/core/internal';
import type { LockSettings } from '@onefold/fleet/internal';
import { ConstantBackoff, type IBackoffFactory } from 'cockatiel';
import { type Cooldown, Cooldowns } from './cooldowns.ts';
import type { CacheOptions } from './freshness.ts';

/** A cache that sets neither option goes by the others in its wrap. It would otherwise hide failures from them. */
export interface CacheSettings extends LockSettings {
  staleWhen?: CacheOptions['staleWhen'];
  staleBackoff?: IBackoffFactory<unknown> | undefined;
}

export class StalePolicy {
  readonly cooldowns: Cooldowns;
  readonly #staleWhen: CacheOptions['staleWhen'];
  readonly #backoff: IBackoffFactory<unknown> | undefined;
  readonly #troubles: Troubles;

  constructor({ staleWhen, staleBackoff }: CacheOptions, troubles: Troubles, entries: number | undefined) {
    this.cooldowns = new Cooldowns('staleBackoff', troubles, entries);
    this.#staleWhen = staleWhen;
    this.#backoff = typeof staleBackoff === 'number' ? new ConstantBackoff(staleBackoff) : staleBackoff;
    this.#troubles = troubles;
  }

  offerTo(wrap: CacheSettings): void {
    wrap.staleWhen ??= this.#staleWhen;
    wrap.staleBackoff ??= this.#backoff;
  }

  backoffFor({ wrap }: Call): IBackoffFactory<unknown> | undefined {
    return this.#backoff ?? (wrap as CacheSettings).staleBackoff;
  }

  allowsStale(key: string, { wrap }: Call, error: unknown): boolean {
    const staleWhen = this.#staleWhen ?? (wrap as CacheSettings).staleWhen;
    try {
      const result: unknown = staleWhen === undefined || staleWhen(error);
      if (!(result instanceof Promise)) return Boolean(result);
      result.catch(() => {});
      throw new TypeError('The "staleWhen" function must return true or false, and not a promise');
    } catch (trouble) {
      this.#troubles.report('listener', key, trouble);
      return false;
    }
  }

  isCoolingDown(key: string, call: Call, entry: Lifetime, now: number): boolean {
    return this.backoffFor(call) !== undefined && this.cooldowns.isActive(key, entry.freshUntil, now);
  }

  /** Returns the cooldown that this failure begins. Callers who share a failure begin one between them. */
  noteFailure(key: string, call: Call, entry: Lifetime): Cooldown | undefined {
    const [backoff, now] = [this.backoffFor(call), Date.now()];
    if (backoff === undefined || now < entry.freshUntil || this.isCoolingDown(key, call, entry, now))
      return undefined;
    return this.cooldowns.begin(key, entry.freshUntil, backoff);
  }
}
