import { hash } from 'node:crypto';
import { type Library, TTL, type Value } from '../library.ts';
import { connectRedis } from './ioredis.ts';

/** The work itself, with no library around it. */
export default {
  passThrough: (load) => load,

  sync: (load) => load,

  hash: () => (data) => hash('sha256', JSON.stringify(data)),

  // Shares no load, and never evicts: it runs only where the keys are few.
  evicting(load, ttl) {
    const entries = new Map<string, { value: Value; expires: number }>();
    return async (key) => {
      const entry = entries.get(key);
      if (entry !== undefined && Date.now() < entry.expires) return entry.value;
      const value = await load(key);
      entries.set(key, { value, expires: Date.now() + ttl });
      return value;
    };
  },

  async redis(load, url) {
    const client = await connectRedis(url);
    return {
      async get(key) {
        const text = await client.get(key);
        if (text !== null) return JSON.parse(text);
        const value = await load(key);
        await client.set(key, JSON.stringify(value), 'PX', TTL);
        return value;
      },
      close: () => client.quit(),
    };
  },
} satisfies Library;
