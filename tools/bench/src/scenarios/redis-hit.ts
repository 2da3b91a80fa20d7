import { isDeepStrictEqual } from 'node:util';
import type { Redis } from 'ioredis';
import { connectRedis } from '../libraries/ioredis.ts';
import type { Get, Value } from '../library.ts';
import {
  type Contender,
  type Figures,
  type Metric,
  redisUrlOf,
  type Scenario,
  type Settings,
  setupOf,
} from '../scenario.ts';
import { ratioTo } from '../targets.ts';
import { operationsPerSecond } from '../timing.ts';
import { checkValue, inLanes, makeKeys, Upstream, WrongResultError } from '../workload.ts';

const keys = makeKeys(2_048);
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

async function keyspaceHits(admin: Redis): Promise<number> {
  return Number(/keyspace_hits:(\d+)/.exec(await admin.info('stats'))?.[1]);
}

interface RedisBench {
  readonly get: Get;
  readonly upstream: Upstream;
  readonly admin: Redis;
}

/** The contender connects to `url`, which is Redis itself unless something stands between. */
export async function withEmptyRedis(
  contender: Contender,
  settings: Settings,
  measure: (bench: RedisBench) => Promise<Figures>,
  url: string = redisUrlOf(settings),
): Promise<Figures> {
  const upstream = new Upstream(async (key) => makeRecord(key));
  const { get, close } = await setupOf(contender, 'redis')(upstream.load, url);
  const admin = await connectRedis(redisUrlOf(settings));
  try {
    await admin.flushdb();
    return await measure({ get, upstream, admin });
  } finally {
    await Promise.all([close(), admin.quit()]);
  }
}

export async function checkRecord(get: Get, key: string): Promise<void> {
  if (!isDeepStrictEqual(await get(key), makeRecord(key)))
    throw new WrongResultError(`${key} came back changed`);
}

async function measureHits({ get, upstream, admin }: RedisBench, settings: Settings): Promise<number> {
  const checkWhole = (key: string) => checkRecord(get, key);
  await inLanes(keys, checkWhole);
  upstream.expectLoads(keys.length);
  await inLanes(keys, checkWhole);

  const hitsBefore = await keyspaceHits(admin);
  let calls = 0;
  async function run(): Promise<number> {
    await inLanes(keys, async (key) => checkValue(await get(key), key));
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
  rounds: 4,
  needsRedis: true,
  measure: (contender, settings) =>
    withEmptyRedis(contender, settings, async (bench) => ({
      [hitRate.name]: await measureHits(bench, settings),
    })),
  judge: (rows) => [...ratioTo('fastest peer', rows, hitRate, 1), ...ratioTo('bare', rows, hitRate, 0.85)],
};
