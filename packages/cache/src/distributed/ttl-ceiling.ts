// Keeps every ttl within what a store accepts.

import type { Lifetime, Troubles } from '@onefold/core/internal';
import { host, outsideRequest } from '@onefold/hosts/internal';
import type { CacheStore } from './store.ts';

const DAY = 86_400_000;
/** Any store's clock, in seconds or milliseconds, can count this far. */
export const LONGEST_TTL: number = 3650 * DAY;
/** Within memcached's 30 days, past which it reads a ttl as a date in 1970, and within a timer's 24.8. */
const SAFE_TTL = 24 * DAY;

/** What a store is told to keep an entry for. */
export function ttlOf({ keepUntil }: Lifetime): number {
  return Math.max(1, Math.min(LONGEST_TTL, Math.ceil(keepUntil - Date.now())));
}

/** Some stores drop a value with a long ttl at once, without a word. This finds out, once, and then shortens such ttls. */
export function withTtlCeiling(store: CacheStore, probeKey: string, troubles: Troubles): CacheStore {
  let ceiling: Promise<number> | undefined;

  const keeps = async (ttl: number): Promise<boolean> => {
    const key = `${probeKey}:${Math.random().toString(36).slice(2)}`;
    await store.set(key, 'probe', ttl);
    const kept = (await store.get(key)) === 'probe';
    await store.delete(key);
    return kept;
  };

  const findCeiling = async (): Promise<number> => {
    if (await keeps(LONGEST_TTL).catch(() => false)) return LONGEST_TTL;
    // If this fails too, it is the store that is failing, and a later write asks again.
    if (!(await keeps(SAFE_TTL))) throw new Error('The store does not keep what is written to it');
    const message =
      'The store does not keep values with a long ttl, so nothing is stored for more than 24 days';
    troubles.advise('store', 'ttl ceiling', undefined, `${message}; shorten "ttl" and "tagTtl" to match`);
    return SAFE_TTL;
  };

  const fit = async (ttl: number): Promise<number> => {
    const forget = (): void => {
      ceiling = undefined;
    };
    ceiling ??= outsideRequest(() => {
      const finding = findCeiling();
      finding.catch(forget);
      return host.share(finding, forget, () => fit(LONGEST_TTL));
    });
    return Math.min(ttl, await ceiling);
  };

  return {
    get: (key) => store.get(key),
    set: (key, value, ttl) =>
      ttl <= SAFE_TTL ? store.set(key, value, ttl) : fit(ttl).then((fitted) => store.set(key, value, fitted)),
    delete: (key) => store.delete(key),
    deletePrefix: store.deletePrefix?.bind(store),
    get tickets() {
      return store.tickets;
    },
  };
}
