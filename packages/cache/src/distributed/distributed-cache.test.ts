import { EventEmitter } from 'node:events';
import Keyv6 from 'keyv';
import Keyv5 from 'keyv5';
import { describe, expect, it, vi } from 'vitest';
import { distributedCache, InvalidationError, memoryLock } from '../../../../src/index.ts';
import { advance, gatedLoad, settle, times, track, useFakeTime } from '../../../core/test/gates.ts';
import { mapStore, pipeline } from '../../test/stores.ts';

useFakeTime();

describe.each([
  ['Keyv 5', Keyv5],
  ['Keyv 6', Keyv6],
])('on %s', (_, Keyv) => {
  it('a hit equals the load', async () => {
    const { policy } = pipeline('CD', { store: new Keyv() });
    const value = {
      at: new Date(5),
      map: new Map([[1n, new Set([Number.NaN])]]),
      bytes: Buffer.from('a'),
      none: undefined,
      self: {},
    };
    value.self = value;
    await policy.execute(() => value, 'k');
    const hit = await policy.executeDetailed(() => 'never', 'k');
    expect(hit).toStrictEqual({ value, source: 'distributed', shared: false, stale: false });
    expect(hit.value).not.toBe(value);
  });

  it.each(['rejecting', 'emitting an error'])(
    'an adapter that fails by %s is reported, and fails invalidate',
    async (how) => {
      const adapter = new EventEmitter();
      const fail = async () => {
        if (how === 'rejecting') throw new Error('down');
        adapter.emit('error', new Error('down'));
      };
      Object.assign(adapter, { opts: {}, get: fail, set: fail, delete: fail, clear: fail, has: fail });
      const { policy, troubles } = pipeline('CD', { store: new Keyv({ store: adapter }) });
      expect(await policy.execute(() => 'value', 'k')).toBe('value');
      expect(troubles).toMatchObject(times(2, () => ({ kind: 'store', error: { message: 'down' } })));
      await expect(policy.invalidate('k')).rejects.toBeInstanceOf(InvalidationError);
      await expect(policy.invalidateTag('t')).rejects.toBeInstanceOf(InvalidationError);
    },
  );

  it('garbage under Keyv itself is reported and overwritten', async () => {
    const map = new Map();
    const { policy, troubles } = pipeline('CD', { store: new Keyv({ store: map }) });
    await policy.execute(() => 'first', 'k');
    for (const [key, row] of map)
      map.set(key, typeof row === 'string' ? '{oops' : { ...row, value: '{oops' });
    expect([await policy.execute(() => 'second', 'k'), await policy.execute(() => 'third', 'k')]).toEqual([
      'second',
      'second',
    ]);
    expect(troubles).toHaveLength(1);
  });
});

it.each([
  'garbage',
  '',
  42,
  { value: 1 },
  'onefold:1[1,2',
  'onefold:1["a"]\n1',
  'onefold:1[9e15,9e15,9e15]\n{"cut',
  'onefold:2[9e15,9e15,9e15]\n1',
  'onefold:10[9e15,9e15,9e15]\n1',
])('treats the entry %o as a reported miss, and replaces it', async (value) => {
  const { policy, store, troubles } = pipeline('CD');
  store.data.set('onefold:k', { value, expires: Infinity });
  expect([await policy.execute(() => 'loaded', 'k'), await policy.execute(() => 'never', 'k')]).toEqual([
    'loaded',
    'loaded',
  ]);
  expect(troubles).toMatchObject([{ kind: 'corrupt-entry', key: 'k' }]);
});

it('gives a class instance to its caller, does not store it, and says why', async () => {
  const { policy, store, troubles } = pipeline('CD');
  const value = { owner: new (class User {})() };
  expect(await policy.execute(() => value, 'k')).toBe(value);
  expect(store.data.size).toBe(0);
  expect(troubles[0].error.message).toMatch(/value\.owner is an instance of User.*"serializer"/);
});

it('uses a custom serializer, and keeps namespaces apart', async () => {
  const store = mapStore();
  const serializer = { serialize: (value) => `<${value}>`, deserialize: (text) => text };
  const [one, other] = ['a', 'a:b'].map((namespace) =>
    distributedCache({ store, ttl: 1000, namespace, serializer }),
  );
  await one.execute(() => 1, 'b:c');
  expect([await other.execute(() => 2, 'c'), await one.execute(() => 3, 'b:c')]).toEqual([2, '<1>']);
});

