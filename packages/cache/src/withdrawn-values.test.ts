// A newer result that may not be stored still shows that the old entry is outdated, in every cache.
import { describe, expect, it } from 'vitest';
import { memoryLock } from '../../../src/index.ts';
import { advance, gatedLoad, settle, useFakeTime } from '../../core/test/gates.ts';
import { EVERY_ORDER, mapStore, pipeline, testBus } from '../test/stores.ts';

useFakeTime();

const ttl = (page) => (page === null ? 0 : 1000);
const windows = { staleWhileRevalidate: 60_000, staleIfError: 60_000 };
const down = () => Promise.reject(new Error('down'));
const broken = () => {
  throw new Error('no page');
};
const refusals = {
  'a ttl of 0 in both caches': { both: { ttl } },
  'a ttl function that throws': { both: { ttl: (page) => (page === null ? broken() : 1000) } },
  'a tags function that throws': { both: { tags: (page) => (page === null ? broken() : ['pages']) } },
};

async function published(order, { both = {}, ...options }) {
  const made = pipeline(order, { ...options, both: { ...windows, ...both } });
  await made.policy.execute(() => 'published', 'page');
  await advance(1000);
  return made.policy;
}

describe.each(Object.keys(refusals))('after %s', (name) => {
  it.each(EVERY_ORDER)(
    '%s serves the old value no more once a background refresh has ended',
    async (order) => {
      const policy = await published(order, refusals[name]);
      expect(await policy.execute(() => null, 'page')).toBe('published');
      await advance(100);
      await expect(policy.execute(down, 'page')).rejects.toThrow('down');
    },
  );

  it.each(EVERY_ORDER)('%s serves the old value no more after `refresh`', async (order) => {
    const policy = await published(order, refusals[name]);
    expect(await policy.execute(() => null, { operationKey: 'page', refresh: true })).toBe(null);
    await settle();
    await expect(policy.execute(down, 'page')).rejects.toThrow('down');
  });
});

describe.each(['MD', 'MCD', 'MDC', 'CMD'])('%s', (order) => {
  it.each([
    ['with no lock', () => ({})],
    ['with a lock', () => ({ collapse: { lockProvider: memoryLock() } })],
  ])('drops the old value from memory when only the store refuses the new one, %s', async (_, lock) => {
    const policy = await published(order, { distributed: { ttl }, ...lock() });
    await policy.execute(() => null, 'page');
    await advance(100);
    await expect(policy.execute(down, 'page')).rejects.toThrow('down');
  });

  it("drops it from another process's memory when that process refreshes", async () => {
    const options = () => ({ store, both: { ttl }, memory: { bus } });
    const [store, bus] = [mapStore(), testBus()];
    const there = pipeline(order, { ...options(), both: { ttl, ...windows } }).policy;
    const here = await published(order, options());
    await there.execute(() => 'published', 'page');
    await advance(1000);
    for (const policy of [here, there]) {
      await policy.execute(() => null, 'page');
      await advance(100);
      await expect(policy.execute(down, 'page')).rejects.toThrow('down');
    }
  });
});

it.each(EVERY_ORDER)('%s keeps a value that was set while the refused result was loading', async (order) => {
  const { policy } = pipeline(order, { both: { ttl } });
  const load = gatedLoad();
  const slow = policy.execute(load, 'page');
  await settle();
  await policy.set('page', 'published again');
  load.runs[0].resolve(null);
  await slow;
  await settle();
  expect(await policy.execute(down, 'page')).toBe('published again');
});

it('a process whose memory is empty still tells others that an entry was withdrawn', async () => {
  const options = {
    store: mapStore(),
    both: { ...windows, staleWhen: () => false },
    memory: { bus: testBus() },
  };
  const here = pipeline('MD', options).policy;
  const there = await published('MD', options);
  const load = gatedLoad();
  expect(await here.execute(load, 'page')).toBe('published');
  await settle();
  load.runs[0].reject(new Error('forbidden'));
  await settle();
  await expect(there.execute(down, 'page')).rejects.toThrow('down');
});
