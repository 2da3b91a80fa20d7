import { createCache } from 'async-cache-dedupe';
import { CAPACITY, type Get, type Library, type Load, TTL } from '../library.ts';
import { connectRedis } from './ioredis.ts';

const ttl = TTL / 1_000;

function define(load: Load, options: Parameters<typeof createCache>[0]): Get {
  return createCache(options).define('load', load).load;
}

export default {
  collapse: (load) => define(load, { ttl: 0 }),

  memory: (load) => define(load, { ttl, storage: { type: 'memory', options: { size: CAPACITY } } }),

  async redis(load, url) {
    const client = await connectRedis(url);
    // Its types name whichever ioredis the workspace hoisted, which may be another major version.
    const options = { client: client as never };
    return { get: define(load, { ttl, storage: { type: 'redis', options } }), close: () => client.quit() };
  },
} satisfies Library;
