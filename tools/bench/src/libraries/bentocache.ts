import { BentoCache, bentostore } from 'bentocache';
import { memoryDriver } from 'bentocache/drivers/memory';
import { CAPACITY, type Get, type Library, type Load, TTL } from '../library.ts';
import { connectRedis } from './ioredis.ts';

type Store = ReturnType<typeof bentostore>;

function inMemory(maxItems: number): Store {
  return bentostore().useL1Layer(memoryDriver({ maxItems, serialize: false }));
}

function cached(load: Load, store: Store, ttl = TTL): Get {
  const cache = new BentoCache({ default: 'main', ttl, stores: { main: store } }).use('main');
  return (key) => cache.getOrSet({ key, factory: () => load(key) });
}

export default {
  // Its followers read the leader's value from the cache, so it must keep one entry.
  collapse: (load) => cached(load, inMemory(1)),

  memory: (load) => cached(load, inMemory(CAPACITY)),

  evicting: (load, ttl) => cached(load, inMemory(CAPACITY), ttl),

  async redis(load, url) {
    const { redisDriver } = await import('bentocache/drivers/redis');
    const connection = await connectRedis(url);
    return {
      get: cached(load, bentostore().useL2Layer(redisDriver({ connection }))),
      close: () => connection.quit(),
    };
  },
} satisfies Library;
