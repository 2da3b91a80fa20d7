import { Keyv } from 'keyv';
import { collapser, distributedCache, hashKey, memoryCache, withBatch, withPolicy, wrap } from 'onefold';
import { CAPACITY, type Library, TTL } from '../library.ts';
import { connectRedis } from './ioredis.ts';

function doubleCache() {
  return wrap(
    memoryCache({ ttl: TTL, max: CAPACITY }),
    collapser(),
    distributedCache({ store: new Keyv(), ttl: TTL }),
  );
}

function singleCache(ttl: number) {
  return wrap(memoryCache({ ttl, max: CAPACITY }), collapser());
}

/** The peers, too, take a string argument as the key. */
const byArgument = { name: 'user', key: (key: string) => key };

export default {
  collapse(load) {
    const policy = collapser();
    return (key) => policy.execute(() => load(key), key);
  },

  cancellable(load) {
    const policy = collapser();
    return (key, signal) => policy.execute(() => load(key), { operationKey: key, signal });
  },

  batch: (loadMany) =>
    withBatch(collapser(), (keys: string[]) => loadMany(keys), { name: 'user', idOf: (value) => value.key }),

  memory(load) {
    const policy = doubleCache();
    return (key) => policy.execute(() => load(key), key);
  },

  evicting(load, ttl) {
    const policy = singleCache(ttl);
    return (key) => policy.execute(() => load(key), key);
  },

  collapseFunction: (load) => withPolicy(collapser(), load, byArgument),

  memoryFunction: (load) => withPolicy(doubleCache(), load, byArgument),

  memoize: (search) => withPolicy(singleCache(TTL), search, { name: 'search' }),

  hash: () => hashKey,

  // Each of these layers passes on a call that has no key.
  passThrough(load) {
    const policy = doubleCache();
    return (key) => policy.execute(() => load(key));
  },

  async redis(load, url) {
    const { redisLock, redisStore } = await import('onefold/redis');
    const client = await connectRedis(url);
    const lockProvider = redisLock(client);
    // No peer gives up on Redis, and a stall on a busy machine must not turn a hit into a load.
    const cache = distributedCache({ store: redisStore(client), ttl: TTL, storeTimeout: 60_000 });
    const policy = wrap(collapser({ lockProvider }), cache);
    return {
      get: (key) => policy.execute(() => load(key), key),
      async close() {
        await lockProvider.close();
        await client.quit();
      },
    };
  },

  async fanOut(open) {
    const policy = (await import('onefold/stream')).streamCollapser<number>();
    return (readers) => Array.from({ length: readers }, () => policy.execute(open, 'stream'));
  },

  async fleetStream(url) {
    const log = (await import('onefold/redis')).redisLog(await connectRedis(url));
    const policy = (await import('onefold/stream')).streamCollapser<string>({ log });
    return (key, open) => policy.execute(open, key);
  },

  async sync(load) {
    const policy = (await import('onefold/sync')).syncCollapser();
    return (key) => policy.execute(() => load(key), key);
  },
} satisfies Library;
