import { SpanStatusCode } from '@opentelemetry/api';
import { describe, expect, test, vi } from 'vitest';
import { collapser, hedge, perKey, wrap } from '../../../src/index.ts';
import { COCKATIELS } from '../../core/test/cockatiels.ts';
import { advance, gatedLoad, times, useFakeTime } from '../../core/test/gates.ts';
import { startSdk } from '../test/sdk.ts';
import { instrument } from './index.ts';

useFakeTime();

const fail = () => Promise.reject(new Error('down'));
const quietly = (promise) => promise.catch(() => {});

async function byState(sdk, metric) {
  const points = await sdk.points(metric);
  return Object.fromEntries(
    points.map(({ attributes, value }) => [attributes['onefold.breaker.state'], value]),
  );
}
const NONE = { closed: 0, open: 0, half_open: 0, isolated: 0 };

describe.for(COCKATIELS)('with cockatiel $version', ({ cockatiel, breaker }) => {
  const { retry, handleAll, bulkhead, timeout, TimeoutStrategy } = cockatiel;

  describe.for([
    ['directly in the wrap', (make) => wrap(collapser(), ...make())],
    ["in cockatiel's wrap", (make) => wrap(collapser(), cockatiel.wrap(...make()))],
    [
      'made by perKey',
      (make) =>
        wrap(
          collapser(),
          perKey(() => cockatiel.wrap(...make()), { keyStrategy: () => 'one' }),
        ),
    ],
  ])('%s', ([, compose]) => {
    function setUp(make) {
      const sdk = startSdk();
      const policy = compose(make);
      return { sdk, policy, instrumentation: instrument(policy, sdk.options) };
    }

    test('retries are counted once for a burst, until it is disposed of', async () => {
      const { sdk, policy, instrumentation } = setUp(() => [retry(handleAll, { maxAttempts: 2 })]);
      for (const _ of times(2, String)) {
        for (const _ of times(50, String)) quietly(policy.execute(fail, 'k'));
        await advance(10);
        instrumentation.dispose();
      }
      expect(await sdk.points('onefold.retries')).toMatchObject([
        { value: 2, attributes: { 'onefold.policy': 'users' } },
      ]);
      expect(await sdk.points('onefold.breakers')).toEqual([]);
    });

    test("a breaker's state is followed", async () => {
      const { sdk, policy, instrumentation } = setUp(() => [breaker()]);
      await quietly(policy.execute(fail, 'k'));
      expect(await byState(sdk, 'onefold.breakers')).toEqual({ ...NONE, open: 1 });
      await advance(10_000);
      const load = gatedLoad();
      const trial = policy.execute(load, 'k');
      expect(await byState(sdk, 'onefold.breakers')).toEqual({ ...NONE, half_open: 1 });
      load.runs[0].resolve();
      await trial;
      expect(await byState(sdk, 'onefold.breakers')).toEqual({ ...NONE, closed: 1 });
      expect(await byState(sdk, 'onefold.breaker.changes')).toEqual({ open: 1, half_open: 1, closed: 1 });
      instrumentation.dispose();
      expect(await byState(sdk, 'onefold.breakers')).toEqual(NONE);
    });

    test('bulkhead rejections are counted', async () => {
      const { sdk, policy } = setUp(() => [bulkhead(2, 1)]);
      for (const id of times(7, String)) quietly(policy.execute(gatedLoad(), id));
      expect(await sdk.count('onefold.bulkhead.rejections')).toBe(4);
    });

    test.for(['Aggressive', 'Cooperative'])(
      'a timeout (%s) is counted only when its time runs out',
      async (strategy) => {
        const { sdk, policy } = setUp(() => [hedge({ delay: 10 }), timeout(100, TimeoutStrategy[strategy])]);
        await policy.execute(() => 'quick', 'k');
        const leaver = new AbortController();
        quietly(policy.execute(gatedLoad(), { operationKey: 'left', signal: leaver.signal }));
        leaver.abort();
        const hedged = gatedLoad();
        policy.execute(hedged, 'hedged');
        await advance(10);
        hedged.runs[1].resolve();
        await advance(200);
        expect([await sdk.count('onefold.hedges'), await sdk.count('onefold.timeouts')]).toEqual([1, 0]);

        quietly(policy.execute(gatedLoad(), 'hung'));
        await advance(200);
        expect(await sdk.count('onefold.timeouts')).toBe(2);
      },
    );
  });

  test('any number of keys make the same few series, and a dropped breaker is not counted', async () => {
    const sdk = startSdk();
    const policy = perKey(() => breaker(), { max: 10 });
    await quietly(policy.execute(fail, 'tenant before'));
    instrument(policy, sdk.options);
    policy.policyFor('tenant isolated').isolate();
    for (const id of times(200, String)) await policy.execute(() => 1, `tenant ${id}`);
    expect(await byState(sdk, 'onefold.breakers')).toEqual({ ...NONE, closed: 8, open: 1, isolated: 1 });
    expect(JSON.stringify(await sdk.metrics())).not.toContain('tenant');
  });

  test('a policy that keys share is counted once, for as long as one has it', async () => {
    const sdk = startSdk();
    const shared = bulkhead(0);
    const policy = perKey(() => shared, { max: 2 });
    const instrumentation = instrument(policy, sdk.options);
    for (const id of times(5, String)) await quietly(policy.execute(() => 1, id));
    expect(await sdk.count('onefold.bulkhead.rejections')).toBe(5);
    instrumentation.dispose();
    expect(shared.onRejectEmitter.size).toBe(0);
  });

  test('a timeout that two wraps share is counted for each, and is left as it was found', async () => {
    const sdk = startSdk();
    const shared = timeout(100, TimeoutStrategy.Aggressive);
    const [first, second] = ['a', 'b'].map((name) => instrument(wrap(shared), { ...sdk.options, name }));
    for (const instrumentation of [first, second]) {
      quietly(shared.execute(gatedLoad()));
      await advance(100);
      instrumentation.dispose();
    }
    const counts = ['a', 'b'].map((name) => ({ 'onefold.policy': name }));
    expect([
      await sdk.count('onefold.timeouts', counts[0]),
      await sdk.count('onefold.timeouts', counts[1]),
    ]).toEqual([1, 2]);
    expect(Object.hasOwn(shared, 'execute')).toBe(false);
  });

  test('a counter that throws does not reach the call', async () => {
    const add = vi.fn(() => JSON.parse(''));
    const make = () => ({ add, record() {}, addCallback() {} });
    const meter = { createCounter: make, createHistogram: make, createObservableUpDownCounter: make };
    const policy = wrap(retry(handleAll, { maxAttempts: 1 }));
    instrument(policy, { name: 'users', meterProvider: { getMeter: () => meter } });
    const result = policy.execute(({ attempt }) => attempt || fail());
    await advance(10);
    expect(await result).toBe(1);
    expect(add).toHaveBeenCalledWith(1, { 'onefold.policy': 'users' });
  });
});

