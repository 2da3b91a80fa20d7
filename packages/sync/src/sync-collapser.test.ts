import { type Observable, observables } from '@onefold/core/observer';
import { describe, expect, it, vi } from 'vitest';
import { SelfWaitError, type TroubleEvent, wrap } from '../../../src/index.ts';
import { syncCollapser, wrapSync } from './index.ts';

describe('in one thread', () => {
  it('calls that do not overlap each load, and get the very value or error', () => {
    const policy = syncCollapser();
    const value = {};
    const error = new Error('no');
    const fail = () => {
      throw error;
    };
    expect(policy.execute(() => value, 'k')).toBe(value);
    expect(() => policy.execute(fail, 'k')).toThrow(expect.toSatisfy((thrown) => thrown === error));
    expect(policy.executeDetailed(() => 2, 'k')).toEqual({
      value: 2,
      source: 'load',
      shared: false,
      stale: false,
    });
    expect(policy.stats()).toEqual({ calls: 3, loads: 3, joined: 0, inFlight: 0, waitTime: 0 });
  });

  it('a call without a key passes through', () => {
    const policy = syncCollapser();
    expect(policy.execute(() => policy.execute(() => 1, ''))).toBe(1);
    expect(policy.stats().calls).toBe(0);
  });

  it('keyStrategy picks the key, and the load gets the context', () => {
    const policy = syncCollapser({ keyStrategy: ({ id }) => `user:${id}` });
    const onSettle = vi.fn();
    policy.onSettle(onSettle);
    expect(policy.execute(({ id, signal }) => [id, signal.aborted], { id: 7 })).toEqual([7, false]);
    expect(onSettle.mock.calls).toEqual([
      [{ key: 'user:7', ending: 'success', error: undefined, callers: 1, duration: expect.any(Number) }],
    ]);
  });

  it('clone gives the leader a copy', () => {
    const value = { list: [1] };
    const copy = syncCollapser({ clone: true }).execute(() => value, 'k');
    expect(copy).toEqual(value);
    expect(copy.list).not.toBe(value.list);
  });

  it('an aborted signal throws its reason, and nothing loads', () => {
    const load = vi.fn();
    const signal = AbortSignal.abort(new Error('gone'));
    expect(() => syncCollapser().execute(load, { operationKey: 'k', signal })).toThrow('gone');
    expect(load).not.toHaveBeenCalled();
  });

  it('a listener that throws harms no call', () => {
    const policy = syncCollapser();
    const kinds: string[] = [];
    policy.onError(({ kind }) => kinds.push(kind));
    policy.onLoad(() => policy.execute(() => 0, 'k'));
    expect(policy.execute(() => 1, 'k')).toBe(1);
    expect(kinds).toEqual(['listener']);
  });

  it('an observer sees each call and its load', () => {
    const policy = syncCollapser();
    const observable = observables.get(policy) as Observable;
    const seen: unknown[] = [];
    observable.observe((key) => ({
      load: (run) => {
        seen.push([key, observable.flightsRunning()]);
        return run();
      },
      end: (report) => seen.push(report),
    }));
    expect(policy.execute(() => 1, 'k')).toBe(1);
    expect(() => policy.execute(() => JSON.parse('{'), 'bad')).toThrow(SyntaxError);
    expect(seen).toMatchObject([['k', 1], { source: 'load', failed: false }, ['bad', 1], { failed: true }]);
    expect(observable.flightsRunning()).toBe(0);
  });
});

describe('a load that asks for its own key', () => {
  it('gets a SelfWaitError, however it gets there', () => {
    const policy = syncCollapser();
    const twin = syncCollapser({ handle: structuredClone(policy.handle) });
    expect(() => policy.execute(() => policy.execute(() => 1, 'k'), 'k')).toThrow(SelfWaitError);
    expect(() =>
      policy.execute(() => policy.execute(() => twin.execute(() => 1, 'k'), 'other'), 'k'),
    ).toThrow(/"k"/);
    expect(() => wrapSync(policy, policy).execute(() => 1, 'k')).toThrow(SelfWaitError);
    expect(policy.stats().inFlight).toBe(0);
  });

  it('may ask another table for it', () => {
    expect(syncCollapser().execute(() => syncCollapser().execute(() => 1, 'k'), 'k')).toBe(1);
  });
});

