import { type Cache, type CacheEntry, cachified } from '@epic-web/cachified';
import { LRUCache } from 'lru-cache';
import { CAPACITY, type Get, type Library, type Load, TTL } from '../library.ts';
import { connectRedis } from './ioredis.ts';
import { noStore } from './no-store.ts';

function cached(load: Load, cache: Cache, ttl = TTL): Get {
  return (key) => cachified({ key, cache, ttl, getFreshValue: () => load(key) });
}

// cachified checks the TTL itself, so the LRU need not.
function inMemory(load: Load, ttl = TTL): Get {
  return cached(load, new LRUCache<string, CacheEntry>({ max: CAPACITY }), ttl);
}

export default {
  collapse: (load) => cached(load, noStore),

  memory: inMemory,

  evicting: inMemory,

  async redis(load, url) {
    const client = await connectRedis(url);
    const cache: Cache = {
      get: (key) => client.get(key).then((text) => (text === null ? null : JSON.parse(text))),
      set: (key, entry) => client.set(key, JSON.stringify(entry), 'PX', TTL),
      delete: (key) => client.del(key),
    };
    return { get: cached(load, cache), close: () => client.quit() };
  },
} satisfies Library;