it('waits once for a silent store, then stops asking it, then finds it again', async () => {
  const { policy, store, troubles } = pipeline('CD', { distributed: { storeTimeout: 50 } });
  store.hold('get', 'set');
  const load = vi.fn(() => 'value');
  const calls = times(50, (index) => track(policy.execute(load, `k${index % 5}`)));
  await advance(50);
  expect(calls.every((call) => call.value === 'value')).toBe(true);
  expect([load.mock.calls.length, troubles.length, troubles[0].kind]).toEqual([5, 5, 'store']);

  await policy.execute(load, 'k');
  expect(store.log).toHaveLength(5);

  store.stopHolding();
  await advance(1000);
  await policy.execute(load, 'k');
  expect((await policy.executeDetailed(load, 'k')).source).toBe('distributed');
  expect(vi.getTimerCount()).toBe(0);
});

it('refuses a missing store by name', () => {
  expect(() => distributedCache({ ttl: 1 })).toThrow('"store"');
});

describe.each([
  ['a relay', memoryLock],
  ['polling', () => ({ ...memoryLock(), relay: undefined })],
])('behind a lock with %s', (_, makeLock) => {
  function fleetOf(size, options = {}) {
    const [store, lockProvider] = [mapStore(), makeLock()];
    const members = times(size, () =>
      pipeline('MCD', { store, collapse: { lockProvider, leaseTtl: 300 }, ...options }),
    );
    return { store, lockProvider, members, load: gatedLoad() };
  }

  it('a miss loads once for all, and a hit is one read and no lock', async () => {
    const { store, lockProvider, members, load } = fleetOf(4, { memory: { ttl: 60_000 } });
    const calls = members.slice(1).map(({ policy }) => track(policy.execute(load, 'k')));
    await settle();
    load.runs[0].resolve('value');
    await advance(100);
    expect([calls.map((call) => call.value), load.runs.length]).toEqual([times(3, () => 'value'), 1]);

    store.log.length = 0;
    await lockProvider.tryAcquire('onefold:k', 'somebody', 100);
    expect([await members[0].policy.execute(load, 'k'), store.log]).toEqual(['value', ['get']]);
    await advance(900);
    for (const { M } of members) expect(await M.execute(() => 'expired', 'k')).toBe('expired');
  });

  it('a leader invalidated from another process leaves no write, at any layer', async () => {
    const { store, members, load } = fleetOf(2);
    const waiting = members[1].policy.execute(load, 'k');
    await settle();
    await members[0].policy.invalidate('k');
    load.runs[0].resolve('old');
    expect([await waiting, store.log.includes('set')]).toEqual(['old', false]);
    expect(await members[1].policy.execute(() => 'new', 'k')).toBe('new');
  });

  it('a leader that loses its lease during the write deletes it again', async () => {
    const { store, members } = fleetOf(2);
    store.hold('set');
    const waiting = members[1].policy.execute(() => 'old', 'k');
    await settle();
    await members[0].policy.invalidate('k');
    store.held[0].finish();
    await waiting;
    expect(store.data.size).toBe(0);
  });

  it.each(['ttl 0', 'not serializable', 'write fails'])('the lock is released at once: %s', async (fault) => {
    const { store, lockProvider, members } = fleetOf(1, { both: { ttl: fault === 'ttl 0' ? 0 : 1000 } });
    if (fault === 'write fails') store.set = () => Promise.reject(new Error('full'));
    await members[0].policy.execute(() => (fault === 'not serializable' ? () => {} : 1), 'k');
    expect([await lockProvider.tryAcquire('onefold:k', 'next', 10), store.data.size]).toEqual([true, 0]);
  });

  it('a background refresh runs once for the whole fleet', async () => {
    const { members, load } = fleetOf(3, { both: { staleWhileRevalidate: 5000 } });
    const everywhere = () => Promise.all(members.map(({ policy }) => policy.execute(load, 'k')));
    await members[0].policy.execute(() => 'old', 'k');
    await everywhere();
    await advance(1000);
    expect(await everywhere()).toEqual(['old', 'old', 'old']);
    await settle();
    load.runs[0].resolve('new');
    await advance(100);
    expect([await everywhere(), load.runs.length]).toEqual([['new', 'new', 'new'], 1]);
  });

  it('caches in different namespaces do not share a load', async () => {
    const lockProvider = makeLock();
    const policies = ['a', 'b'].map(
      (namespace) => pipeline('CD', { collapse: { lockProvider }, distributed: { namespace } }).policy,
    );
    expect(await Promise.all(policies.map((policy, index) => policy.execute(() => index, 'k')))).toEqual([
      0, 1,
    ]);
  });
});

it('refuses a bare memcache adapter, which cannot read what it did not get from a Keyv', () => {
  const store = Object.assign(new (class KeyvMemcache extends EventEmitter {})(), mapStore());
  expect(() => distributedCache({ store, ttl: 1 })).toThrow('pass new Keyv({ store })');
});
