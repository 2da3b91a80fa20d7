import Keyv from 'keyv';
import Keyv5 from 'keyv5';
import { describe, expect, it, vi } from 'vitest';
import {
  type BusSubscriber,
  collapser,
  InvalidationError,
  memoryCache,
  memoryLock,
  wrap,
} from '../../../src/index.ts';
import { advance, gatedLoad, settle, times, troublesOf, useFakeTime } from '../../core/test/gates.ts';
import { EVERY_ORDER, mapStore, pipeline, testBus } from '../test/stores.ts';

useFakeTime();

describe.each(EVERY_ORDER)('in %s', (order) => {
  it('peek neither joins a load nor starts one, and says when a value is stale', async () => {
    const { policy } = pipeline(order, { both: { staleWhileRevalidate: 500, staleIfError: 5000 } });
    const load = gatedLoad();
    const call = policy.execute(load, 'k');
    await settle();
    expect(await policy.peek('k')).toBeUndefined();
    load.runs[0].resolve(null);
    await call;
    expect(await policy.peek('k')).toMatchObject({ value: null, stale: false });
    await advance(1200);
    expect(await policy.peek('k')).toMatchObject({ value: null, stale: true });
    await advance(500);
    expect(await policy.peek('k')).toBeUndefined();
    expect(policy.stats()).toMatchObject({ calls: 1, loads: 1 });
  });

  it('set reaches every cache, and beats a running load', async () => {
    const { policy, M, D } = pipeline(order);
    const load = gatedLoad();
    const call = policy.execute(load, 'k');
    await settle();
    await policy.set('k', 'given');
    load.runs[0].resolve('old');
    expect(await call).toBe('old');
    const caches = Object.entries({ M, D }).filter(([letter]) => order.includes(letter));
    for (const [, cache] of caches) expect((await cache.peek('k'))?.value).toBe('given');
  });

  it('clear empties it, and closes a running load', async () => {
    const { policy } = pipeline(order, { store: new Keyv() });
    await policy.execute(() => 'old', 'stored');
    const load = gatedLoad();
    const call = policy.execute(load, 'running');
    await settle();
    await policy.clear();
    const late = policy.execute(() => 'new', 'running');
    load.runs[0].resolve('old');
    expect([await call, await late]).toEqual(['old', 'new']);
    for (const key of ['stored', 'running']) expect(await policy.execute(() => 'new', key)).toBe('new');
  });
});

describe('set', () => {
  it('rejects if the store refuses, and leaves neither value', async () => {
    const store = mapStore();
    const { policy } = pipeline('MCD', { store });
    await policy.execute(() => 'old', 'k');
    const cause = new Error('full');
    store.set = () => Promise.reject(cause);
    await expect(policy.set('k', 'new')).rejects.toMatchObject({ name: 'InvalidationError', cause });
    expect(await policy.peek('k')).toBeUndefined();
  });

  it('rejects a value that cannot be stored, and a promise', async () => {
    const { policy } = pipeline('MCD');
    await policy.set('k', 'old');
    await expect(policy.set('k', Promise.resolve(1))).rejects.toThrow('await it first');
    await expect(policy.set({}, 1)).rejects.toThrow('set() needs a context that has a key');
    expect((await policy.peek('k'))?.value).toBe('old');
    await expect(policy.set('k', { run() {} })).rejects.toThrow(/Could not set "k".*run/);
    expect(await policy.peek('k')).toBeUndefined();
  });

  it('with a ttl of 0 only invalidates', async () => {
    const { policy } = pipeline('MCD', { distributed: { ttl: (value) => (value === null ? 0 : 1000) } });
    await policy.set('k', 'old');
    await policy.set('k', null);
    expect(await policy.peek('k')).toBeUndefined();
  });

  it("replaces other processes' memory copies, and two at once agree", async () => {
    const [store, bus] = [mapStore({ withTickets: true }), testBus()];
    const members = times(3, () => pipeline('MCD', { store, memory: { bus } }).policy);
    const readAll = () => Promise.all(members.map((policy) => policy.execute(() => 'loaded', 'k')));
    await readAll();
    await members[0].set('k', 'one');
    expect(await readAll()).toEqual(['one', 'one', 'one']);
    await Promise.all([members[0].set('k', 'two'), members[1].set('k', 'three')]);
    expect(await readAll()).toEqual(['three', 'three', 'three']);
  });

  it('says that a policy with no cache keeps nothing', async () => {
    const policy = collapser();
    const troubles = troublesOf(policy);
    await policy.set('k', 1);
    expect(troubles.map(({ error }) => error.message)).toEqual([expect.stringContaining('has no cache')]);
  });
});

