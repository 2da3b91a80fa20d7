import { EventEmitter } from 'node:events';
import Keyv from 'keyv';
import Keyv5 from 'keyv5';
import { describe, expect, test, vi } from 'vitest';
import { collapser, distributedCache, InvalidationError, memoryLock, wrap } from '../../../src/index.ts';
import { gatedLoad, settle, troublesOf, useFakeTime } from '../../core/test/gates.ts';
import { mapStore, pipeline } from '../test/stores.ts';

const DAY = 86_400_000;
const refuse = () => Promise.reject(new Error('refused'));
const reader = (policy) => (value, call) => policy.execute(() => value, call);

useFakeTime();

describe.for([
  { flaw: 'ignores case', fold: (key) => key.toLowerCase(), names: ['aB3x', 'Ab3X'] },
  {
    flaw: 'ignores accents',
    fold: (key) => key.normalize('NFD').replace(/\p{M}/gu, ''),
    names: ['résumé', 'resume'],
  },
  { flaw: 'trims keys', fold: (key) => key.trimEnd(), names: ['7', '7 '] },
  {
    flaw: 'cuts keys',
    fold: (key) => key.slice(0, 40),
    names: ['a', 'b'].map((end) => 'x'.repeat(40) + end),
  },
])('a store that $flaw', ({ fold, names: [first, second] }) => {
  function foldingStore() {
    const { get, set, delete: remove } = mapStore();
    return {
      get: (key) => get(fold(key)),
      set: (key, ...rest) => set(fold(key), ...rest),
      delete: (key) => remove(fold(key)),
    };
  }

  test('gives no key the value of another, and says so once', async () => {
    const { policy, troubles } = pipeline('CD', { store: foldingStore() });
    for (const key of [first, second, first, second]) expect(await reader(policy)(key, key)).toBe(key);
    expect(troubles.map(({ error }) => error.message)).toEqual([expect.stringContaining('hashKey()')]);
  });

  test('gives no namespace the value of another', async () => {
    const store = foldingStore();
    for (const namespace of [first, second]) {
      const { policy } = pipeline('D', { store, distributed: { namespace } });
      expect(await reader(policy)(namespace, 'k')).toBe(namespace);
    }
  });

  test('gives no key what another stored while it waited for the lock', async () => {
    const [store, lockProvider, load] = [foldingStore(), memoryLock(), gatedLoad()];
    const { policy } = pipeline('CD', { store, collapse: { lockProvider } });
    await lockProvider.tryAcquire(`onefold:${second}`, 'someone', DAY);
    const waiting = policy.execute(load, second);
    await settle();
    await reader(policy)(first, first);
    await lockProvider.revoke(`onefold:${second}`);
    await settle();
    load.runs[0]?.resolve(second);
    expect(await waiting).toBe(second);
  });

  test('invalidates either of two tags that it takes for one', async () => {
    const { policy } = pipeline('CD', { store: foldingStore() });
    for (const tag of [first, second]) {
      const call = { operationKey: 'k', tags: [tag] };
      await policy.invalidate('k');
      expect([await reader(policy)('old', call), await reader(policy)('new', call)]).toEqual(['old', 'old']);
      await policy.invalidateTag(tag);
      expect(await reader(policy)('new', call)).toBe('new');
    }
  });
});

test.for([
  { flaw: 'drops', tooLong: async () => {} },
  { flaw: 'refuses', tooLong: refuse },
])('a store that $flaw what has a ttl over 30 days still caches and invalidates', async ({ tooLong }) => {
  const inner = mapStore();
  const store = {
    ...inner,
    set: (key, value, ttl) => (ttl > 30 * DAY ? tooLong() : inner.set(key, value, ttl)),
  };
  const { policy, troubles } = pipeline('CD', { store, distributed: { ttl: 60 * DAY, tagTtl: 90 * DAY } });
  const [read, tagged] = [reader(policy), { operationKey: 'tagged', tags: ['team'] }];
  for (const call of ['plain', tagged]) await read('old', call);
  vi.setSystemTime(Date.now() + 20 * DAY);
  expect([await read('new', 'plain'), await read('new', tagged)]).toEqual(['old', 'old']);
  await policy.invalidateTag('team');
  expect([await read('new', tagged), await read('newer', tagged)]).toEqual(['new', 'new']);
  expect(troubles.map(({ error }) => error.message)).toEqual([expect.stringContaining('24 days')]);
});

test('a store that refuses writes still invalidates a tag', async () => {
  const { policy, store } = pipeline('CD');
  const call = { operationKey: 'k', tags: ['team'] };
  await reader(policy)('old', call);
  store.set = refuse;
  await policy.invalidateTag('team');
  expect(await reader(policy)('new', call)).toBe('new');
});

