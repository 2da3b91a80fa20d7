import { Child } from '../child.ts';
import { type Metric, redisUrlOf, type Scenario } from '../scenario.ts';
import { ratioTo } from '../targets.ts';
import { nanosecondsPerOperation, operationsPerSecond } from '../timing.ts';
import { checkValue, inLanes, makeKeys } from '../workload.ts';
import { checkRecord, redisCaches, withEmptyRedis } from './redis-hit.ts';

const missRate: Metric = { name: 'misses', unit: '/s' };
const hitTime: Metric = { name: 'hit', unit: 'ms' };
const missTime: Metric = { name: 'miss', unit: 'ms' };

/** Gives keys that it has not given before. */
function coldKeys(count: number): () => string[] {
  const keys = makeKeys(count);
  let batches = 0;
  return () => {
    batches++;
    return keys.map((key) => `${key}:${batches}`);
  };
}

export const redisMiss: Scenario = {
  name: 'redis-miss',
  title: 'Redis miss, 1 KB, 64 in parallel',
  metrics: [missRate],
  contenders: [...redisCaches, 'bare'],
  rounds: 3,
  needsRedis: true,
  measure: (contender, settings) =>
    withEmptyRedis(contender, settings, async ({ get, upstream }) => {
      const nextKeys = coldKeys(1_024);
      let keys: string[] = [];
      const batch = {
        prepare() {
          keys = nextKeys();
        },
        async run() {
          await inLanes(keys, async (key) => checkValue(await get(key), key));
          upstream.expectLoads(keys.length);
          return keys.length;
        },
      };
      // A client has much more code to warm up than a collapser.
      const rate = await operationsPerSecond(batch, { ...settings, duration: 2.5 * settings.duration });
      // What was loaded must have been stored.
      await inLanes(keys, (key) => checkRecord(get, key));
      upstream.expectLoads(0);
      return { [missRate.name]: rate };
    }),
  judge: (rows) => ratioTo('fastest peer', rows, missRate, 1),
};

export const redisLink: Scenario = {
  name: 'redis-link',
  title: 'Redis over a link of 1 ms, one caller',
  metrics: [missTime, hitTime],
  charted: [hitTime, missTime],
  contenders: [...redisCaches, 'bare'],
  rounds: 2,
  needsRedis: true,
  async measure(contender, settings) {
    const url = new URL(redisUrlOf(settings));
    const link = new Child(new URL('./slow-link.ts', import.meta.url), [url.port]);
    try {
      url.port = `${await link.next<number>()}`;
      return await withEmptyRedis(
        contender,
        settings,
        async ({ get, upstream }) => {
          const nextKeys = coldKeys(8);
          let keys: string[] = [];
          async function millisecondsPerCall(cold: boolean): Promise<number> {
            async function run(): Promise<number> {
              if (cold) keys = nextKeys();
              for (const key of keys) checkValue(await get(key), key);
              upstream.expectLoads(cold ? keys.length : 0);
              return keys.length;
            }
            return (await nanosecondsPerOperation({ run }, settings)) / 1e6;
          }
          return {
            [missTime.name]: await millisecondsPerCall(true),
            [hitTime.name]: await millisecondsPerCall(false),
          };
        },
        url.href,
      );
    } finally {
      await link.stop();
    }
  },
  judge: () => [],
};
