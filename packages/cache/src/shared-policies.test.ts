// A policy that is in several wraps does in each what it would do if that were its only one.
import { ConstantBackoff } from 'cockatiel';
import { describe, expect, it, vi } from 'vitest';
import { collapser, distributedCache, memoryCache, memoryLock, wrap } from '../../../src/index.ts';
import { advance, gatedLoad, settle, troublesOf, useFakeTime } from '../../core/test/gates.ts';
import { mapStore, testBus } from '../test/stores.ts';

useFakeTime();

const inStore = (options = {}) => distributedCache({ store: mapStore(), ttl: 1000, ...options });
const down = () => vi.fn(() => Promise.reject(new Error('down')));

describe('a setting of one wrap', () => {
  const stale = { ttl: 1000, staleIfError: 60_000 };

  /** Two wraps around one cache. Only `other` has a second cache, with these options. */
  async function twoWraps(kind, options) {
    const [shared, second] =
      kind === 'memory'
        ? [memoryCache(stale), inStore({ ...stale, ...options })]
        : [inStore(stale), memoryCache({ ...stale, ...options })];
    const plain = wrap(shared, collapser());
    const other = kind === 'memory' ? wrap(shared, collapser(), second) : wrap(second, collapser(), shared);
    troublesOf(other);
    await plain.execute(() => 'old', 'plain');
    await other.execute(() => 'old', 'other');
    await advance(1000);
    return { plain, other };
  }

  it.each(['memory', 'store'])('staleWhen holds there alone, around a shared %s', async (kind) => {
    const { plain, other } = await twoWraps(kind, { staleWhen: () => false });
    await expect(other.execute(down(), 'other')).rejects.toThrow('down');
    expect(await plain.execute(down(), 'plain')).toBe('old');
  });

  it.each(['memory', 'store'])('staleBackoff holds there alone, around a shared %s', async (kind) => {
    const { plain, other } = await twoWraps(kind, { staleBackoff: new ConstantBackoff(5000) });
    const [ofPlain, ofOther] = [down(), down()];
    for (let round = 0; round < 3; round++) {
      expect(await plain.execute(ofPlain, 'plain')).toBe('old');
      expect(await other.execute(ofOther, 'other')).toBe('old');
      await settle();
    }
    expect([ofPlain.mock.calls.length, ofOther.mock.calls.length]).toEqual([3, 1]);
  });

  it('waitUntil is given the work of its own wrap, and of no other', async () => {
    const memory = memoryCache({ ttl: 1000, staleWhileRevalidate: 60_000 });
    const [first, second] = [vi.fn(), vi.fn()];
    const wraps = [undefined, first, second].map((waitUntil) => wrap(memory, collapser({ waitUntil })));
    const given = [];
    for (const [index, policy] of wraps.entries()) {
      await policy.execute(() => 'old', `key ${index}`);
      await advance(1000);
      vi.clearAllMocks();
      await policy.execute(() => 'new', `key ${index}`);
      await settle();
      given.push([first, second].map(({ mock }) => mock.calls.length > 0));
    }
    expect(given).toEqual([
      [false, false],
      [true, false],
      [false, true],
    ]);
  });

  it("a collapser's lock is taken by its own wrap alone", async () => {
    const lockProvider = memoryLock();
    const acquire = vi.spyOn(lockProvider.relay, 'acquireOrFollow');
    const store = inStore();
    const locked = wrap(collapser({ lockProvider }), store);
    await wrap(collapser(), store).execute(() => 1, 'a');
    expect(acquire).not.toHaveBeenCalled();
    await locked.execute(() => 1, 'b');
    expect(acquire).toHaveBeenCalled();
  });

  it("a collapser's clone copies what its own wrap peeks at, and nothing else", async () => {
    const memory = memoryCache({ ttl: 1000 });
    const [cloning, plain] = [wrap(collapser({ clone: true }), memory), wrap(collapser(), memory)];
    const value = { id: 1 };
    await plain.execute(() => value, 'k');
    expect((await plain.peek('k')).value).toBe(value);
    expect((await cloning.peek('k')).value).not.toBe(value);
  });

  it("a cache's tags are not put on the values of a wrap without that cache", async () => {
    const store = inStore();
    wrap(memoryCache({ ttl: 1000, tags: ['users'] }), store);
    const plain = wrap(collapser(), store);
    await plain.execute(() => 'old', 'k');
    await plain.invalidateTag('users');
    expect(await plain.execute(() => 'new', 'k')).toBe('old');
  });
});

