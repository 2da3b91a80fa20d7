import { createCache } from 'async-cache-dedupe';
import { CAPACITY, type Library, TTL, type Value } from '../library.ts';
import { connectRedis } from './ioredis.ts';

const ttl = TTL / 1_000;

type Find<Argument> = (argument: Argument) => Promise<Value>;

function define<Argument>(load: Find<Argument>, options: Parameters<typeof createCache>[0]): Find<Argument> {
  return createCache(options).define('load', load).load as Find<Argument>;
}

function inMemory<Argument>(load: Find<Argument>, milliseconds = TTL): Find<Argument> {
  return define(load, {
    ttl: milliseconds / 1_000,
    storage: { type: 'memory', options: { size: CAPACITY } },
  });
}

export default {
  collapse: (load) => define(load, { ttl: 0 }),

  memory: inMemory,

  evicting: inMemory,

  memoize: inMemory,

  async redis(load, url) {
    const client = await connectRedis(url);
    // Its types name whichever ioredis the workspace hoisted, which may be another major version.
    const options = { client: client as never };
    return { get: define(load, { ttl, storage: { type: 'redis', options } }), close: () => client.quit() };
  },
} satisfies Library;