describe('a load that returns a promise', () => {
  it.each(['k', undefined])('gets an error that points to collapser (key %s)', (key) => {
    expect(() => syncCollapser().execute(async () => 1, key)).toThrow(
      /returned a promise.*use collapser\(\)/,
    );
  });

  it('is refused before an observer can take it for an async load', () => {
    const policy = syncCollapser();
    const load = vi.fn((run) => run());
    observables.get(policy)?.observe(() => ({ load, end: () => {} }));
    expect(() => policy.execute(async () => 1, 'k')).toThrow('returned a promise');
    expect(load.mock.results).toMatchObject([{ type: 'throw' }]);
  });

  it('is not started if it is lazy', () => {
    const then = vi.fn();
    expect(() => syncCollapser().execute(() => ({ then }), 'k')).toThrow(TypeError);
    expect(then).not.toHaveBeenCalled();
  });
});

describe('a lockProvider', () => {
  it('is held for the bookkeeping, never the load', () => {
    const steps: string[] = [];
    const acquire = (key: string) => {
      steps.push(`acquire ${key}`);
      return { dispose: () => steps.push('release') };
    };
    syncCollapser({ lockProvider: { acquire } }).execute(() => steps.push('load'), 'k');
    expect(steps).toEqual(['acquire k', 'release', 'load']);
  });

  it.each([
    ['throws', () => JSON.parse('{')],
    ['returns no disposable', () => undefined],
    ['fails to release', () => ({ dispose: () => JSON.parse('{') })],
  ])('that %s is reported, and the call goes on', (_, acquire) => {
    const policy = syncCollapser({ lockProvider: { acquire } });
    const troubles: TroubleEvent[] = [];
    policy.onError((trouble) => troubles.push(trouble));
    expect(policy.execute(() => 1, 'k')).toBe(1);
    expect(troubles).toEqual([{ kind: 'lock', key: 'k', error: expect.any(Error) }]);
  });
});

describe('bad input', () => {
  const { handle } = syncCollapser({ maxFlights: 4 });

  it.each([
    [{ timeout: 0 }, 'option "timeout" must be'],
    [{ takeoverAfter: Infinity }, 'option "takeoverAfter" must be'],
    [{ maxFlights: 1.5 }, 'option "maxFlights" must be'],
    [{ maxResultSize: 2 ** 40 }, 'option "maxResultSize" must be'],
    [{ lockProvider: {} }, 'must be a SyncLockProvider'],
    [{ leaseTtl: 1 }, 'unknown option "leaseTtl"'],
    [{ handle: null }, 'option "handle" must be'],
    [{ handle: JSON.parse(JSON.stringify(handle)) }, 'JSON loses its memory'],
    [{ handle: { ...handle, format: 'onefold-sync:2' } }, 'of this release'],
    [{ handle, maxFlights: 5 }, `"maxFlights" is 5, but the handle's table has 4`],
  ])('in the options is named (%#)', (options, message) => {
    expect(() => syncCollapser(options as never)).toThrow(message);
  });

  it('in a call is named', () => {
    const policy = syncCollapser({ handle, maxFlights: 4 });
    expect(() => policy.execute(1 as never, 'k')).toThrow('needs a function');
    expect(() => policy.execute(() => 1, { operationKey: 1 as never })).toThrow('A key must be a string');
    expect(() => policy.invalidate({})).toThrow('needs a context that has a key');
    expect(() => wrap(policy as never)).toThrow('sync or stream policy');
  });
});
