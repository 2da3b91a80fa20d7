// Bundled, and run where there is no Node: see upstash.test.ts.

import { Redis } from '@upstash/redis/cloudflare';
import { collapser, distributedCache, wrap } from '../../../src/index.ts';
import { redisLock, redisStore } from '../src/index.ts';

export async function run(port, token, prefix) {
  const redis = new Redis({ url: `http://127.0.0.1:${port}`, token, enableTelemetry: false });
  const policy = wrap(
    collapser({ lockProvider: redisLock(redis, { prefix }) }),
    distributedCache({ store: redisStore(redis, { prefix }), ttl: 60_000, storeTimeout: 60_000 }),
  );
  const troubles = [];
  policy.onError(({ error }) => troubles.push(error.message));
  const read = (value) => Promise.all(['a', 'b', 'c'].map((key) => policy.execute(() => value, key)));
  const values = [await read('first'), await read('second')];
  await policy.invalidate('b');
  return JSON.stringify({ values: [...values, await read('third')], troubles });
}