describe.each([
  ['from the result', (user) => [`user:${user.id}`]],
  ['in a list', ['user:7']],
])("a cache's tags, given %s,", (_how, tags) => {
  const bases = {
    collapser: () => collapser(),
    'collapser with a lock': () => collapser({ lockProvider: memoryLock() }),
    store: () => wrap(collapser(), inStore()),
    'store and lock': () => wrap(collapser({ lockProvider: memoryLock() }), inStore()),
    memory: () => wrap(memoryCache({ ttl: 1000 }), collapser()),
  };
  const [old, current] = [() => ({ id: 7, name: 'old' }), () => ({ id: 7, name: 'new' })];

  describe.each(Object.keys(bases))('around a shared %s', (name) => {
    const build = () => {
      const base = bases[name]();
      return { base, hot: wrap(memoryCache({ ttl: 1000, tags }), base) };
    };

    it('are on a value whose load another wrap led', async () => {
      const { base, hot } = build();
      await Promise.all([base.execute(old, 'ann'), hot.execute(old, 'ann')]);
      await hot.invalidateTag('user:7');
      expect(await hot.execute(current, 'ann')).toEqual(current());
    });

    it('are not evaded by a value that another wrap had cached', async () => {
      const { base, hot } = build();
      await base.execute(old, 'ann');
      await hot.invalidateTag('user:7');
      expect(await hot.execute(current, 'ann')).toEqual(current());
    });

    it("keep a late caller from another wrap's running load", async () => {
      const { base, hot } = build();
      const load = gatedLoad();
      const early = base.execute(load, 'ann');
      await settle();
      await hot.invalidateTag('user:7');
      const late = hot.execute(current, 'ann');
      await settle();
      load.runs[0].resolve(old());
      await advance(2000);
      expect([await early, await late]).toEqual([old(), current()]);
    });
  });
});

describe('an invalidation through one wrap', () => {
  it('outdates the load that another wrap of its cache is running', async () => {
    const memory = memoryCache({ ttl: 1000 });
    const [reader, writer] = [wrap(memory, collapser()), wrap(memory, collapser())];
    // Finding the reader idle once must not make the cache overlook it later.
    await writer.invalidate('k');
    const load = gatedLoad();
    const early = reader.execute(load, 'k');
    await writer.invalidate('k');
    const late = reader.execute(() => 'new', 'k');
    load.runs[0].resolve('old');
    expect([await early, await late, await reader.execute(load, 'k')]).toEqual(['old', 'new', 'new']);
  });

  it('reaches, over a bus, a cache that was empty at the time of the last one', async () => {
    const bus = testBus();
    const reader = wrap(memoryCache({ ttl: 1000 }), memoryCache({ ttl: 1000, bus }));
    const writer = memoryCache({ ttl: 1000, bus });
    await writer.invalidate('k');
    await reader.execute(() => 'old', 'k');
    await writer.invalidate('k');
    expect(await reader.execute(() => 'new', 'k')).toBe('new');
  });
});

describe.each([
  ['memory cache', () => memoryCache({ ttl: 1000 })],
  ['store', inStore],
])('wraps that give different tags to the values of one %s', (_name, make) => {
  it('share an entry once it has the tags of both', async () => {
    const shared = make();
    const [a, b] = ['a', 'b'].map((tag) => wrap(memoryCache({ ttl: 1, tags: [tag] }), shared));
    let loads = 0;
    for (const policy of [a, b, a, b, a, b]) {
      await policy.execute(() => ++loads, 'k');
      await advance(10);
    }
    expect(loads).toBe(2);
    await a.invalidateTag('a');
    expect(await a.execute(() => 'new', 'k')).toBe('new');
  });
});

describe('wraps that share a collapser', () => {
  it("do not get the hits of each other's caches", async () => {
    const flights = collapser();
    const [a, b] = [wrap(flights, inStore()), wrap(flights, inStore())];
    await a.execute(() => 'old', 'k');
    await b.invalidate('k');
    expect(await Promise.all([a.execute(down(), 'k'), b.execute(() => 'new', 'k')])).toEqual(['old', 'new']);
  });

  it("do not get each other's stale values", async () => {
    const flights = collapser();
    const a = wrap(flights, inStore({ staleIfError: 60_000 }));
    troublesOf(a);
    await a.execute(() => 'old', 'k');
    await advance(1000);
    const results = await Promise.allSettled([a.execute(down(), 'k'), flights.execute(down(), 'k')]);
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
  });

  it('share a load, and one read of a store that they have in common', async () => {
    const store = mapStore();
    const base = wrap(collapser(), inStore({ store }));
    const load = vi.fn(() => 1);
    const callAll = () =>
      Promise.all([1, 2, 3].map(() => wrap(memoryCache({ ttl: 50 }), base).execute(load, 'k')));
    await callAll();
    store.log.length = 0;
    await callAll();
    expect([load.mock.calls.length, store.log]).toEqual([1, ['get']]);
  });
});

describe('a clear over the bus', () => {
  it.each(['sender', 'receiver'])('is not stopped by an unused wrap of its %s', async (side) => {
    const bus = testBus();
    const caches = { sender: memoryCache({ ttl: 1000, bus }), receiver: memoryCache({ ttl: 1000, bus }) };
    wrap(caches[side], inStore({ namespace: 'other' }));
    await caches.receiver.execute(() => 'old', 'k');
    await caches.sender.clear();
    expect(await caches.receiver.execute(() => 'new', 'k')).toBe('new');
  });
});