describe('a list', () => {
  it('goes over the bus in a few short messages', async () => {
    const bus = testBus();
    const [writer, reader] = times(2, () => memoryCache({ ttl: 1000, bus }));
    const keys = times(1000, (index) => `key:${index}`);
    for (const key of [...keys, 'kept']) await reader.set(key, 'old');
    bus.sent.length = 0;
    await writer.invalidate(keys);
    expect(reader.stats().entries).toBe(1);
    expect(bus.sent.map((message) => message.length < 8000)).toEqual(times(5, () => true));
  });

  it('with one bad item changes nothing, and an empty one does nothing', async () => {
    const { policy, store } = pipeline('MCD');
    await policy.set({ operationKey: 'k', tags: ['t'] }, 1);
    store.log.length = 0;
    await expect(policy.invalidate(['k', 7])).rejects.toThrow(TypeError);
    await expect(policy.invalidateTag(['t', ''])).rejects.toThrow(TypeError);
    await Promise.all([policy.invalidate([]), policy.invalidateTag([])]);
    expect([(await policy.peek('k'))?.value, store.log]).toEqual([1, []]);
  });
});

describe('clear', () => {
  it('reaches the memory of its own namespace only', async () => {
    const [store, bus] = [new Keyv(), testBus()];
    const join = (namespace) =>
      pipeline('MCD', { store, memory: { bus }, distributed: { namespace } }).policy;
    const members = [join('users'), join('users'), join('orders'), memoryCache({ ttl: 1000, bus })];
    for (const policy of members) await policy.execute(() => 'old', 'k');
    await members[0].clear();
    expect(members.map((policy) => policy.stats().entries)).toEqual([0, 0, 1, 1]);
  });

  it('costs a hit nothing', async () => {
    const store = new Keyv();
    const { policy } = pipeline('CD', { store });
    await policy.clear();
    await policy.execute(() => 1, 'k');
    const get = vi.spyOn(store, 'get');
    await policy.execute(() => 2, 'k');
    expect(get).toHaveBeenCalledTimes(1);
  });

  const unlisted = () => {
    const rows = new Map();
    return {
      get: (key) => rows.get(key),
      set: rows.set.bind(rows),
      delete: rows.delete.bind(rows),
      has: rows.has.bind(rows),
      clear() {},
    };
  };
  it.each([
    ['a store', () => pipeline('MCD').policy],
    ['a Keyv', () => pipeline('MCD', { store: new Keyv({ store: unlisted() }) }).policy],
    ['a lock', () => wrap(collapser({ lockProvider: { ...memoryLock(), revokeAll: undefined } }))],
  ])('says what to use with %s that cannot do it', async (_what, make) => {
    const error = await make()
      .clear()
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InvalidationError);
    expect(error.message).toContain('invalidateTag');
  });
});

describe('with what users bring', () => {
  it.each([Keyv, Keyv5])("clear neither parses nor deletes a stranger's rows", async (Version) => {
    const strangers = [
      ['greeting', 'hello'],
      ['session', '{"expires":1}'],
    ];
    const rows = new Map(strangers);
    const { policy } = pipeline('CD', { store: new Version({ store: rows, namespace: '' }) });
    await policy.set('k', 1);
    await policy.clear();
    expect([await policy.peek('k'), [...rows].slice(0, 2)]).toEqual([undefined, strangers]);
  });

  it("clear never calls a store's own clear", async () => {
    const store = new Map([['foreign', 'kept']]);
    await expect(pipeline('D', { store }).policy.clear()).rejects.toThrow('deletePrefix');
    expect(store.get('foreign')).toBe('kept');
  });

  it('clear works on a store that is full', async () => {
    const store = new Keyv();
    const { policy, troubles } = pipeline('CD', { store });
    await policy.set('k', 1);
    await policy.set('j', 1);
    vi.spyOn(store, 'set').mockRejectedValue(new Error('OOM'));
    await policy.clear();
    expect([await policy.peek('k'), troubles[0].error.message]).toEqual([undefined, 'OOM']);
  });

  it("another library's extra argument is refused", async () => {
    const { policy } = pipeline('M');
    await expect(policy.set('k', 1, 5000)).rejects.toThrow('"ttl" function');
    await expect(policy.clear('k')).rejects.toThrow('invalidate()');
  });

  it("a collapser's clone covers peek and set", async () => {
    const { policy } = pipeline('CM', { collapse: { clone: true } });
    const given = { count: 1 };
    await policy.set('k', given);
    given.count++;
    (await policy.peek('k')).value.count++;
    expect(await policy.execute(() => 0, 'k')).toEqual({ count: 1 });
  });

  it('a set at start-up waits for the bus, and with no store one that memory cannot keep rejects', async () => {
    let subscriber: BusSubscriber;
    const subscribe = (given) => {
      subscriber = given;
      return { dispose() {} };
    };
    const { policy } = pipeline('M', { memory: { bus: { publish: async () => {}, subscribe } } });
    const warming = policy.set('k', 1);
    subscriber.onConnect();
    await warming;
    expect((await policy.peek('k'))?.value).toBe(1);
    subscriber.onDisconnect(new Error('down'));
    await expect(policy.set('k', 2)).rejects.toThrow('bus is not connected');
  });
});
