import { collapser, distributedCache, memoryCache, wrap } from '../../../src/index.ts';
import { redisBus, redisLock, redisStore } from '../src/index.ts';
import { ScriptRunner } from '../src/script-runner.ts';
import { connect } from './clients.ts';

async function keyvOver(client) {
  const [{ Keyv }, { default: KeyvRedis }] = await Promise.all([import('keyv'), import('@keyv/redis')]);
  return new Keyv({ store: new KeyvRedis(client) });
}

/** A wrapped lock would be used through its public methods, so Redis's own protocol is observed by its replies. */
function observeReplies(tell) {
  const { run } = ScriptRunner.prototype;
  ScriptRunner.prototype.run = async function (name, ...rest) {
    const reply = await run.call(this, name, ...rest);
    if (name === 'claim' && reply[0] === 'follow') tell({ type: 'refused' });
    if (name === 'check' && reply[0] === 'intact') tell({ type: 'renewed' });
    return reply;
  };
}

/** It closes only the client: the adapters' own connection must not keep the process alive. */
export default async function build(config, observed, tell) {
  const { port, prefix, store, memory, leaseTtl, resultTags } = config;
  const freshness = {
    ...(config.freshness ?? { ttl: 600_000 }),
    tags: resultTags ? (value) => value.tags : undefined,
  };
  const { client, close } = await connect(config, port);
  const lock = redisLock(client, { prefix });
  const native = store === 'redis' && !config.wrapsLock;
  if (native) observeReplies(tell);
  const policies = [collapser({ lockProvider: native ? lock : observed(lock), leaseTtl })];
  if (memory) policies.unshift(memoryCache({ ...freshness, bus: redisBus(client, { prefix }) }));
  if (store !== undefined) {
    const shared = store === 'keyv' ? await keyvOver(client) : redisStore(client, { prefix });
    policies.push(
      distributedCache({ ...freshness, store: shared, storeTimeout: config.storeTimeout ?? 20_000 }),
    );
  }
  return { policy: wrap(...policies), close };
}
