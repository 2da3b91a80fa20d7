import { eventually } from '@onefold/test-servers/eventually';
import type { Redis } from 'ioredis';
import { beforeEach, expect, test, vi } from 'vitest';
import { distributedCache } from '../../../src/index.ts';
import records from '../test/fixtures/records-v1.json' with { type: 'json' };
import { clientFor, listenTo, MINUTE } from '../test/in-process.ts';
import { ownRedis } from '../test/servers.ts';
import { redisBus, redisLock, redisStore } from './index.ts';

const { key, entry, tickets, lease, outcome, busChannel } = records;
let client: Redis;

beforeEach(async (context) => {
  const server = await ownRedis(context.onTestFinished);
  client = await clientFor(context, { library: 'ioredis' }, server.port);
});

test('reads and writes a version 1 entry', async () => {
  await client.set(entry.name, entry.value);
  const cache = distributedCache({ store: redisStore(client), ttl: MINUTE });
  expect(await cache.execute(() => 'loaded', key.replace('onefold:', ''))).toEqual({ name: 'Ada' });

  await redisStore(client).set(key, 'newer', MINUTE);
  expect(await client.get(entry.name)).toBe('newer');
});

test('reads and writes version 1 tickets', async () => {
  const [[, expired], [, valid]] = tickets.members;
  await client.zadd(tickets.name, ...tickets.members.flat());
  const store = redisStore(client);
  const taken = await store.tickets.take(key, MINUTE, false);
  expect(taken).toMatch(/^[0-9a-f]{32}:\d{13}$/);
  expect(await store.tickets.redeem(key, expired, 'late', MINUTE)).toBe(false);
  expect(await store.tickets.redeem(key, valid, 'in time', MINUTE)).toBe(true);
  expect(await client.zrange(tickets.name, '0', '-1', 'WITHSCORES')).toEqual([taken, '3']);
});

test('reads and writes a version 1 lease and outcome', async (context) => {
  const lock = redisLock(client);
  context.onTestFinished(() => lock.close());
  await lock.tryAcquire(key, lease.owner, MINUTE);
  expect(await client.get(lease.name)).toBe(lease.alone);
  expect(await lock.relay.acquireOrFollow(key, 'follower', MINUTE)).toBe(lease.owner);
  expect(await client.get(lease.name)).toBe(lease.followed);
  expect(await lock.relay.releaseWith(key, lease.owner, outcome.value, MINUTE)).toBe('followed');
  expect(await client.keys('*')).toEqual([outcome.name]);
  expect(await client.get(outcome.name)).toBe(outcome.value);
  expect(await lock.relay.readOutcome(key, lease.owner)).toBe(outcome.value);

  const wake = vi.fn();
  lock.relay.watch(key, wake);
  await eventually(() => expect(wake).toHaveBeenCalledTimes(1));
  await client.publish(lease.name, '');
  await eventually(() => expect(wake).toHaveBeenCalledTimes(2));
});

test('hears the version 1 bus channel', async (context) => {
  const bus = redisBus(client);
  context.onTestFinished(() => bus.close());
  const { until } = listenTo(bus);
  await until('connect');
  await client.publish(busChannel, 'message');
  await until('connect', 'message');
});
