import { afterEach, describe, expect, it, vi } from 'vitest';
import { collapser, LockError, memoryLock, RemoteError } from '../../../src/index.ts';
import {
  advance,
  gate,
  gatedLoad,
  settle,
  times,
  track,
  troublesOf,
  useFakeTime,
} from '../../core/test/gates.ts';

useFakeTime();
afterEach(() => vi.restoreAllMocks());

function fleetOf(size, options = {}, lockProvider = memoryLock()) {
  const members = times(size, () => collapser({ lockProvider, leaseTtl: 300, ...options }));
  const load = gatedLoad();
  const call = (index, context: unknown = 'k') => track(members[index].executeDetailed(load, context));
  const callAll = async () => {
    const calls = times(size, (index) => call(index));
    await settle();
    return calls;
  };
  return { members, load, call, callAll, lock: lockProvider, troubles: members.map(troublesOf) };
}

describe('a fleet with no cache', () => {
  it('sends one call per process to the lock, loads once, and loads anew later', async () => {
    const { load, call, callAll, lock } = fleetOf(3);
    const acquire = vi.spyOn(lock.relay, 'acquireOrFollow');
    times(100, () => call(0));
    await settle();
    expect(acquire).toHaveBeenCalledTimes(1);
    const calls = await callAll();
    load.runs[0].resolve(new Date(1));
    await settle();
    expect(calls[2].value).toEqual({ value: new Date(1), source: 'fleet', shared: true, stale: false });
    expect(load.runs).toHaveLength(1);
    call(1);
    await settle();
    expect(load.runs).toHaveLength(2);
  });

  it('tells a lone leader whether another process shared its load', async () => {
    for (const size of [1, 2]) {
      const { load, callAll } = fleetOf(size);
      const [leader] = await callAll();
      load.runs[0].resolve(1);
      await settle();
      expect(leader.value).toMatchObject({ source: 'load', shared: size === 2 });
    }
  });

  it('hands a failure to the others as a RemoteError', async () => {
    const { load, callAll } = fleetOf(3);
    const calls = await callAll();
    const error = Object.assign(new RangeError('broken'), { code: 'E_UP' });
    load.runs[0].reject(error);
    await settle();
    expect(calls[0].error).toBe(error);
    expect(calls[1].error).toBeInstanceOf(RemoteError);
    expect(calls[2].error).toMatchObject({ name: 'RangeError', message: 'broken', code: 'E_UP' });
    expect(load.runs).toHaveLength(1);
  });

  it('hands over at once when the leader gives up, though its load hangs', async () => {
    const { load, call } = fleetOf(2);
    const controller = new AbortController();
    call(0, { operationKey: 'k', signal: controller.signal });
    const follower = call(1);
    await settle();
    controller.abort();
    await settle();
    load.runs[1].resolve('second');
    await settle();
    expect(follower.value).toMatchObject({ value: 'second', source: 'load' });
    expect(vi.getTimerCount()).toBe(0);
  });

  it('sends followers off side by side when the result cannot be serialized', async () => {
    const { load, callAll, troubles } = fleetOf(3);
    await callAll();
    load.runs[0].resolve(new (class User {})());
    await settle();
    expect(load.runs).toHaveLength(3);
    expect(troubles[0]).toMatchObject([{ kind: 'not-shareable' }]);
  });

  it('renews the lease through a long load', async () => {
    const { load, callAll } = fleetOf(2);
    await callAll();
    await advance(1500);
    expect(load.runs).toHaveLength(1);
  });

  it('gets the outcome by polling when no wake-up arrives', async () => {
    const lock = memoryLock();
    lock.relay.watch = () => ({ dispose() {} });
    const { load, callAll } = fleetOf(2, {}, lock);
    const calls = await callAll();
    load.runs[0].resolve('value');
    await advance(30);
    expect([calls[1].value.value, load.runs.length]).toEqual(['value', 1]);
  });

  it('gets the outcome of a leader that finishes between its two questions', async () => {
    const { load, callAll, lock } = fleetOf(2);
    const calls = await callAll();
    const { acquireOrFollow } = lock.relay;
    lock.relay.acquireOrFollow = async (...args) => {
      load.runs[0].resolve('value');
      await settle();
      return acquireOrFollow(...args);
    };
    await advance(30);
    await settle();
    expect([calls[1].value.value, load.runs.length]).toEqual(['value', 1]);
    expect(await lock.tryAcquire('k', 'test', 10)).toBe(true);
  });

  it('loads in turn on a provider that has no relay', async () => {
    const { load, callAll } = fleetOf(2, {}, { ...memoryLock(), relay: undefined });
    await callAll();
    await advance(100);
    expect(load.runs).toHaveLength(1);
    load.runs[0].resolve();
    await advance(30);
    expect(load.runs).toHaveLength(2);
  });

  it.each([
    ['invalidate', (policy) => policy.invalidate('k'), 'k'],
    ['invalidateTag', (policy) => policy.invalidateTag('t'), 'k'],
    ['refresh', () => {}, { operationKey: 'k', refresh: true }],
  ])("does not take another process's older load after %s", async (_, act, context) => {
    const { members, load, call } = fleetOf(2);
    const old = call(0, { operationKey: 'k', tags: ['t'] });
    await advance(5);
    await act(members[1]);
    await advance(5);
    const fresh = call(1, context);
    await settle();
    load.runs[0].resolve('old');
    await settle();
    load.runs[1].resolve('new');
    await settle();
    expect([old.value.value, fresh.value.value]).toEqual(['old', 'new']);
  });

  it('does not take an older load after invalidateTag, though its release was slow to land', async () => {
    const [lock, landing] = [memoryLock(), gate()];
    const releaseWith = (...args) => landing.promise.then(() => lock.relay.releaseWith(...args));
    const { members, load, call } = fleetOf(2, {}, { ...lock, relay: { ...lock.relay, releaseWith } });
    call(0, { operationKey: 'k', tags: ['t'] });
    await advance(5);
    await members[1].invalidateTag('t');
    load.runs[0].resolve('old');
    await advance(50);
    const fresh = call(1);
    await settle();
    landing.resolve();
    await settle();
    load.runs[1].resolve('new');
    await settle();
    expect(fresh.value.value).toBe('new');
  });

  it('takes the lease from its own older flight for a refresh, which is no trouble', async () => {
    const { load, call, troubles } = fleetOf(2);
    const old = call(0);
    await settle();
    const follower = call(1);
    const fresh = call(0, { operationKey: 'k', refresh: true });
    await settle();
    load.runs[0].resolve('old');
    await settle();
    load.runs[1].resolve('new');
    await advance(30);
    expect([old.value.value, follower.value.value, fresh.value.value]).toEqual(['old', 'old', 'new']);
    expect(troubles.flat()).toEqual([]);
  });

  it('does not rejoin its own forgotten flight through the lock', async () => {
    const { members, load, call } = fleetOf(1);
    call(0);
    await settle();
    members[0].forget('k');
    call(0);
    await settle();
    expect(load.runs).toHaveLength(2);
  });

  it("reports a lost lease, and leaves the new owner's alone", async () => {
    const { load, call, lock, troubles } = fleetOf(1);
    const leader = call(0);
    await settle();
    await lock.revoke('k');
    await lock.tryAcquire('k', 'new owner', 1000);
    load.runs[0].resolve('value');
    await settle();
    expect(leader.value.value).toBe('value');
    expect(troubles[0]).toMatchObject([{ kind: 'lease-lost', key: 'k' }]);
    expect(await lock.release('k', 'new owner')).toBe(true);
  });
});

