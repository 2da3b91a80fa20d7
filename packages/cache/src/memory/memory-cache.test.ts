import { expect, it } from 'vitest';
import { memoryCache } from '../../../../src/index.ts';
import { advance, times, troublesOf, useFakeTime } from '../../../core/test/gates.ts';
import { pipeline } from '../../test/stores.ts';

useFakeTime();

const sourceOf = async (cache, key, value: unknown = 1) =>
  (await cache.executeDetailed(() => value, key)).source;

it('serves a value until its ttl ends, and counts and announces hits and misses', async () => {
  const cache = memoryCache({ ttl: 100 });
  await cache.execute(() => 'first', 'k');
  await advance(99);
  expect(await cache.execute(() => 'second', 'k')).toBe('first');
  const events = [];
  cache.onHit((event) => events.push(event));
  cache.onMiss((event) => events.push(event));
  await cache.execute(() => 'second', 'k');
  await advance(1);
  expect(await cache.execute(() => 'second', 'k')).toBe('second');
  expect(events).toEqual([{ key: 'k', stale: false }, { key: 'k' }]);
  expect(cache.stats()).toEqual({ hits: 2, misses: 2, stale: 0 });
});

it('takes a ttl per value and context, where 0 stores nothing and drops what a refresh replaced', async () => {
  const cache = memoryCache({ ttl: (value, { factor }) => value * factor });
  await cache.execute(() => 10, { operationKey: 'k', factor: 5 });
  await advance(49);
  expect(await sourceOf(cache, 'k')).toBe('memory');
  await cache.execute(() => 0, { operationKey: 'k', factor: 5, refresh: true });
  expect(await sourceOf(cache, { operationKey: 'k', factor: 1 })).toBe('load');
});

it.each([
  () => Number.NaN,
  () => '5',
  () => {
    throw new Error('bad "ttl"');
  },
])('reports a broken ttl function and still answers (%#)', async (ttl) => {
  const cache = memoryCache({ ttl });
  const troubles = troublesOf(cache);
  expect(await cache.execute(() => 'value', 'k')).toBe('value');
  expect(troubles).toMatchObject([
    { kind: 'not-storable', error: { message: expect.stringContaining('"ttl"') } },
  ]);
});

it('holds 10,000 entries by default, and evicts the least recently used', async () => {
  const cache = memoryCache({ ttl: 1000 });
  await Promise.all(times(10_000, (index) => cache.execute(() => index, `${index}`)));
  await cache.execute(() => 1, '0');
  await cache.execute(() => 1, 'one more');
  expect([await sourceOf(cache, '0'), await sourceOf(cache, '1')]).toEqual(['memory', 'load']);
});

it.each([{ max: 40 }, { maxSize: 40, sizeOf: () => 1 }])(
  'keeps a hot key among cold ones, within %o',
  async (bound) => {
    const cache = memoryCache({ ttl: 1000, ...bound });
    await sourceOf(cache, 'hot');
    for (let cold = 1; cold <= 300; cold++) {
      await sourceOf(cache, `${cold}`);
      if (cold % 29 === 0) expect(await sourceOf(cache, 'hot')).toBe('memory');
    }
    expect([await sourceOf(cache, '262'), await sourceOf(cache, '261')]).toEqual(['memory', 'load']);
  },
);

it('stays within maxSize, and reports a value that can never fit', async () => {
  const cache = memoryCache({ ttl: 1000, maxSize: 1000 });
  const troubles = troublesOf(cache);
  for (const key of ['a', 'b']) await sourceOf(cache, key, { text: 'x'.repeat(600) });
  await sourceOf(cache, 'huge', [new Uint8Array(2000)]);
  await sourceOf(cache, 'file', { body: new Blob([new Uint8Array(2000)]) });
  expect([await sourceOf(cache, 'b'), await sourceOf(cache, 'a')]).toEqual(['memory', 'load']);
  expect(troubles).toMatchObject(['huge', 'file'].map((key) => ({ kind: 'not-storable', key })));
});

it('with clone, lets no caller change what another gets', async () => {
  const { policy } = pipeline('MC', { memory: { clone: true } });
  const original = [1];
  const get = () => policy.execute(() => original, 'k').then((items) => items.push(2));
  expect([...(await Promise.all([get(), get()])), await get(), await get(), original.length]).toEqual([
    2, 2, 2, 2, 1,
  ]);
});

it('rejects an aborted call even on a hit', async () => {
  const cache = memoryCache({ ttl: 1000 });
  await cache.execute(() => 1, 'k');
  await expect(cache.execute(() => 1, { operationKey: 'k', signal: AbortSignal.abort('gone') })).rejects.toBe(
    'gone',
  );
});

it.each([
  ['ttl', undefined],
  ['ttl', -1],
  ['ttl', '5s'],
  ['max', 0],
  ['max', 1.5],
  ['maxSize', -1],
  ['bus', {}],
  ['jitter', 1],
  ['earlyRefresh', 1],
  ['staleIfError', Infinity],
  ['softTimeout', 10],
  ['tll', 5],
])('refuses %s: %o, and names the option', (name, value) => {
  expect(() => memoryCache({ ttl: 1, [name]: value })).toThrow(`"${name}"`);
});
