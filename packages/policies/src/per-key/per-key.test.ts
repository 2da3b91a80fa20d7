import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { collapser, hedge, perKey, withPolicy, wrap } from '../../../../src/index.ts';
import { COCKATIELS } from '../../../core/test/cockatiels.ts';
import {
  advance,
  gatedLoad,
  settle,
  times,
  track,
  troublesOf,
  useFakeTime,
  warningsDuring,
} from '../../../core/test/gates.ts';

useFakeTime();

const fail = () => Promise.reject(new Error('down'));
const succeed = () => 'ok';
/** 'ok', 'down', 'open' or 'full'. */
const ending = (promise) =>
  promise.catch((error) =>
    error.isBrokenCircuitError ? 'open' : error.isBulkheadRejectedError ? 'full' : error.message,
  );

describe.for(COCKATIELS)('with cockatiel $version', ({ cockatiel, breaker }) => {
  const { bulkhead, timeout, TimeoutStrategy, retry, handleAll, noop } = cockatiel;

  test("one tenant's failures open its own breaker alone, and a burst counts once", async () => {
    const policy = wrap(
      collapser(),
      perKey(() => breaker(3), { keyStrategy: ({ tenant }) => tenant }),
    );
    const call = (tenant, id, load) =>
      ending(policy.execute(load, { operationKey: `${tenant}:${id}`, tenant }));
    await Promise.all(times(100, () => call('a', 1, fail)));
    expect([await call('a', 2, fail), await call('a', 3, fail)]).toEqual(['down', 'down']);
    expect([await call('a', 4, succeed), await call('b', 4, succeed)]).toEqual(['open', 'ok']);
    await advance(10_000);
    expect(await call('a', 4, succeed)).toBe('ok');
  });

  test('by itself and behind withPolicy, it makes one policy for each key', async () => {
    const make = vi.fn(() => breaker());
    const policy = perKey(make);
    await ending(policy.execute(fail, 'a'));
    expect([await ending(policy.execute(succeed, 'a')), await policy.execute(succeed, 'b')]).toEqual([
      'open',
      'ok',
    ]);
    expect(make.mock.calls).toEqual([['a'], ['b']]);
    const find = withPolicy(policy, (id) => (id === 1 ? fail() : 'ok'), { name: 'find' });
    expect([await ending(find(1)), await ending(find(1)), await find(2)]).toEqual(['down', 'open', 'ok']);
  });

  test.for([
    ["cockatiel's", cockatiel.wrap],
    ['our', wrap],
  ])('%s wrap may be made, and gives the work its context and signal', async ([, compose]) => {
    const policy = perKey(() =>
      compose(retry(handleAll, { maxAttempts: 1 }), timeout(100, TimeoutStrategy.Aggressive)),
    );
    const load = gatedLoad();
    const result = policy.execute(load, { operationKey: 'k', locale: 'pl' });
    await advance(150);
    expect(load.runs.map(({ context }) => ({ ...context, signal: context.signal.aborted }))).toEqual([
      { operationKey: 'k', locale: 'pl', attempt: 0, signal: true },
      { operationKey: 'k', locale: 'pl', attempt: 1, signal: false },
    ]);
    load.runs[1].resolve('ok');
    expect(await result).toBe('ok');
  });

  test('a perKey inside another sees the call', async () => {
    const byHost = () => perKey(() => breaker(), { keyStrategy: ({ host }) => host });
    const policy = perKey(() => wrap(noop, byHost()), { keyStrategy: ({ tenant }) => tenant, max: 2 });
    await ending(policy.execute(fail, { tenant: 'a', host: 'x' }));
    const call = (tenant, host) => ending(policy.execute(succeed, { tenant, host }));
    const endings = [await call('a', 'y'), await call('b', 'x'), await call('c', 'x'), await call('a', 'x')];
    expect(endings).toEqual(['ok', 'ok', 'ok', 'open']);
  });

  test('calls without a key share one policy, and that is said once', async () => {
    const make = vi.fn(() => bulkhead(1));
    const policy = wrap(perKey(make));
    const troubles = troublesOf(policy);
    policy.execute(gatedLoad());
    const endings = [policy.execute(succeed), policy.execute(succeed, ''), policy.execute(succeed, 'k')].map(
      ending,
    );
    expect(await Promise.all(endings)).toEqual(['full', 'full', 'ok']);
    expect(make.mock.calls).toEqual([[''], ['k']]);
    expect(troubles.map(({ error }) => error.message)).toEqual([expect.stringContaining('has no key')]);
  });

  const churn = async (policy) => {
    for (let id = 0; id < 20; id++) await policy.execute(succeed, `other ${id}`);
  };

  test('it keeps an open breaker, an isolated one and a bulkhead in use while others come and go', async () => {
    const policy = perKey(() => cockatiel.wrap(breaker(1, 3_600_000), bulkhead(1)), { max: 4 });
    const troubles = troublesOf(policy);
    await ending(policy.execute(fail, 'open'));
    policy.execute(gatedLoad(), 'busy');
    policy.policyFor('isolated').wrapped[0].isolate();
    await churn(policy);
    const endings = ['open', 'busy', 'isolated'].map((key) => ending(policy.execute(succeed, key)));
    expect([await Promise.all(endings), troubles]).toEqual([['open', 'full', 'open'], []]);
  });

  test('a bulkhead is in use for as long as work that timed out runs on', async () => {
    const policy = perKey(() => cockatiel.wrap(timeout(10, TimeoutStrategy.Aggressive), bulkhead(1)), {
      max: 2,
    });
    const timedOut = track(policy.execute(gatedLoad(), 'slow'));
    await advance(10);
    await churn(policy);
    expect([timedOut.status, await ending(policy.execute(succeed, 'slow'))]).toEqual(['rejected', 'full']);
  });

  test('open breakers that nobody calls any more make room for keys that are alive', async () => {
    const policy = perKey(() => breaker(2), { max: 4 });
    for (const key of ['x', 'x', 'y', 'y']) await ending(policy.execute(fail, key));
    policy.policyFor('isolated').isolate();
    await advance(600_001);
    const endings = [];
    for (const key of ['a', 'b', 'c', 'a', 'b', 'c', 'a', 'b', 'c', 'isolated'])
      endings.push(await ending(policy.execute(fail, key)));
    expect(endings).toEqual([...times(6, () => 'down'), ...times(4, () => 'open')]);
  });

  test('a breaker that keys share keeps no listener of a key that was dropped', async () => {
    const shared = breaker();
    const policy = perKey(() => shared, { max: 3 });
    await churn(policy);
    expect(shared.stateChangeEmitter.size).toBe(3);
  });

  test('under any history it keeps at most max, and drops the least needed', async () => {
    const steps = fc.array(
      fc.record({ key: fc.constantFrom(...'abcdef'), act: fc.constantFrom('start', 'pass', 'fail') }),
      {
        maxLength: 60,
        size: 'max',
      },
    );
    const property = fc.asyncProperty(fc.integer({ min: 1, max: 4 }), steps, async (max, history) => {
      const made = [];
      const policy = perKey((key) => made.push(key) && breaker(), { max });
      const troubles = troublesOf(policy);
      // In order of last use.
      let model = [];
      const [expected, running] = [[], []];
      let lost = false;
      const touch = (slot) => {
        if (model.includes(slot)) model = [...model.filter((other) => other !== slot), slot];
      };
      const need = (slot) => (slot.uses > 0 ? 2 : Number(slot.open));

      for (const { key, act } of history) {
        if (act === 'start') {
          if (!model.some((slot) => slot.key === key)) {
            const victim = model.length === max ? model.toSorted((a, b) => need(a) - need(b))[0] : undefined;
            lost ||= victim !== undefined && need(victim) > 0;
            model = [...model.filter((slot) => slot !== victim), { key, uses: 0, open: false }];
            expected.push(key);
          }
          const slot = model.find((other) => other.key === key);
          const load = gatedLoad();
          ending(policy.execute(load, key));
          expect(load.runs).toHaveLength(slot.open ? 0 : 1);
          for (const run of load.runs) running.push({ run, slot });
          slot.uses += load.runs.length;
          touch(slot);
        } else if (running.length > 0) {
          const [{ run, slot }] = running.splice(key.charCodeAt(0) % running.length, 1);
          if (act === 'pass') run.resolve('ok');
          else run.reject(new Error('down'));
          slot.uses--;
          slot.open ||= act === 'fail';
          touch(slot);
        }
        await settle();
      }
      expect(made).toEqual(expected);
      expect(troubles.map(({ error }) => error.message)).toEqual(
        lost ? [expect.stringContaining('raise "max"')] : [],
      );
    });
    await fc.assert(property, { seed: 15, numRuns: 150 });
  });
});

