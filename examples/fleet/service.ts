// One process of the fleet. The parent tells it when to call, and when its database answers.
import { Redis } from 'ioredis';
import { collapser, distributedCache, wrap } from 'onefold';
import { redisLock, redisStore } from 'onefold/redis';

export type Order = { type: 'stampede'; key: string; callers: number; locked: boolean } | { type: 'answer' };
export type Report = { type: 'ready' | 'missed' | 'done'; answered?: number; loads?: number };

const redis = new Redis(process.env.REDIS_URL as string, { lazyConnect: true });
redis.on('error', (error) => {
  console.error(`Cannot use Redis: ${error.message}`);
  process.exit(1);
});
await redis.connect();

const options = { prefix: 'onefold-example:' };
const cache = distributedCache({ store: redisStore(redis, options), ttl: 60_000 });
const withoutLock = wrap(collapser(), cache);
const withLock = wrap(collapser({ lockProvider: redisLock(redis, options) }), cache);

const report = (message: Report) => process.send?.(message);
let answer = () => {};

process.on('message', async (order: Order) => {
  if (order.type === 'answer') return answer();
  const database = new Promise<void>((resolve) => {
    answer = resolve;
  });
  let loads = 0;
  const findUser = async () => {
    loads++;
    await database;
    return { name: 'Ada' };
  };
  const users = order.locked ? withLock : withoutLock;
  const found = await Promise.all(
    Array.from({ length: order.callers }, () => users.execute(findUser, order.key)),
  );
  report({ type: 'done', answered: found.filter((user) => user.name === 'Ada').length, loads });
});
process.on('disconnect', () => redis.disconnect());
cache.onMiss(() => report({ type: 'missed' }));
report({ type: 'ready' });
