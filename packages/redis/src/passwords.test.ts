import { inspect } from 'node:util';
import { Redis } from 'ioredis';
import { expect, test } from 'vitest';
import { collapser, distributedCache, memoryCache } from '../../../src/index.ts';
import { redisBus, redisLock, redisStore } from './index.ts';

const ADDRESS = 'redis://app:hunter2@127.0.0.1:1';
const client = new Redis(ADDRESS, { lazyConnect: true });

const places = {
  store: (given) => distributedCache({ ttl: 1, store: given }),
  lockProvider: (given) => collapser({ lockProvider: given }),
  bus: (given) => memoryCache({ ttl: 1, bus: given }),
  "a collapser's options": collapser,
  "a memory cache's options": memoryCache,
  "a distributed cache's options": distributedCache,
};
for (const adapter of [redisStore, redisLock, redisBus]) {
  places[`${adapter.name}'s client`] = adapter;
  places[`${adapter.name}'s options`] = (given) => adapter(client, given);
}

function refusalOf(build) {
  try {
    build();
  } catch (error) {
    return inspect(error, { depth: null });
  }
}

test.for(Object.keys(places))('a connection string given as %s is refused, and not echoed', (place) => {
  const urls = place.endsWith('options') ? [] : [new URL(ADDRESS)];
  for (const given of [ADDRESS, ':hunter2@host', { url: ADDRESS }, [ADDRESS], ...urls]) {
    expect(refusalOf(() => places[place](given))).toMatch(/^TypeError(?!.*hunter2)/s);
  }
});
