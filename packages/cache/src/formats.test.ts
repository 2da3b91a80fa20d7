import { beforeEach, expect, it, vi } from 'vitest';
import { memoryLock } from '../../../src/index.ts';
import { settle, useFakeTime } from '../../core/test/gates.ts';
// What releases have written. Add to it; never change it.
import format1 from '../test/fixtures/format-1.json' with { type: 'json' };
import { pipeline, testBus } from '../test/stores.ts';

useFakeTime();
beforeEach(() => void vi.setSystemTime(1_800_000_000_000));

const miss = () => 'miss';

it.each([
  ['entry', { id: 1, name: 'Zoë' }],
  ['ownedEntry', { id: 1, name: 'Zoë' }],
  ['taggedEntry', 'tagged'],
  ['entryOfUnmarkedTag', 'tagged'],
  ['entryWithGeneration', 'tagged'],
  [
    'richEntry',
    [
      new Date(5),
      new Map([[1n, new Set([Number.NaN])]]),
      Buffer.from('hi'),
      new Uint16Array([2, 3]),
      undefined,
    ],
  ],
])('reads the %s of format 1', async (name, value) => {
  const { policy, store } = pipeline('D');
  await store.set('onefold:k', format1[name], 1000);
  await store.set('onefold%tag:users', format1.tagMarker, 1000);
  await store.set('onefold%gen:users', format1.tagGeneration, 1000);
  expect(await policy.execute(miss, 'k')).toEqual(value);
});

it('writes format 1, under the same keys', async () => {
  const { policy, store } = pipeline('D', { distributed: { earlyRefresh: 0.8, staleIfError: 500 } });
  await policy.execute(() => ({ id: 1, name: 'Zoë' }), 'k');
  await policy.invalidateTag('users');
  expect([...store.data.keys()]).toEqual(['onefold:k', 'onefold%tag:users']);
  expect(await store.get('onefold:k')).toBe(format1.ownedEntry);
});

it.each([
  ['valueOutcome', { id: 1 }],
  ['errorOutcome', { name: 'RangeError', message: 'broken', code: 'E_UP' }],
  ['displacedOutcome', { id: 1 }],
  ['unsharedOutcome', { loadedHere: true }],
])('reads the %s of format 1', async (name, expected) => {
  const lockProvider = memoryLock();
  const { policy, troubles } = pipeline('C', { collapse: { lockProvider } });
  await lockProvider.tryAcquire('k', 'leader', 1000);
  const result = policy.execute(() => ({ loadedHere: true }), 'k').catch((error) => error);
  await settle();
  await lockProvider.relay.releaseWith('k', 'leader', format1[name], 1000);
  expect(await result).toMatchObject(expected);
  expect(troubles).toEqual([]);
});

it('reads the bus message of format 1', async () => {
  const bus = testBus();
  const { policy } = pipeline('M', { memory: { bus } });
  const contexts = ['a', { operationKey: 'b', tags: ['users'] }, 'c'];
  for (const context of contexts) await policy.execute(() => 'hit', context);
  await bus.publish(format1.busMessage);
  expect(await Promise.all(contexts.map((context) => policy.execute(miss, context)))).toEqual([
    'miss',
    'miss',
    'hit',
  ]);
});
