import { redisLock, redisStore } from '@onefold/redis';
import { expect, test } from 'vitest';
import { collapser, distributedCache, wrap } from '../../../src/index.ts';
import { standInClient } from './servers/redis-client.ts';
import { RedisServer } from './servers/redis-server.ts';
import { Random } from './world/random.ts';
import { World } from './world/world.ts';

test('a result that could not be committed to Redis is not served for as long as its lease lasts', async () => {
  const world = new World(new Random(1));
  const faults = [{ kind: 'refuse', start: 50, end: 200 }] as const;
  const client = standInClient(
    new RedisServer(() => false),
    { world, member: 0, faults, trace: undefined },
    [],
  );
  const policy = wrap(
    collapser({ lockProvider: redisLock(client), leaseTtl: 10_000 }),
    distributedCache({ store: redisStore(client), ttl: 100 }),
  );
  policy.onError(() => {});
  const results: string[] = [];
  const ask = (at: number, value: string) =>
    world.schedule(at, 0, async () => {
      results.push(
        await policy.execute(() => new Promise((resolve) => setTimeout(resolve, 100, value)), 'k'),
      );
    });
  ask(0, 'old');
  ask(1000, 'new');
  await world.run(() => world.now > 2000);
  expect(results).toEqual(['old', 'new']);
});
