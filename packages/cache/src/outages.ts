import type { Call, Lifetime, LockSettings, Troubles } from '@onefold/core/internal';
import { BoundedMap } from '@onefold/core/internal';
import { ConstantBackoff, type IBackoffFactory } from 'cockatiel';
import type { CacheOptions } from './freshness.ts';

/** Any backoff has reached its ceiling by then. */
const MOST_STEPS = 64;

/** A pause in the loads of one key. It belongs to one entry, so a new value ends it. */
export interface Rest {
  /** The entry's `freshUntil`. */
  readonly entry: number;
  readonly failures: number;
  readonly until: number;
}

/** A cache that sets neither option goes by the others in its wrap. It would otherwise hide failures from them. */
export interface CacheSettings extends LockSettings {
  staleWhen?: CacheOptions['staleWhen'];
  staleBackoff?: IBackoffFactory<unknown> | undefined;
}

/** Which failures a stale value covers, and how long the source is then left alone. */
export class Outages {
  readonly #staleWhen: CacheOptions['staleWhen'];
  readonly #backoff: IBackoffFactory<unknown> | undefined;
  readonly #troubles: Troubles;
  readonly #rests = new BoundedMap<Rest>(10_000);

  constructor({ staleWhen, staleBackoff }: CacheOptions, troubles: Troubles) {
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

  covers(key: string, { wrap }: Call, error: unknown): boolean {
    const staleWhen = this.#staleWhen ?? (wrap as CacheSettings).staleWhen;
    try {
      const verdict: unknown = staleWhen === undefined || staleWhen(error);
      if (!(verdict instanceof Promise)) return Boolean(verdict);
      verdict.catch(() => {});
      throw new TypeError('The "staleWhen" function must return true or false, and not a promise');
    } catch (trouble) {
      this.#troubles.report('listener', key, trouble);
      return false;
    }
  }

  isResting(key: string, call: Call, entry: Lifetime, now: number): boolean {
    return this.backoffFor(call) !== undefined && now < (this.#restOf(key, entry)?.until ?? 0);
  }

  /** Returns the rest that this failure begins. Callers who share a failure begin one between them. */
  noteFailure(key: string, call: Call, entry: Lifetime): Rest | undefined {
    const backoff = this.backoffFor(call);
    const now = Date.now();
    if (backoff === undefined || now < entry.freshUntil || this.isResting(key, call, entry, now))
      return undefined;
    const failures = (this.#restOf(key, entry)?.failures ?? 0) + 1;
    try {
      let step = backoff.next(undefined);
      for (let count = 1; count < Math.min(failures, MOST_STEPS); count++) step = step.next(undefined);
      const rest = { entry: entry.freshUntil, failures, until: now + step.duration };
      this.#rests.set(key, rest);
      return rest;
    } catch (trouble) {
      return void this.#troubles.report('listener', key, trouble);
    }
  }

  /** Takes note of another process's rest. */
  adopt(key: string, entry: Lifetime, rest: Rest): void {
    if (rest.entry === entry.freshUntil && rest.until > (this.#restOf(key, entry)?.until ?? 0))
      this.#rests.set(key, rest);
  }

  forget(key: string): void {
    if (this.#rests.size > 0) this.#rests.delete(key);
  }

  #restOf(key: string, { freshUntil }: Lifetime): Rest | undefined {
    const rest = this.#rests.size === 0 ? undefined : this.#rests.get(key);
    return rest?.entry === freshUntil ? rest : undefined;
  }
}
