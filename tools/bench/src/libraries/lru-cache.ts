import { LRUCache } from 'lru-cache';
import { CAPACITY, type Get, type Library, type Load, TTL, type Value } from '../library.ts';

function inMemory(load: Load, ttl = TTL): Get {
  const cache = new LRUCache<string, Value>({ max: CAPACITY, ttl, fetchMethod: load });
  return (key) => cache.fetch(key);
}

export default {
  collapse(load) {
    const cache = new LRUCache<string, Value>({ max: CAPACITY, fetchMethod: load });
    // This skips a stored value, but joins a running fetch.
    const options = { forceRefresh: true };
    return (key) => cache.fetch(key, options);
  },

  memory: inMemory,

  evicting: inMemory,
} satisfies Library;
