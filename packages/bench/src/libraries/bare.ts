import { type Library, TTL } from '../library.ts';
import { connectRedis } from './ioredis.ts';

/** The work itself, with no library around it. */
export default {
  passThrough: (load) => load,

  sync: (load) => load,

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
