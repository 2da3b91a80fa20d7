import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Get } from '../library.ts';
import { type Metric, type Row, type Scenario, scaled, setupOf, type Verdict } from '../scenario.ts';
import { subjectOf, summaryOf } from '../targets.ts';
import { checkValue, makeKeys, Upstream } from '../workload.ts';
import { collapsers } from './calls.ts';

const smallTime: Metric = { name: 'time, 100 k', unit: 'ns' };
const largeTime: Metric = { name: 'time, 1 M', unit: 'ns' };
const smallHeap: Metric = { name: 'heap, 100 k', unit: 'B' };
const largeHeap: Metric = { name: 'heap, 1 M', unit: 'B' };
const heapLeft: Metric = { name: 'heap left', unit: 'kB' };

/** Half a byte an item: room for compiled code, and none for a leak. */
const HEAP_LEFT_LIMIT = 500;

function heapMeter(): () => number {
  setFlagsFromString('--expose-gc');
  const collectGarbage: () => void = runInNewContext('gc');
  return () => {
    collectGarbage();
    return process.memoryUsage().heapUsed;
  };
}

/** Holds many calls in flight at once, on one instance of a contender. */
class Crowd {
  readonly #get: Get;
  readonly #liveHeap = heapMeter();
  readonly #upstream = new Upstream((key) => this.#gate.then(() => ({ key })));
  #gate: Promise<void> = Promise.resolve();

  constructor(setUp: (load: Upstream['load']) => Get) {
    this.#get = setUp(this.#upstream.load);
  }

  async settledHeap(): Promise<number> {
    await nextTurn();
    return this.#liveHeap();
  }

  /** Nanoseconds and bytes per call. The clock is stopped while the heap is weighed. */
  async gather(keys: readonly string[], loads: number): Promise<{ time: number; heap: number }> {
    let open = () => {};
    this.#gate = new Promise((resolve) => {
      open = resolve;
    });
    const heapBefore = await this.settledHeap();

    const calling = performance.now();
    const answers = Promise.all(keys.map((key) => this.#get(key)));
    await nextTurn();
    const called = performance.now();
    const heap = this.#liveHeap() - heapBefore;

    const answering = performance.now();
    open();
    const values = await answers;
    const elapsed = called - calling + (performance.now() - answering);

    for (const [index, key] of keys.entries()) checkValue(values[index], key);
    this.#upstream.expectLoads(loads);
    return { time: (elapsed * 1e6) / keys.length, heap: heap / keys.length };
  }
}

function growth(label: string, row: Row, small: Metric, large: Metric): Verdict {
  const medians = [summaryOf(row, small).median, summaryOf(row, large).median];
  return { label, value: Math.max(...medians) / Math.min(...medians), unit: '×', bound: '≤', limit: 1.5 };
}

function judge(rows: readonly Row[]): Verdict[] {
  const ours = subjectOf(rows);
  if (ours === undefined) return [];
  const left = summaryOf(ours, heapLeft).median;
  return [
    growth('time per item, between the sizes', ours, smallTime, largeTime),
    growth('heap per item, between the sizes', ours, smallHeap, largeHeap),
    { label: 'heap left afterwards', value: left, unit: 'kB', bound: '≤', limit: HEAP_LEFT_LIMIT },
  ];
}

function atScale(name: string, title: string, keysFor: (calls: number) => string[]): Scenario {
  return {
    name,
    title,
    metrics: [largeTime, smallTime, largeHeap, smallHeap, heapLeft],
    contenders: collapsers,
    rounds: 1,
    othersRunOnce: true,
    async measure(contender, settings) {
      const crowd = new Crowd(setupOf(contender, 'collapse'));
      const gather = (calls: number) => {
        const keys = keysFor(scaled(calls, settings));
        return crowd.gather(keys, new Set(keys).size);
      };
      await gather(50_000);
      const heapAtStart = await crowd.settledHeap();
      const small = await gather(100_000);
      const large = await gather(1_000_000);
      const left = (await crowd.settledHeap()) - heapAtStart;
      // Using the contender again keeps it alive through the weighing, with whatever it leaked.
      await gather(1);
      return {
        [smallTime.name]: small.time,
        [largeTime.name]: large.time,
        [smallHeap.name]: small.heap,
        [largeHeap.name]: large.heap,
        [heapLeft.name]: left / 1_000,
      };
    },
    judge,
  };
}

export const manyKeys: Scenario = atScale('many-keys', 'Keys in flight, per key', makeKeys);

export const manyFollowers: Scenario = atScale(
  'many-followers',
  'Followers on one key, per caller',
  (calls) => new Array<string>(calls).fill('user:0'),
);
