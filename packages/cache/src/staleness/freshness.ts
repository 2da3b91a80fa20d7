// The options that both caches take, and the lifetime that they give a value.

import { EXPIRED, type Lifetime, type WaitUntil } from '@onefold/core/internal';
import type { KeyStrategy } from '@onefold/input';
import { accept, aKeyStrategy, hasMethods, type OpenContext, type Rule } from '@onefold/input/internal';
import { describe } from '@onefold/support/internal';
import type { IBackoffFactory } from 'cockatiel';

// Methods, so that a function may declare the narrower context its callers pass.
interface Functions<T> {
  ttl(value: T, context: OpenContext): number;
  tags(value: T, context: OpenContext): readonly string[] | undefined;
  staleWhen(error: unknown): boolean;
}

/** The options that both caches take. */
export interface CacheOptions<T = unknown> {
  /** How long a value is fresh. 0: do not store it. */
  ttl: number | Functions<T>['ttl'];
  keyStrategy?: KeyStrategy | undefined;
  /** Added to each call's own tags, in every cache of the wrap. */
  tags?: readonly string[] | Functions<T>['tags'] | undefined;
  /** For this long after `ttl`, serve the stale value at once and refresh it in the background. */
  staleWhileRevalidate?: number | undefined;
  /** For this long after `ttl`, serve the stale value if the load fails. */
  staleIfError?: number | undefined;
  /** Which failures a stale value may cover. Any other reaches the caller, and drops the entry. Default: all. */
  staleWhen?: Functions<T>['staleWhen'] | undefined;
  /** After a covered failure, serve the stale value at once for this long, and leave the source alone. */
  staleBackoff?: number | IBackoffFactory<unknown> | undefined;
  /** With `staleIfError`: serve the stale value if the load takes this long. The load carries on. */
  softTimeout?: number | undefined;
  /** A hit after this fraction of `ttl` refreshes the value in the background. */
  earlyRefresh?: number | undefined;
  /** Shortens each `ttl` by a random share, up to this fraction of it. */
  jitter?: number | undefined;
  /** Aborts a load that no caller is bound to, after this long. Default: 60 s. */
  refreshTimeout?: number | undefined;
  /** The pause after a failed background refresh. Default: exponential, from 1 s to 30 s. */
  refreshBackoff?: IBackoffFactory<unknown> | undefined;
  /** A serverless host's `waitUntil`, for work that may outlive its caller. One serves its whole wrap. */
  waitUntil?: WaitUntil | undefined;
}

export const cacheRules: Record<keyof CacheOptions, Rule> = {
  ttl: accept.either(accept.duration, accept.function),
  keyStrategy: aKeyStrategy,
  staleWhileRevalidate: accept.duration,
  staleIfError: accept.duration,
  tags: accept.tags,
  staleWhen: accept.function,
  staleBackoff: accept.either(
    accept.duration,
    accept.where('a cockatiel backoff', (value) => hasMethods(value, 'next')),
  ),
  softTimeout: accept.delay,
  earlyRefresh: accept.number('a fraction above 0 and below 1', (value) => value > 0 && value < 1),
  jitter: accept.number('a fraction from 0 up to, but not, 1', (value) => value >= 0 && value < 1),
  refreshTimeout: accept.delay,
  refreshBackoff: accept.methods('a cockatiel backoff', 'next'),
  waitUntil: accept.function,
};

export function within({ refreshAt, freshUntil, keepUntil }: Lifetime, limit: number): Lifetime {
  return {
    refreshAt: Math.min(refreshAt, limit),
    freshUntil: Math.min(freshUntil, limit),
    keepUntil: Math.min(keepUntil, limit),
  };
}

/** One cache's rules for how long a value serves, and in which way. */
export class Freshness {
  readonly #ttl: CacheOptions['ttl'];
  readonly #staleWhileRevalidate: number;
  readonly #staleIfError: number;
  readonly #earlyRefresh: number;
  readonly #jitter: number;

  constructor(options: CacheOptions) {
    this.#ttl = options.ttl;
    this.#staleWhileRevalidate = options.staleWhileRevalidate ?? 0;
    this.#staleIfError = options.staleIfError ?? 0;
    this.#earlyRefresh = options.earlyRefresh ?? 1;
    this.#jitter = options.jitter ?? 0;
  }

  get #staleFor(): number {
    return Math.max(this.#staleWhileRevalidate, this.#staleIfError);
  }

  get longestLife(): number {
    const ttl = typeof this.#ttl === 'number' ? this.#ttl : Infinity;
    return ttl + this.#staleFor;
  }

  /** The lifetime of a value stored now, within that of the copy it came from. `EXPIRED` if it has none. */
  lifetimeOf(value: unknown, context: OpenContext, cap: Lifetime, now: number): Lifetime {
    const ttl = now < cap.freshUntil ? this.#ttlOf(value, context) : 0;
    if (ttl === 0) return EXPIRED;
    const share = this.#jitter === 0 ? 1 : 1 - this.#jitter * Math.random();
    const freshUntil = Math.min(now + Math.ceil(ttl * share), cap.freshUntil);
    const refreshAt = Math.min(
      now + Math.ceil((freshUntil - now) * this.#earlyRefresh),
      freshUntil,
      cap.refreshAt,
    );
    return { refreshAt, freshUntil, keepUntil: Math.min(freshUntil + this.#staleFor, cap.keepUntil) };
  }

  #ttlOf(value: unknown, context: OpenContext): number {
    if (typeof this.#ttl === 'number') return this.#ttl;
    const ttl = this.#ttl(value, context);
    const expected = accept.duration(ttl);
    if (expected === undefined) return ttl;
    throw new TypeError(`The "ttl" function must return ${expected}, got ${describe(ttl)}`);
  }

  servesAtOnce({ freshUntil, keepUntil }: Lifetime, now: number): boolean {
    return now < keepUntil && now < freshUntil + this.#staleWhileRevalidate;
  }

  servesOnError({ freshUntil, keepUntil }: Lifetime, now: number): boolean {
    return now < keepUntil && now < freshUntil + this.#staleIfError;
  }
}
