import { readFileSync } from 'node:fs';
import { BentoCache, bentostore } from 'bentocache';
import { memoryDriver } from 'bentocache/drivers/memory';
import { createCache } from 'cache-manager';
import { Keyv } from 'keyv';
import { collapser, distributedCache, memoryCache, wrap } from 'onefold';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const GUIDE = readFileSync(new URL('../../../docs/migrating.md', import.meta.url), 'utf8');
const TTL = 1000;

beforeEach(() => vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const down = () => Promise.reject(new Error('down'));
const after = (ms, value) => () => new Promise((resolve) => setTimeout(resolve, ms, value));

function policyOn(store, options = {}) {
  const { earlyRefresh: _, ...both } = options;
  const policy = wrap(
    memoryCache({ ttl: options.earlyRefresh ? 1 : TTL, ...both }),
    collapser(),
    distributedCache({ store, ttl: TTL, ...options }),
  );
  policy.onError(() => {});
  return policy;
}

/** cache-manager's methods, written as the guide says. */
function asCacheManager(policy) {
  const get = async (key) => (await policy.peek(key))?.value;
  return {
    wrap: (key, fn, ttl) => policy.execute(fn, { operationKey: key, ttl }),
    get,
    mget: (keys) => Promise.all(keys.map(get)),
    set: (key, value, ttl) => policy.set({ operationKey: key, ttl }, value),
    mset: (list) => Promise.all(list.map(({ key, value }) => policy.set(key, value))),
    del: (key) => policy.invalidate(key),
    mdel: (keys) => policy.invalidate(keys),
    clear: () => policy.clear(),
  };
}

/** bentocache's methods, written as the guide says. */
function asBento(policy) {
  const get = async ({ key, defaultValue }) => (await policy.peek(key))?.value ?? defaultValue;
  const has = async ({ key }) => (await policy.peek(key))?.stale === false;
  return {
    getOrSet: ({ key, factory, tags, forceFresh }) =>
      policy.execute(factory, { operationKey: key, tags, refresh: forceFresh }),
    get,
    has,
    missing: async (options) => !(await has(options)),
    set: ({ key, value, tags }) => policy.set({ operationKey: key, tags }, value),
    pull: (key) => get({ key }).finally(() => policy.invalidate(key)),
    delete: ({ key }) => policy.invalidate(key),
    deleteMany: ({ keys }) => policy.invalidate(keys),
    deleteByTag: ({ tags }) => policy.invalidateTag(tags),
    clear: () => policy.clear(),
  };
}

test('the guide has a row for every member of a cache-manager cache', () => {
  const members = Object.keys(createCache());
  expect(members).toContain('mdel');
  expect(members.filter((name) => !new RegExp(`^\\| \`cache\\.${name}\\b`, 'm').test(GUIDE))).toEqual([]);
});

test('every bentocache method that the guide names exists', () => {
  const names = [...GUIDE.matchAll(/`bento\.(\w+)/g)].map(([, name]) => name);
  expect(names).toContain('deleteByTag');
  expect(Object.getOwnPropertyNames(BentoCache.prototype)).toEqual(expect.arrayContaining(names));
});

describe.for(['cache-manager', 'onefold'])("cache-manager's rows, on %s", (library) => {
  const isOurs = library === 'onefold';
  const cacheWith = (theirs = {}, ours = {}, store = new Keyv()) =>
    isOurs
      ? asCacheManager(policyOn(store, ours))
      : createCache({ stores: [new Keyv(), store], ttl: TTL, ...theirs });

  test('wrap, get, mget, set, mset, del, mdel and clear', async () => {
    const cache = cacheWith();
    const keys = ['a', 'b', 'c', 'd', 'e'];
    expect(await Promise.all([cache.wrap('a', () => 1), cache.wrap('a', down)])).toEqual([1, 1]);
    await cache.set('b', 2);
    await cache.mset(['c', 'd'].map((key) => ({ key, value: key })));
    expect([await cache.get('a'), await cache.wrap('b', down)]).toEqual([1, 2]);
    expect(await cache.mget(keys)).toEqual([1, 2, 'c', 'd', undefined]);
    await cache.del('a');
    await cache.mdel(['b', 'c']);
    expect(await cache.mget(keys)).toEqual([undefined, undefined, undefined, 'd', undefined]);
    await cache.clear();
    expect(await cache.get('d')).toBeUndefined();
  });

  test('a ttl for one call or one set', async () => {
    const cache = cacheWith({}, { ttl: (_value, { ttl = TTL }) => ttl });
    await cache.wrap('short', () => 1, 100);
    await cache.set('long', 2, 5 * TTL);
    await cache.set('usual', 3);
    await pass(200);
    expect(await cache.mget(['short', 'long', 'usual'])).toEqual([undefined, 2, 3]);
    await pass(TTL);
    expect(await cache.mget(['long', 'usual'])).toEqual([2, undefined]);
  });

  test('refreshThreshold', async () => {
    const cache = cacheWith({ refreshThreshold: 300 }, { earlyRefresh: 1 - 300 / TTL });
    const answers = [];
    for (const [index, ms] of [650, 100, 10, 0].entries()) {
      answers.push(await cache.wrap('key', async () => index));
      await pass(ms);
    }
    expect(answers).toEqual([0, 0, 0, 2]);
  });

  test('the stated differences', async () => {
    const store = new Keyv();
    const cache = cacheWith({}, { ttl: (_value, { ttl = TTL }) => ttl }, store);
    await cache.wrap('nothing', () => undefined);
    expect(await cache.wrap('nothing', () => 'again')).toBe(isOurs ? undefined : 'again');
    await cache.set('zero', 'kept', 0);
    expect(await cache.get('zero')).toBe(isOurs ? undefined : 'kept');

    for (const [change, left] of [['set', 'given'], ['del'], ['clear']]) {
      await store.set('foreign', 'kept');
      const running = cache.wrap(change, after(10, 'old'));
      await pass(5);
      await cache[change](change, 'given');
      await Promise.all([running, pass(5)]);
      expect(await cache.get(change)).toBe(isOurs ? left : 'old');
    }
    expect(await store.get('foreign')).toBe(isOurs ? 'kept' : undefined);
  });
});

describe.for(['bentocache', 'onefold'])("bentocache's rows, on %s", (library) => {
  const isOurs = library === 'onefold';
  const cacheWith = (theirs = {}, ours = {}) => {
    if (isOurs) return asBento(policyOn(new Keyv(), ours));
    const main = bentostore().useL1Layer(memoryDriver());
    return new BentoCache({ default: 'main', stores: { main }, ttl: TTL, ...theirs });
  };
  const held = async (cache, keys) =>
    (await Promise.all(keys.map(async (key) => ((await cache.has({ key })) ? key : '')))).join('');

  test('getOrSet, get, has, missing, set, pull, the deletes and clear', async () => {
    const cache = cacheWith();
    const keys = [...'abcdefg'];
    await cache.getOrSet({ key: 'a', factory: () => 1, tags: ['x'] });
    expect(await cache.getOrSet({ key: 'a', factory: down })).toBe(1);
    expect(await cache.getOrSet({ key: 'a', factory: () => 2, tags: ['x'], forceFresh: true })).toBe(2);
    for (const key of keys.slice(1)) await cache.set({ key, value: key, tags: [key] });
    expect([await cache.get({ key: 'a' }), await cache.get({ key: 'z', defaultValue: 0 })]).toEqual([2, 0]);
    expect([await cache.missing({ key: 'a' }), await cache.missing({ key: 'z' })]).toEqual([false, true]);
    await pass(1);
    await cache.deleteByTag({ tags: ['x', 'b'] });
    expect(await held(cache, keys)).toBe('cdefg');
    expect(await cache.pull('c')).toBe('c');
    await cache.delete({ key: 'd' });
    await cache.deleteMany({ keys: ['e', 'f'] });
    expect(await held(cache, keys)).toBe('g');
    await cache.clear();
    expect(await held(cache, keys)).toBe('');
  });

  test('tags and a skip from the factory', async () => {
    const cache = cacheWith({}, { tags: (value) => [`user:${value}`], ttl: (value) => (value ? TTL : 0) });
    const findUser = (ctx) => {
      if (!isOurs) ctx.setTags(['user:7']);
      return 7;
    };
    await cache.getOrSet({ key: 'a', factory: findUser });
    await cache.getOrSet({ key: 'b', factory: (ctx) => (isOurs ? undefined : ctx.skip()) });
    expect(await held(cache, ['a', 'b'])).toBe('a');
    await pass(1);
    await cache.deleteByTag({ tags: ['user:7'] });
    expect(await held(cache, ['a', 'b'])).toBe('');
  });

  test('grace with no timeout', async () => {
    const cache = cacheWith({ grace: 60_000 }, { staleWhileRevalidate: 60_000 });
    await cache.set({ key: 'a', value: 'old' });
    await pass(TTL + 1);
    expect([await cache.has({ key: 'a' }), await cache.get({ key: 'a' })]).toEqual([false, 'old']);
    expect(await cache.getOrSet({ key: 'a', factory: after(10, 'new') })).toBe('old');
    await pass(20);
    expect(await cache.get({ key: 'a' })).toBe('new');
  });

  test('grace with a timeout, and graceBackoff', async () => {
    const cache = cacheWith(
      { grace: 60_000, timeout: 50, graceBackoff: 500 },
      { staleIfError: 60_000, softTimeout: 50, staleBackoff: 500 },
    );
    await cache.set({ key: 'a', value: 'old' });
    await pass(TTL + 1);
    const factory = vi.fn(down);
    for (let call = 0; call < 5; call++) expect(await cache.getOrSet({ key: 'a', factory })).toBe('old');
    expect(factory).toHaveBeenCalledTimes(1);
    await pass(501);
    expect(await cache.getOrSet({ key: 'a', factory: () => 'quick' })).toBe('quick');
    await pass(TTL + 1);
    const [slow] = await Promise.all([cache.getOrSet({ key: 'a', factory: after(100, 'slow') }), pass(60)]);
    expect(slow).toBe('quick');
  });

  test('the stated differences', async () => {
    const cache = cacheWith();
    const error = await cache.getOrSet({ key: 'a', factory: down }).catch((thrown) => thrown);
    expect((isOurs ? error : error.cause).message).toBe('down');
    await cache.set({ key: 'a', value: 'old' });
    await expect(cache.getOrSet({ key: 'a', factory: down, forceFresh: true })).rejects.toThrow();
    expect(await cache.get({ key: 'a' })).toBe('old');
  });
});