describe.for(COCKATIELS)('an attempt that loses a hedge, with cockatiel $version', ({ cockatiel }) => {
  test.for([
    ['alone', []],
    ['around a timeout', [cockatiel.timeout(1000, cockatiel.TimeoutStrategy.Cooperative)]],
  ] as const)('is no failure: %s', async ([, inner]) => {
    const sdk = startSdk();
    const policy = wrap(collapser(), hedge({ delay: 10, maxAttempts: 3 }), ...inner);
    instrument(policy, sdk.options);
    const load = gatedLoad();
    const result = policy.execute(load, 'k');
    await advance(20);
    load.runs[0].reject(new Error('down'));
    await advance(0);
    load.runs[2].resolve('value');
    await result;
    load.runs[1].reject(new Error('query cancelled'));
    await advance(0);

    expect(await sdk.count('onefold.loads', { 'onefold.failed': true })).toBe(1);
    expect(await sdk.count('onefold.loads', { 'onefold.failed': false, 'onefold.beaten': true })).toBe(1);
    expect(
      sdk.spans('onefold.load').map(({ status, attributes }) => [status.code, attributes['onefold.beaten']]),
    ).toEqual([
      [SpanStatusCode.ERROR, undefined],
      [SpanStatusCode.UNSET, undefined],
      [SpanStatusCode.UNSET, true],
    ]);
  });
});
