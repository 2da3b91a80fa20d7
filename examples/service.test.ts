import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { startRedis } from '@onefold/test-servers/redis';
import { expect, it, onTestFinished } from 'vitest';
import { runExample } from './test/run-example.ts';

function expectTour(output: string) {
  expect(output).toContain('200 requests at once: 200 price 30 (queries: 1;');
  expect(output).toContain('One more: 200 price 30 (queries: 0; memory)');
  expect(output).toContain('After a write: 200 price 25 (queries: 1; load)');
  expect(output).toContain('One query fails: 200 price 9 (queries: 2; load)');
  expect(output).toContain('Database down, expired: 200 price 9 (queries: 3; distributed, stale)');
  expect(output).toContain('Database down, never cached: 503 The database is down (queries: 3)');
  expect(output).toContain('Breaker open, expired: 200 price 9 (queries: 0; distributed, stale)');
  expect(output).toMatch(/Breaker open, never cached: 503 .*breaker is open \(queries: 0\)/);

  const total = (metric: string) =>
    output
      .split('\n')
      .filter((line) => line.startsWith(`onefold_${metric}_total`))
      .reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
  expect([total('calls'), total('loads'), total('troubles')]).toEqual([207, 10, 2]);
}

async function redisForTest() {
  const redis = await startRedis();
  onTestFinished(() => redis.stop());
  return redis;
}

/** Starts the service for good, and returns the URL of its products. */
async function startService(env: Record<string, string> = {}) {
  const service = spawn(process.execPath, [fileURLToPath(new URL('service.ts', import.meta.url))], {
    env: { PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(async () => {
    if (service.kill()) await once(service, 'close');
  });
  const [greeting] = await once(service.stdout, 'data');
  return `${/http:[^,]+/.exec(String(greeting))}/products`;
}

const put = (url: string, body: string) => fetch(url, { method: 'PUT', body });

it('runs with no server', async () => {
  const output = await runExample('service');

  expect(output).toContain('backend: embedded');
  expectTour(output);
});

it('runs on Redis, and again on what the first run left there', async () => {
  const redis = await redisForTest();

  expectTour(await runExample('service', { REDIS_URL: redis.url }));
  expect(await redis.cli('KEYS', '*')).toContain('product:kettle');
  expectTour(await runExample('service', { REDIS_URL: redis.url }));
});

it("shares one process's load, and then its write, with another", async () => {
  const env = { REDIS_URL: (await redisForTest()).url };
  const [writer, reader] = await Promise.all([startService(env), startService(env)]);
  // Each process has a database of its own, so only Redis can bring the reader a product.
  const priceAt = async (products: string) => (await (await fetch(`${products}/mug`)).json()).price;

  for (const price of [4, 5]) {
    await put(`${writer}/mug`, JSON.stringify({ name: 'Mug', price }));
    expect(await priceAt(writer)).toBe(price);
    await expect.poll(() => priceAt(reader), { timeout: 30_000 }).toBe(price);
  }
});

it('refuses a bad product, and does not hide a new one behind a cached 404', async () => {
  const mug = `${await startService()}/mug`;

  for (const body of ['{', 'null', '{"name":"Mug","price":"4"}'])
    expect((await put(mug, body)).status).toBe(400);
  expect((await fetch(mug)).status).toBe(404);
  expect((await put(mug, '{"name":"Mug","price":4}')).status).toBe(204);
  expect((await fetch(mug)).status).toBe(200);
});
