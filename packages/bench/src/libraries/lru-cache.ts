import { LRUCache } from 'lru-cache';
import { CAPACITY, type Library, TTL, type Value } from '../library.ts';

export default {
  collapse(load) {
    const cache = new LRUCache<string, Value>({ max: CAPACITY, fetchMethod: load });
    // This skips a stored value, but joins a running fetch.
    const options = { forceRefresh: true };
    return (key) => cache.fetch(key, options);
  },

  memory(load) {
    const cache = new LRUCache<string, Value>({ max: CAPACITY, ttl: TTL, fetchMethod: load });
    return (key) => cache.fetch(key);
  },
} satisfies Library;