describe.each([
  ['rejects', () => Promise.reject(new Error('down'))],
  [
    'throws',
    () => {
      throw new Error('down');
    },
  ],
  ['never answers', () => new Promise(() => {})],
  ['stays taken', async () => false],
])('a lock that %s', (_, tryAcquire) => {
  const lock = () => ({ ...memoryLock(), relay: undefined, tryAcquire });

  it('costs one load per process, and is reported', async () => {
    const { load, callAll, troubles } = fleetOf(2, { lockTimeout: 100 }, lock());
    await Promise.all([callAll(), callAll()]);
    await advance(100);
    expect(load.runs).toHaveLength(2);
    expect(troubles[1]).toMatchObject([{ kind: 'lock', error: expect.any(LockError) }]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it("fails the call with onLockFailure: 'throw'", async () => {
    const { load, call } = fleetOf(1, { lockTimeout: 100, onLockFailure: 'throw' }, lock());
    const result = call(0);
    await advance(100);
    expect([result.error, load.runs]).toEqual([expect.any(LockError), []]);
  });
});

it('releases a lease that is granted after it gave up', async () => {
  const lock = memoryLock();
  const slow = gate();
  const tryAcquire = (...args) => slow.promise.then(() => lock.tryAcquire(...args));
  fleetOf(1, { lockTimeout: 100 }, { ...lock, relay: undefined, tryAcquire }).call(0);
  await advance(100);
  slow.resolve();
  await settle();
  expect(await lock.tryAcquire('k', 'test', 10)).toBe(true);
});

it('releases a lease whose grant was lost on the way back', async () => {
  const lock = memoryLock();
  const tryAcquire = (...args) => lock.tryAcquire(...args).then(() => Promise.reject(new Error('cut')));
  fleetOf(1, {}, { ...lock, relay: undefined, tryAcquire }).call(0);
  await settle();
  expect(await lock.tryAcquire('k', 'test', 10)).toBe(true);
});

it('rejects invalidate when the lease cannot be revoked', async () => {
  const { members } = fleetOf(1, {}, { ...memoryLock(), revoke: () => Promise.reject(new Error('down')) });
  await expect(members[0].invalidate('k')).rejects.toThrow(/invalidate "k".*down/);
});
