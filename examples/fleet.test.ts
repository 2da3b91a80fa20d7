import { startRedis } from '@onefold/test-servers/redis';
import { expect, onTestFinished, test } from 'vitest';
import { runExample } from './test/run-example.ts';

const EXPECTED = `8 processes, 1000 callers each, one cold key, one Redis
without a lock: 8000 callers answered, loads: 8
with redisLock: 8000 callers answered, loads: 1
`;

test('the fleet loads once per process without the lock, and once with it', async () => {
  expect(await runExample('fleet')).toBe(EXPECTED);
});

test('it uses the Redis at REDIS_URL, and keeps to its own prefix', async () => {
  const server = await startRedis();
  onTestFinished(() => server.stop());
  expect(await runExample('fleet', { REDIS_URL: server.url })).toBe(EXPECTED);
  const keys = (await server.cli('KEYS', '*')).split('\n');
  expect(new Set(keys.map((key) => key.split('{')[0]))).toEqual(new Set(['onefold-example:']));
});
