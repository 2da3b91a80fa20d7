import { isDeepStrictEqual } from 'node:util';
import type { Redis } from 'ioredis';
import { connectRedis } from '../libraries/ioredis.ts';
import type { Get, Value } from '../library.ts';
import { type Metric, redisUrlOf, type Scenario, type Settings, setupOf } from '../scenario.ts';
import { ratioTo } from '../targets.ts';
import { operationsPerSecond } from '../timing.ts';
import { checkValue, makeKeys, Upstream, WrongResultError } from '../workload.ts';

const LANES = 64;
const keys = makeKeys(2_048);
/** No two lanes share a key, so nothing collapses and every call must reach Redis. */
const lanes = Array.from({ length: LANES }, (_, lane) => keys.filter((_, index) => index % LANES === lane));
const hitRate: Metric = { name: 'hits', unit: '/s' };

export const redisCaches = [
  'onefold',
  'async-cache-dedupe',
  'cache-manager',
  'bentocache',
  'cachified',
] as const;

/** About 1 KB as JSON. */
export function makeRecord(key: string): Value & Record<string, unknown> {
  const orders = Array.from({ length: 10 }, (_, index) => ({
    id: 70_000 + index,
    item: `Catalogue item number ${index}`,
    price: 19.5 + index,
    paid: index % 2 === 0,
    labels: ['gift', 'express'],
  }));
  return { key, email: 'customer@example.com', orders };
}

async function inLanes(visit: (key: string) => Promise<void>): Promise<void> {
  await Promise.all(
    lanes.map(async (lane) => {
      for (const key of lane) await visit(key);
    }),
  );
}

async function keyspaceHits(admin: Redis): Promise<number> {
  return Number(/keyspace_hits:(\d+)/.exec(await admin.info('stats'))?.[1]);
}

async function measureHits(get: Get, upstream: Upstream, admin: Redis, settings: Settings): Promise<number> {
  async function checkWhole(key: string): Promise<void> {
    if (!isDeepStrictEqual(await get(key), makeRecord(key)))
      throw new WrongResultError(`${key} came back changed`);
  }
  await inLanes(checkWhole);
  upstream.expectLoads(keys.length);
  await inLanes(checkWhole);

  const hitsBefore = await keyspaceHits(admin);
  let calls = 0;
  async function run(): Promise<number> {
    await inLanes(async (key) => checkValue(await get(key), key));
    upstream.expectLoads(0);
    calls += keys.length;
    return keys.length;
  }
  // A client has much more code to warm up than a collapser.
  const rate = await operationsPerSecond({ run }, { ...settings, duration: 2 * settings.duration });
  const hits = (await keyspaceHits(admin)) - hitsBefore;
  if (!(hits >= calls)) throw new WrongResultError(`Redis counted ${hits} hits for ${calls} calls`);
  return rate;
}

export const redisHit: Scenario = {
  name: 'redis-hit',
  title: 'Redis hit, 1 KB, 64 in parallel',
  metrics: [hitRate],
  contenders: [...redisCaches, 'bare'],
  rounds: 15,
  needsRedis: true,
  async measure(contender, settings) {
    const url = redisUrlOf(settings);
    const upstream = new Upstream(async (key) => makeRecord(key));
    const { get, close } = await setupOf(contender, 'redis')(upstream.load, url);
    const admin = await connectRedis(url);
    try {
      await admin.flushdb();
      return { [hitRate.name]: await measureHits(get, upstream, admin, settings) };
    } finally {
      await Promise.all([close(), admin.quit()]);
    }
  },
  judge: (rows) => [...ratioTo('fastest peer', rows, hitRate, 1), ...ratioTo('bare', rows, hitRate, 0.85)],
};
