import { isTaskCancelledError } from 'cockatiel';
import { describe, expect, it, vi } from 'vitest';
import { collapser, FlightTimeoutError } from '../../../src/index.ts';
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

describe('overlapping calls', () => {
  it('run once and get the same value', async () => {
    const policy = collapser();
    const load = gatedLoad();
    const calls = times(5000, (index) => policy.execute(load, index % 2 ? 'k' : { operationKey: 'k' }));
    const value = {};
    load.runs[0].resolve(value);
    expect(new Set(await Promise.all(calls))).toEqual(new Set([value]));
    expect(load.runs).toHaveLength(1);
    expect(policy.stats()).toMatchObject({ calls: 5000, loads: 1, joined: 4999, inFlight: 0 });
  });

  it('share one promise when they have no signal', () => {
    const policy = collapser();
    const load = gatedLoad();
    expect(policy.execute(load, 'k')).toBe(policy.execute(load, { operationKey: 'k' }));
  });

  it.each([
    [
      'throws synchronously',
      'thrown',
      () => {
        throw 'thrown';
      },
    ],
    ['rejects with undefined', undefined, () => Promise.reject(undefined)],
  ])('all reject when the load %s, and the next call loads anew', async (_, reason, load) => {
    const policy = collapser();
    const calls = [
      policy.execute(load, 'k'),
      policy.execute(() => 1, 'k'),
      policy.executeDetailed(() => 2, 'k'),
    ];
    expect(await Promise.allSettled(calls)).toEqual(times(3, () => ({ status: 'rejected', reason })));
    expect(await policy.execute(() => 'anew', 'k')).toBe('anew');
  });

  it('find the flight gone when they resume', async () => {
    const policy = collapser();
    expect(await policy.execute(() => 1, 'k').then(() => policy.execute(() => 2, 'k'))).toBe(2);
  });

  it('do not share across keys or instances', async () => {
    const [one, other] = [collapser(), collapser()];
    const calls = [one.execute(() => 1, 'a'), one.execute(() => 2, 'b'), other.execute(() => 3, 'a')];
    expect(await Promise.all(calls)).toEqual([1, 2, 3]);
  });

  it('say where their value came from', async () => {
    const policy = collapser();
    const [leader] = await Promise.all([policy.executeDetailed(() => 1, 'k'), policy.execute(() => 2, 'k')]);
    expect(leader).toEqual({ value: 1, source: 'load', shared: true, stale: false });
    const [, follower] = await Promise.all([
      policy.execute(() => 1, 'k'),
      policy.executeDetailed(() => 2, 'k'),
    ]);
    expect(follower).toEqual({ value: 1, source: 'joined', shared: true, stale: false });
    expect(await policy.executeDetailed(() => 3, 'k')).toMatchObject({ source: 'load', shared: false });
  });
});

describe('ending joining', () => {
  it.each(['forget', 'invalidate'])('after %s, A ends and a newcomer still joins B', async (method) => {
    const policy = collapser();
    const load = gatedLoad();
    const a = policy.execute(load, 'k');
    await policy[method]('k');
    const b = policy.execute(load, 'k');
    load.runs[0].resolve('A');
    expect(await a).toBe('A');
    const newcomer = policy.execute(load, 'k');
    load.runs[1].resolve('B');
    expect([await b, await newcomer, load.runs.length]).toEqual(['B', 'B', 2]);
  });

  it('joinWindow closes a flight without ending it', async () => {
    const policy = collapser({ joinWindow: 100 });
    const load = gatedLoad();
    const calls = [policy.execute(load, 'k')];
    await advance(99);
    calls.push(policy.execute(load, 'k'));
    await advance(1);
    calls.push(policy.execute(load, 'k'));
    for (const [index, run] of load.runs.entries()) run.resolve(index);
    expect(await Promise.all(calls)).toEqual([0, 0, 1]);
  });

  it('refresh starts a flight that later callers join', async () => {
    const policy = collapser();
    const load = gatedLoad();
    const calls = ['k', { operationKey: 'k', refresh: true }, 'k'].map((context) =>
      policy.execute(load, context),
    );
    for (const [index, run] of load.runs.entries()) run.resolve(index);
    expect(await Promise.all(calls)).toEqual([0, 1, 1]);
  });

  it("invalidateTag closes a flight that carries the tag, a follower's too", async () => {
    const policy = collapser();
    const load = gatedLoad();
    for (const key of ['a', 'b']) policy.execute(load, key);
    policy.execute(load, { operationKey: 'a', tags: ['t'] });
    await policy.invalidateTag('t');
    for (const key of ['a', 'b']) policy.execute(load, key);
    expect(load.runs.map((run) => run.context.operationKey)).toEqual(['a', 'b', 'a']);
  });
});

