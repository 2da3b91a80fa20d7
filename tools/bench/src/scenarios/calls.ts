import type { Get, Load } from '../library.ts';
import { type Figures, type Metric, type Scenario, type Settings, setupOf } from '../scenario.ts';
import { ratioTo } from '../targets.ts';
import { nanosecondsPerOperation } from '../timing.ts';
import { checkCount, checkValue, makeKeys, Upstream } from '../workload.ts';

const keys = makeKeys(1_024);
export const perCall: Metric = { name: 'time per call', unit: 'ns' };

export const collapsers = ['onefold', 'async-cache-dedupe', 'p-memoize', 'promise-coalesce', 'map'] as const;
export const caches = ['lru-cache', 'cache-manager', 'bentocache', 'cachified'] as const;

async function oneAtATime(get: Get, upstream: Upstream, loads: number, settings: Settings): Promise<Figures> {
  async function run(): Promise<number> {
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      checkValue(await get(key), key);
    }
    upstream.expectLoads(loads);
    return keys.length;
  }
  return { [perCall.name]: await nanosecondsPerOperation({ run }, settings) };
}

function everyCallLoads(kind: 'collapse' | 'passThrough'): Scenario['measure'] {
  return (contender, settings) => {
    const upstream = new Upstream();
    return oneAtATime(setupOf(contender, kind)(upstream.load), upstream, keys.length, settings);
  };
}

export async function measureHits(setUp: (load: Load) => Get, settings: Settings): Promise<Figures> {
  const upstream = new Upstream();
  const get = setUp(upstream.load);
  for (const key of keys) checkValue(await get(key), key);
  upstream.expectLoads(keys.length);
  return oneAtATime(get, upstream, 0, settings);
}

export const solo: Scenario = {
  name: 'solo',
  title: 'One caller, no overlap',
  metrics: [perCall],
  contenders: [...collapsers, ...caches],
  rounds: 7,
  measure: everyCallLoads('collapse'),
  judge: (rows) => ratioTo('fastest peer', rows, perCall, 0.9),
};

export const memoryHit: Scenario = {
  name: 'memory-hit',
  title: 'Memory hit',
  metrics: [perCall],
  contenders: ['onefold', 'async-cache-dedupe', 'p-memoize', 'map', ...caches],
  rounds: 7,
  measure: (contender, settings) => measureHits(setupOf(contender, 'memory'), settings),
  judge: (rows) => ratioTo('fastest peer', rows, perCall, 0.9),
};

export const layers: Scenario = {
  name: 'layers',
  title: 'Three pass-through layers',
  metrics: [perCall],
  contenders: ['onefold', 'cockatiel', 'bare'],
  rounds: 3,
  measure: everyCallLoads('passThrough'),
  judge: (rows) => ratioTo('cockatiel', rows, perCall, 0.25),
};

export const sync: Scenario = {
  name: 'sync',
  title: 'Sync collapser, one thread',
  metrics: [perCall],
  contenders: ['onefold', 'bare'],
  rounds: 3,
  async measure(contender, settings) {
    let loads = 0;
    const setUp = setupOf(contender, 'sync');
    const get = await setUp((key) => {
      loads++;
      return { key };
    });
    function run(): number {
      loads = 0;
      for (const key of keys) checkValue(get(key), key);
      checkCount('loads', loads, keys.length);
      return keys.length;
    }
    return { [perCall.name]: await nanosecondsPerOperation({ run }, settings) };
  },
  judge: () => [],
};
