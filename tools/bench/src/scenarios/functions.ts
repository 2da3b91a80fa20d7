import type { Load } from '../library.ts';
import { type Scenario, setupOf } from '../scenario.ts';
import { ratioTo } from '../targets.ts';
import { measureBursts, perCaller } from './bursts.ts';
import { measureHits, perCall } from './calls.ts';

export const functionBurst: Scenario = {
  name: 'function-burst',
  title: 'Bursts of 100 through a wrapped function',
  metrics: [perCaller],
  contenders: ['onefold', 'async-cache-dedupe', 'p-memoize'],
  rounds: 5,
  measure: (contender, settings) =>
    measureBursts(contender.library.collapseFunction ?? setupOf(contender, 'collapse'), settings),
  judge: (rows) => ratioTo('fastest peer', rows, perCaller, 1),
};

export const functionHit: Scenario = {
  name: 'function-hit',
  title: 'Memory hit through a wrapped function',
  metrics: [perCall],
  contenders: ['onefold', 'async-cache-dedupe', 'p-memoize', 'lru-cache'],
  rounds: 5,
  measure: (contender, settings) =>
    measureHits(contender.library.memoryFunction ?? setupOf(contender, 'memory'), settings),
  judge: (rows) => ratioTo('fastest peer', rows, perCall, 1),
};

export const objectHit: Scenario = {
  name: 'object-hit',
  title: 'Memory hit with an object as the argument',
  metrics: [perCall],
  contenders: ['onefold', 'async-cache-dedupe', 'p-memoize'],
  rounds: 5,
  measure(contender, settings) {
    function setUp(load: Load): Load {
      const search = setupOf(contender, 'memoize')((query) => load(query.key));
      // A new object for each call, as a request would bring.
      return (key) => search({ tenant: 'acme', key, page: 2, archived: false });
    }
    return measureHits(setUp, settings);
  },
  judge: (rows) => ratioTo('async-cache-dedupe', rows, perCall, 1),
};