const [{ cockatiel }] = COCKATIELS;

test('a make that throws fails that call, keeps nothing and drops nothing', async () => {
  const make = vi.fn((key) => (key === 'bad' ? JSON.parse('') : cockatiel.noop));
  const policy = perKey(make, { max: 1 });
  await policy.execute(succeed, 'good');
  for (const _ of times(2, String)) await expect(policy.execute(succeed, 'bad')).rejects.toThrow(SyntaxError);
  await policy.execute(succeed, 'good');
  expect(make.mock.calls.flat()).toEqual(['good', 'bad', 'bad']);
});

test("the trouble of every key's policy is one warning", async () => {
  const policy = perKey(() => hedge({ delay: () => Number.NaN }));
  const warnings = await warningsDuring(() =>
    Promise.all(times(5, (id) => policy.execute(succeed, `${id}`))),
  );
  expect(warnings).toEqual([expect.stringContaining('"delay" must return')]);
});

test('bad input is refused with its cause', async () => {
  const make = () => cockatiel.noop;
  expect(() => perKey(cockatiel.noop)).toThrow(
    'must be a function that makes a policy, got an instance of NoopPolicy',
  );
  expect(() => perKey(make, { max: 0 })).toThrow('"max" must be a whole number above 0');
  expect(() => perKey(make, { key: 'tenant' })).toThrow('unknown option "key"');
  expect(() => perKey(make).policyFor(7)).toThrow('A key must be a string');
  const run = (policy) => policy.execute(succeed, 'k');
  await expect(run(perKey(() => undefined))).rejects.toThrow(
    'made for "k" must be a onefold or cockatiel policy',
  );
  await expect(run(perKey(async () => cockatiel.noop))).rejects.toThrow('got an instance of Promise');
  await expect(run(perKey(() => collapser()))).rejects.toThrow('holds a cache or a collapser');
  await expect(run(perKey(make, { keyStrategy: () => 7 }))).rejects.toThrow('A key must be a string');
});
