import { getEventListeners } from 'node:events';
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { collapser, hedge, perKey, SelfWaitError, wrap } from '../../../src/index.ts';
import { COCKATIELS } from '../../core/test/cockatiels.ts';
import {
  advance,
  gatedLoad,
  settle,
  times,
  track,
  troublesOf,
  useFakeTime,
  warningsDuring,
} from '../../core/test/gates.ts';

useFakeTime();

const abortedOf = (load) => load.runs.map(({ context }) => context.signal.aborted);

test('a second attempt starts after the delay, the first success wins, and only the other is aborted', async () => {
  const policy = hedge({ delay: 100 });
  const events = [];
  policy.onHedge((event) => events.push(event));
  policy.onSuccess((event) => events.push(event));
  const load = gatedLoad();
  const result = policy.execute(load);
  await advance(99);
  expect(load.runs).toHaveLength(1);
  await advance(901);
  expect(load.runs.map(({ context }) => context.hedgeAttempt)).toEqual([0, 1]);
  load.runs[1].resolve('second');
  expect([await result, abortedOf(load)]).toEqual(['second', [true, false]]);
  expect(events).toEqual([{ attempt: 1 }, { duration: 1000 }]);
  load.runs[0].reject(load.runs[0].context.signal.reason);
  await settle();
});

test('a quick failure, thrown or not, is the answer: it is no retry', async () => {
  const policy = hedge({ delay: 100 });
  const [error, failures] = [new Error('not found'), []];
  policy.onFailure(({ reason }) => failures.push(reason.error));
  const throws = () => {
    throw error;
  };
  for (const work of [throws, async () => throws()]) await expect(policy.execute(work)).rejects.toBe(error);
  expect([failures, vi.getTimerCount()]).toEqual([[error, error], 0]);
});

test("the caller's abort reaches every attempt, and no more start", async () => {
  const [policy, controller, load] = [
    hedge({ delay: 10, maxAttempts: 5 }),
    new AbortController(),
    gatedLoad(),
  ];
  const result = policy.execute(load, controller.signal);
  await advance(10);
  controller.abort('gone');
  expect(vi.getTimerCount()).toBe(0);
  for (const { reject, context } of load.runs) reject(context.signal.reason);
  await expect(result).rejects.toBe('gone');
  await expect(policy.execute(load, controller.signal)).rejects.toBe('gone');
  expect(abortedOf(load)).toEqual([true, true]);
});

test('a delay function sees the attempt and the call, and Infinity ends the hedging', async () => {
  const delay = (attempt, { pauses }) => pauses[attempt - 1];
  const load = gatedLoad();
  wrap(hedge({ delay, maxAttempts: 9 })).execute(load, { pauses: [10, 30, Infinity] });
  const counts = [];
  for (const step of [10, 29, 1, 1e9]) counts.push(await advance(step).then(() => load.runs.length));
  expect(counts).toEqual([2, 2, 3, 3]);
});

test.for([() => Number.NaN, () => -1, () => 2 ** 31, () => JSON.parse('')])(
  'a delay function that fails costs the hedge, not the call: %s',
  async (delay) => {
    const [policy, load] = [wrap(hedge({ delay })), gatedLoad()];
    const troubles = troublesOf(policy);
    const result = policy.execute(load);
    expect(vi.getTimerCount()).toBe(0);
    load.runs[0].resolve('value');
    expect([await result, troubles]).toMatchObject(['value', [{ kind: 'listener' }]]);
  },
);

test('inside the collapser, 1,000 callers cost one hedge', async () => {
  const policy = wrap(collapser(), hedge({ delay: 100 }));
  const load = gatedLoad();
  const results = Promise.all(times(1000, () => policy.execute(load, 'k')));
  await advance(1000);
  load.runs[1].resolve('value');
  expect([await results, abortedOf(load)]).toEqual([times(1000, () => 'value'), [true, false]]);
});

test('a hedged attempt that asks for its own key is found out', async () => {
  const policy = wrap(collapser(), hedge({ delay: 10 }));
  let inner: Promise<unknown>;
  policy.execute(async ({ hedgeAttempt, signal }) => {
    await null;
    if (hedgeAttempt === 1)
      inner = policy.execute(() => 1, { operationKey: 'k', signal }).catch((error) => error);
    return new Promise(() => {});
  }, 'k');
  await advance(10);
  expect(await inner).toBeInstanceOf(SelfWaitError);
});

