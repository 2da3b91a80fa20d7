import { CAPACITY, type Get, TTL } from '../library.ts';
import { type Scenario, type Settings, setupOf } from '../scenario.ts';
import { ratioTo } from '../targets.ts';
import { nanosecondsPerOperation } from '../timing.ts';
import { checkValue, inLanes, LANES, loadOnNextTurn, makeKeys, Upstream } from '../workload.ts';
import { caches, collapsers, perCall } from './calls.ts';

const BATCH = 4_096;

async function askAll(get: Get, keys: readonly string[]): Promise<number> {
  await inLanes(keys, async (key) => checkValue(await get(key), key));
  return keys.length;
}

/** Calls that overlap outlive a collection, and the heap takes a while to grow to suit them. */
function timePerCall(run: () => Promise<number>, settings: Settings): Promise<number> {
  return nanosecondsPerOperation({ run }, { ...settings, duration: 2.5 * settings.duration });
}

export const inFlight: Scenario = {
  name: 'in-flight',
  title: '64 different keys in flight',
  metrics: [perCall],
  contenders: [...collapsers, 'lru-cache'],
  rounds: 5,
  async measure(contender, settings) {
    const keys = makeKeys(BATCH);
    const upstream = new Upstream(loadOnNextTurn);
    const get = setupOf(contender, 'collapse')(upstream.load);
    async function run(): Promise<number> {
      await askAll(get, keys);
      upstream.expectLoads(keys.length);
      return keys.length;
    }
    return { [perCall.name]: await timePerCall(run, settings) };
  },
  judge: (rows) => ratioTo('fastest peer', rows, perCall, 0.9),
};

/** Zipf's law: the nth key is asked for 1/n as often as the first. Every process draws the same series. */
function skewedBatches(keys: readonly string[], batches: number): string[][] {
  let seed = 1;
  function draw(): string {
    seed = (seed * 48_271) % 0x7fffffff;
    return keys[Math.floor((keys.length + 1) ** (seed / 0x7fffffff)) - 1] as string;
  }
  return Array.from({ length: batches }, () => Array.from({ length: BATCH }, draw));
}

/** A cache with more room than the others, or one that shared no load, would be doing other work. */
async function checkEvictsAndShares(get: Get, upstream: Upstream): Promise<void> {
  const keys = makeKeys(CAPACITY + 2 * LANES).map((key) => `new ${key}`);
  await askAll(get, keys);
  upstream.takeLoads();
  await askAll(get, keys.slice(-LANES));
  upstream.expectLoads(0);
  await askAll(get, new Array<string>(LANES).fill(keys[0] as string));
  upstream.expectLoads(1);
}

export const churn: Scenario = {
  name: 'churn',
  title: '100,000 skewed keys, room for 10,000',
  metrics: [perCall],
  contenders: ['onefold', 'async-cache-dedupe', ...caches],
  rounds: 5,
  async measure(contender, settings) {
    const batches = skewedBatches(makeKeys(10 * CAPACITY), 64);
    const upstream = new Upstream(loadOnNextTurn);
    const get = setupOf(contender, 'evicting')(upstream.load, TTL);
    let done = 0;
    const run = () => askAll(get, batches[done++ % batches.length] as string[]);
    // These fill the cache, so that every timed miss evicts.
    while (done < 10) await run();
    const time = await timePerCall(run, settings);
    await checkEvictsAndShares(get, upstream);
    return { [perCall.name]: time };
  },
  judge: (rows) => ratioTo('fastest peer', rows, perCall, 1),
};