test('on a store that refuses writes, a load does not answer a call made after its tag was invalidated', async () => {
  const [store, lockProvider, load] = [{ ...mapStore(), set: refuse }, memoryLock(), gatedLoad()];
  const [leader, writer] = [1, 2].map(() => pipeline('CD', { store, collapse: { lockProvider } }).policy);
  const call = { operationKey: 'k', tags: ['team'] };
  const early = leader.execute(load, call);
  await settle();
  await writer.invalidateTag('team');
  const late = reader(leader)('new', call);
  load.runs[0].resolve('old');
  expect([await early, await late]).toEqual(['old', 'new']);
});

describe.for([false, true])('a refresh, with tickets: %s', (withTickets) => {
  const cases = [['write'], ['write', 'delete'], ...(withTickets ? [['take'], ['take', 'delete']] : [])];

  test.for(
    cases.flatMap((failing) =>
      ['CD', 'MCD', 'D'].flatMap((order) => [false, true].map((locked) => ({ failing, order, locked }))),
    ),
  )(
    'leaves no old entry in $order when $failing fail, locked: $locked',
    async ({ failing, order, locked }) => {
      const healthy = mapStore({ withTickets });
      const store = { ...healthy, tickets: healthy.tickets && { ...healthy.tickets } };
      const { policy, troubles } = pipeline(order, {
        store,
        collapse: locked ? { lockProvider: memoryLock() } : {},
      });
      await reader(policy)('old', 'k');
      for (const name of failing) {
        if (name === 'delete') store.delete = refuse;
        else if (withTickets) store.tickets[name === 'write' ? 'redeem' : name] = refuse;
        else store.set = refuse;
      }

      expect(await reader(policy)('new', { operationKey: 'k', refresh: true })).toBe('new');
      expect(troubles.map(({ kind }) => kind)).toContain('store');
      const other = reader(pipeline('D', { store: healthy }).policy);
      if (!failing.includes('delete')) expect(await other('new', 'k')).toBe('new');
      expect(await reader(policy)('new', 'k')).toBe('new');

      // A delete that failed is made up for, once the store is asked again.
      Object.assign(store, healthy);
      await reader(policy)('any', 'another key');
      await settle();
      expect(await other('new', 'k')).toBe('new');
    },
  );
});

/** An adapter of Keyv 5, or of Keyv 6 if `expires`. `fail` says how its deletes go wrong. */
function adapter(expires) {
  const rows = new Map();
  const self = Object.assign(new EventEmitter(), {
    opts: {},
    fail: undefined,
    capabilities: expires ? { expires } : undefined,
    get: async (key) => (Date.now() < rows.get(key)?.until ? rows.get(key).value : undefined),
    async set(key, value, time) {
      rows.set(key, { value, until: expires ? time : Date.now() + time });
      return true;
    },
    delete: async (key) => (self.fail ? self.fail(self) : rows.delete(key)),
    clear: async () => rows.clear(),
  });
  return self;
}

describe.for([
  { name: 'Keyv 5', expires: false, around: (store) => new Keyv5({ store }) },
  {
    name: 'Keyv 5 that emits no errors',
    expires: false,
    around: (store) => new Keyv5({ store, emitErrors: false }),
  },
  { name: 'Keyv 6', expires: true, around: (store) => new Keyv({ store }) },
  { name: 'a bare adapter of Keyv 5', expires: false, around: (store) => store },
  { name: 'a bare adapter of Keyv 6', expires: true, around: (store) => store },
])('$name', ({ expires, around }) => {
  const call = { operationKey: 'k', tags: ['team'] };
  function setUp() {
    const inner = adapter(expires);
    const policy = wrap(collapser(), distributedCache({ store: around(inner), ttl: 1000 }));
    return { inner, policy, read: reader(policy), troubles: troublesOf(policy) };
  }

  test('keeps an entry for its ttl, and invalidates what is there and what is not', async () => {
    const { inner, policy, read, troubles } = setUp();
    const set = vi.spyOn(inner, 'set');
    await policy.invalidate('k');
    await policy.invalidateTag('team');
    await read('old', call);
    expect(set.mock.lastCall[2]).toBe(expires ? Date.now() + 1000 : 1000);
    expect(await read('new', call)).toBe('old');
    await policy.invalidate('k');
    expect(await read('new', call)).toBe('new');
    expect(troubles).toEqual([]);
  });

  test.for([
    { how: 'rejects', fail: refuse },
    { how: 'emits an error', fail: (self) => !self.emit('error', new Error('refused')) },
    { how: 'only answers false', fail: () => false },
  ])('rejects an invalidation whose delete $how', async ({ fail }) => {
    const { inner, policy, read } = setUp();
    await read('old', call);
    inner.fail = fail;
    await expect(policy.invalidate('k')).rejects.toThrow(InvalidationError);
    await expect(policy.invalidateTag('team')).rejects.toThrow(InvalidationError);
  });
});