test('outside the collapser, where it can only join its own load, it says so once', async () => {
  const policy = hedge({ delay: 10 });
  expect(await warningsDuring(() => wrap(collapser(), policy))).toEqual([]);
  const warnings = await warningsDuring(() => times(2, () => wrap(policy, collapser())));
  expect(warnings).toEqual([expect.stringContaining('put it after them in the wrap')]);
});

describe.for(COCKATIELS)('with cockatiel $version', ({ cockatiel, breaker }) => {
  const { retry, handleAll, timeout, TimeoutStrategy } = cockatiel;

  test.for([
    ['perKey', () => perKey(() => hedge({ delay: 10 }))],
    ["cockatiel's wrap", () => cockatiel.wrap(breaker(2), hedge({ delay: 10 }))],
    ['both', () => perKey(() => cockatiel.wrap(breaker(2), hedge({ delay: 10 })))],
  ])('inside %s, it says once that it is outside the collapser', async ([, make]) => {
    const use = (policy) => Promise.all(['a', 'b'].map((key) => policy.execute(() => 1, key)));
    expect(await warningsDuring(() => use(wrap(collapser(), make())))).toEqual([]);
    expect(await warningsDuring(() => use(wrap(make(), collapser())))).toEqual([
      expect.stringContaining('put it after them in the wrap'),
    ]);
  });

  test.for([
    ["cockatiel's", cockatiel.wrap],
    ['our', wrap],
  ])('in %s wrap, attempts that all time out are one failure, and are retried', async ([, compose]) => {
    const policy = compose(
      retry(handleAll, { maxAttempts: 1 }),
      breaker(2),
      hedge({ delay: 10 }),
      timeout(50, TimeoutStrategy.Aggressive),
    );
    const load = gatedLoad();
    const result = policy.execute(load);
    await advance(80);
    const numbers = load.runs.map(({ context }) => `${context.attempt}.${context.hedgeAttempt}`);
    expect(numbers).toEqual(['0.0', '0.1', '1.0', '1.1']);
    load.runs[2].resolve('value');
    expect([await result, abortedOf(load)[3]]).toEqual(['value', true]);
  });
});

test('whatever each attempt does, the call ends when and as it should, and leaves nothing', async () => {
  // Attempts start at multiples of 10, and each ends at a time of its own in between.
  const attempts = fc.array(fc.record({ takes: fc.nat(6), fails: fc.boolean() }), {
    minLength: 2,
    maxLength: 5,
  });
  const { signal } = new AbortController();
  const property = fc.asyncProperty(attempts, async (plan) => {
    const ends = plan.map(({ takes, fails }, index) => ({
      index,
      fails,
      at: (index + takes) * 10 + index + 1,
    }));
    const startedBy = (at) => ends.filter(({ index }) => index * 10 < at);
    const decider = ends
      .toSorted((a, b) => a.at - b.at)
      .find(({ at, fails }) => !fails || startedBy(at).every((other) => other.at <= at));

    const load = gatedLoad();
    const work = (context) => {
      const { index, fails, at } = ends[context.hedgeAttempt];
      setTimeout(() => load.runs[index][fails ? 'reject' : 'resolve'](index), at - index * 10);
      return load(context);
    };
    const result = track(hedge({ delay: 10, maxAttempts: plan.length }).execute(work, signal));
    await advance(decider.at - 1);
    expect(result.status).toBe('pending');
    await advance(1);
    const { fails, index } = decider;
    expect(result).toEqual(
      fails ? { status: 'rejected', error: index } : { status: 'resolved', value: index },
    );
    await advance(200);
    expect(abortedOf(load)).toEqual(startedBy(decider.at).map(({ at }) => at > decider.at));
    expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);
  });
  await fc.assert(property, { seed: 15, numRuns: 150 });
});

test('bad input is refused with its cause', async () => {
  expect(() => hedge()).toThrow('options must be an object');
  for (const delay of [undefined, -1, '10', Number.NaN, 2 ** 31])
    expect(() => hedge({ delay })).toThrow('option "delay" must be a number of milliseconds');
  expect(() => hedge({ delay: 1, maxAttempts: 1 })).toThrow('the first attempt counts');
  await expect(hedge({ delay: 1 }).execute(() => 1, 'key')).rejects.toThrow('must be an AbortSignal');
});
