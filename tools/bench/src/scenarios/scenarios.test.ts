import { startRedis } from '@onefold/test-servers/redis';
import { afterAll, describe, expect, test } from 'vitest';
import { tiny } from '../../test/results.ts';
import bare from '../libraries/bare.ts';
import { libraries, openLibrary } from '../libraries/index.ts';
import map from '../libraries/map.ts';
import tee from '../libraries/tee.ts';
import type { Library, Load } from '../library.ts';
import { runHere } from '../trial.ts';
import { WrongResultError } from '../workload.ts';
import { scenarioNamed, scenarios } from './index.ts';

const redis = await startRedis();
afterAll(() => redis.stop());
const settings = { ...tiny, redisUrl: redis.url };
const patient = { timeout: 120_000 };

describe('at a tiny size', patient, () => {
  // One fleet is enough: both scenarios share its code, and its setups are those of redis-hit.
  const trials = scenarios
    .filter(({ name }) => !name.startsWith('fleet-'))
    .flatMap(({ name, contenders }) => contenders.map((contender) => [contender, name] as const))
    .concat([['onefold', 'fleet-loads']]);

  test.each(trials)('%s gives every figure of %s', async (contender, name) => {
    const scenario = scenarioNamed(name);
    const figures = await runHere(scenario, contender, settings);
    expect(Object.keys(figures).sort()).toEqual(scenario.metrics.map((metric) => metric.name).sort());
    expect(Object.values(figures).filter((figure) => !Number.isFinite(figure))).toEqual([]);
  });
});

test.each([
  ['collapse', 'solo'],
  ['collapse', 'burst'],
  ['memory', 'memory-hit'],
  ['cancellable', 'signals'],
  ['redis', 'redis-hit'],
  ['redis', 'redis-miss'],
  ['memoize', 'object-hit'],
] as const)('every library with a %s setup runs in %s', patient, async (kind, name) => {
  const able = [];
  for (const library of Object.keys(libraries) as (keyof typeof libraries)[]) {
    if (kind in (await openLibrary(library))) able.push(library);
  }
  expect(scenarioNamed(name).contenders.toSorted()).toEqual(able.sort());
});

describe('a contender is caught', patient, () => {
  const mixUp = (load: Load) => () => load('other');
  const readOnly = (chunks: number[]): Library => ({
    fanOut: () => () => [ReadableStream.from(chunks)],
  });
  const redisWith = (change: (get: Load) => Load): Library => ({
    async redis(load, url) {
      const { get, close } = await bare.redis(load, url);
      return { get: change(get), close };
    },
  });

  test.each<[string, string, Library, string]>([
    ['solo', 'gives the wrong value', { collapse: mixUp }, 'Asked for user:0'],
    ['solo', 'caches', { collapse: map.memory }, 'Expected 1024 loads, counted 0'],
    ['burst', 'gives the wrong value', { collapse: (load) => map.collapse(mixUp(load)) }, 'Asked for user:0'],
    ['burst', 'does not collapse', { collapse: (load) => load }, 'Expected 1 loads, counted 100'],
    ['memory-hit', 'does not cache', { memory: map.collapse }, 'Expected 0 loads, counted 1024'],
    ['layers', 'skips the load', { passThrough: () => async (key) => ({ key }) }, 'counted 0'],
    ['signals', 'ignores signals', { cancellable: map.collapse }, 'did not leave'],
    ['many-keys', 'gives the wrong value', { collapse: mixUp }, 'Asked for user:0'],
    ['many-followers', 'does not collapse', { collapse: (load) => load }, 'Expected 1 loads'],
    ['sync', 'skips the load', { sync: () => (key) => ({ key }) }, 'counted 0'],
    ['stream-1', 'drops a chunk', readOnly([0, 2]), 'Expected chunk 1, got 2'],
    ['stream-1', 'ends early', readOnly([0, 1]), 'Expected 20 chunks, counted 2'],
    [
      'stream-50',
      'serves one reader',
      { fanOut: (open) => () => tee.fanOut(open)(1) },
      'Expected 50 readers',
    ],
    [
      'stream-50',
      'does not share',
      { fanOut: (open) => (length) => Array.from({ length }, open) },
      'counted 50',
    ],
    [
      'redis-hit',
      'loses fields',
      redisWith((get) => (key) => get(key).then(() => ({ key }))),
      'came back changed',
    ],
    ['in-flight', 'caches', { collapse: map.memory }, 'Expected 4096 loads, counted 0'],
    ['churn', 'never evicts', { evicting: map.memory }, 'Expected 1 loads, counted 0'],
    ['churn', 'keeps nothing', { evicting: map.collapse }, 'Expected 0 loads, counted 64'],
    ['object-hit', 'does not cache', { memoize: (search) => search }, 'Expected 0 loads'],
    [
      'hash-prompt',
      'reads only the start',
      { hash: () => (data) => JSON.stringify(data).slice(0, 999) },
      'counted 1',
    ],
    ['http', 'gives the wrong value', { evicting: mixUp }, 'Asked for user:'],
    [
      'redis-miss',
      'stores nothing',
      { redis: async (get) => ({ get, close: async () => {} }) },
      'Expected 0 loads',
    ],
    ['redis-hit', 'answers from memory', redisWith(map.memory), 'Redis counted 0 hits'],
  ])('in %s, if it %s', async (name, _fault, library, message) => {
    const trial = scenarioNamed(name).measure({ name: 'map', library }, settings);
    await expect(trial).rejects.toThrow(WrongResultError);
    await expect(trial).rejects.toThrow(message);
  });
});

test('what a contender leaks shows as heap left', patient, async () => {
  const collapse = (load: Load): Load => {
    const kept: unknown[] = [];
    return (key) => {
      kept.push(new Array(500).fill(key));
      return load(key);
    };
  };
  const figures = await scenarioNamed('many-keys').measure({ name: 'map', library: { collapse } }, settings);
  expect(figures['heap left']).toBeGreaterThan(2_000);
});

test('the slow link holds each round trip for a millisecond', patient, async () => {
  const { hit, miss } = await runHere(scenarioNamed('redis-link'), 'bare', settings);
  expect(hit).toBeGreaterThan(1);
  expect(miss).toBeGreaterThan(2);
});
