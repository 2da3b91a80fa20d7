import { createCache } from 'cache-manager';
import { Keyv } from 'keyv';
import { LRUCache } from 'lru-cache';
import { CAPACITY, type Get, type Library, type Load, TTL } from '../library.ts';
import { noStore } from './no-store.ts';

function inMemory(store: unknown): Keyv {
  const keyv = new Keyv({ store, useKeyPrefix: false });
  keyv.serialize = undefined;
  keyv.deserialize = undefined;
  return keyv;
}

function cached(load: Load, store: Keyv, ttl?: number): Get {
  const cache = createCache({ stores: [store], ttl });
  return (key) => cache.wrap(key, () => load(key));
}

export default {
  collapse: (load) => cached(load, inMemory(noStore)),

  memory: (load) => cached(load, inMemory(new Map()), TTL),

  // Keyv checks the TTL itself, so the LRU need not.
  evicting: (load, ttl) => cached(load, inMemory(new LRUCache({ max: CAPACITY })), ttl),

  async redis(load, url) {
    const { createKeyv } = await import('@keyv/redis');
    const store = createKeyv(url);
    // The adapter connects on first use.
    await store.has('connect');
    return { get: cached(load, store, TTL), close: () => store.disconnect() };
  },
} satisfies Library;