describe('timeout', () => {
  it('fails a hung flight for all, aborts it and frees the key', async () => {
    const policy = collapser({ timeout: 50 });
    const load = gatedLoad();
    const calls = [policy.execute(load, 'k'), policy.executeDetailed(load, 'k')].map(track);
    await advance(50);
    const { error } = calls[0];
    expect(error).toBeInstanceOf(FlightTimeoutError);
    expect(isTaskCancelledError(error)).toBe(true);
    expect(calls[1].error).toBe(error);
    expect(load.runs[0].context.signal.reason).toBe(error);
    load.runs[0].reject(new Error('late'));
    expect(await policy.execute(() => 'anew', 'k')).toBe('anew');
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('clone', () => {
  it('gives each caller, the leader too, its own copy', async () => {
    const policy = collapser({ clone: true });
    const original = { items: [1] };
    const mutated = policy.execute(() => original, 'k').then((copy) => copy.items.push(2));
    const other = policy.execute(() => original, 'k');
    await mutated;
    expect([await other, original]).toEqual([{ items: [1] }, { items: [1] }]);
    expect(await other).not.toBe(original);
  });

  it('takes a function, and names the option when a copy fails', async () => {
    expect(await collapser({ clone: (value: string) => `${value}'` }).execute(() => 'a', 'k')).toBe("a'");
    await expect(collapser({ clone: true }).execute(() => () => {}, 'k')).rejects.toThrow(/"clone"/);
  });
});

describe('events and stats', () => {
  it('follow a flight, and stop when disposed', async () => {
    const policy = collapser();
    const seen = [];
    const listeners = ['onLoad', 'onJoin', 'onSettle'].map((name) =>
      policy[name]((event) => seen.push([name, event])),
    );
    const load = gatedLoad();
    policy.execute(load, 'k');
    await advance(10);
    policy.execute(load, 'k');
    await advance(20);
    policy.execute(load, 'k');
    expect(policy.stats().inFlight).toBe(1);
    await advance(5);
    load.runs[0].resolve();
    await settle();
    expect(policy.stats()).toEqual({ calls: 3, loads: 1, joined: 2, inFlight: 0, waitTime: 30 });
    for (const listener of listeners) listener.dispose();
    await policy.execute(() => 1, 'k');
    expect(seen).toEqual([
      ['onLoad', { key: 'k' }],
      ['onJoin', { key: 'k' }],
      ['onJoin', { key: 'k' }],
      ['onSettle', { key: 'k', ending: 'success', error: undefined, callers: 3, duration: 35 }],
    ]);
  });

  it('report a listener that throws or rejects, and harm no call', async () => {
    const policy = collapser();
    const troubles = troublesOf(policy);
    policy.onLoad(() => {
      throw new Error('thrown');
    });
    policy.onSettle(() => Promise.reject(new Error('rejected')));
    expect(await policy.execute(() => 1, 'k')).toBe(1);
    await settle();
    expect(troubles.map(({ kind, error }) => [kind, error.message])).toEqual([
      ['listener', 'thrown'],
      ['listener', 'rejected'],
    ]);
  });

  it('warn once per kind when nobody listens to onError', async () => {
    const policy = collapser();
    policy.onLoad(() => {
      throw new Error('boom');
    });
    const warnings = await warningsDuring(() =>
      Promise.all(['a', 'b'].map((key) => policy.execute(() => 1, key))),
    );
    expect(warnings).toEqual([expect.stringContaining('boom')]);
  });
});

it.each([
  ['timeout', 0],
  ['timeout', 2 ** 31],
  ['timeout', '5'],
  ['joinWindow', -1],
  ['joinWindow', Number.NaN],
  ['whenAbandoned', 'stop'],
  ['clone', 1],
  ['keyStrategy', {}],
  ['lockProvider', {}],
  ['leaseTtl', 1],
  ['lockTimeout', null],
  ['onLockFailure', 'ignore'],
  ['serializer', {}],
  ['timeOut', 5],
])('refuses %s: %o, and names the option', (name, value) => {
  expect(() => collapser({ [name]: value })).toThrow(`"${name}"`);
});
