import { distributedCache, memoryCache } from '@onefold/cache';
import { collapser, wrap } from '@onefold/core';
import { redisBus, redisLock, redisStore } from '../src/index.ts';
import { connect } from './clients.ts';

async function keyvOver(client) {
  const [{ Keyv }, { default: KeyvRedis }] = await Promise.all([import('keyv'), import('@keyv/redis')]);
  return new Keyv({ store: new KeyvRedis(client) });
}

/** It closes only the client: the adapters' own connection must not keep the process alive. */
export default async function build(config, observed) {
  const { port, prefix, store, memory, leaseTtl, freshness = { ttl: 600_000 } } = config;
  const { client, close } = await connect(config, port);
  const policies = [collapser({ lockProvider: observed(redisLock(client, { prefix })), leaseTtl })];
  if (memory) policies.unshift(memoryCache({ ...freshness, bus: redisBus(client, { prefix }) }));
  if (store !== undefined) {
    const shared = store === 'keyv' ? await keyvOver(client) : redisStore(client, { prefix });
    policies.push(
      distributedCache({ ...freshness, store: shared, storeTimeout: config.storeTimeout ?? 20_000 }),
    );
  }
  return { policy: wrap(...policies), close };
}
