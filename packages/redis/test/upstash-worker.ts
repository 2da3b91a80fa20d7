// A Cloudflare Worker in a fleet: see tools/workerd.
import { env, waitUntil } from 'cloudflare:workers';
import { Redis } from '@upstash/redis/cloudflare';
import { collapser, distributedCache, wrap } from '../../../src/index.ts';
import { redisLock, redisStore } from '../src/index.ts';

const redis = new Redis({ url: env.BRIDGE, token: env.TOKEN, enableTelemetry: false });
const policy = wrap(
  collapser({ lockProvider: redisLock(redis), waitUntil }),
  distributedCache({ store: redisStore(redis), ttl: 60_000, storeTimeout: 60_000 }),
);

export default {
  async fetch(request) {
    const load = async ({ signal }) => (await fetch(env.SOURCE, { signal })).text();
    const answer = policy.execute(load, 'key');
    return new Response(request.url.endsWith('/leave') ? 'left' : await answer);
  },
};
