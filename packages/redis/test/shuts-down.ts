import { Redis } from 'ioredis';
import { serveUntilSigterm } from '../../../tools/test-servers/scenarios/shutdown.ts';
import { redisBus, redisLock, redisStore } from '../src/index.ts';

const [url, refresh] = process.argv.slice(2);
const redis = new Redis(url);
await redis.ping();

async function disconnect() {
  // The client is still the user's, and no QUIT gives a late release time to arrive.
  await redis.ping();
  redis.disconnect();
}

await serveUntilSigterm(
  { lockProvider: redisLock(redis), store: redisStore(redis), bus: redisBus(redis), disconnect },
  refresh,
);
