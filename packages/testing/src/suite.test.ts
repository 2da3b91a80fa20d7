import { describe, expect, it, vi } from 'vitest';
import { memoryLock } from '../../../src/index.ts';
import { mapStore } from '../test/map-store.ts';
import { cacheStoreConformance, lockProviderConformance } from './index.ts';

describe('a conformance suite', () => {
  it('refuses bad arguments by name', () => {
    expect(() => lockProviderConformance(memoryLock())).toThrow('create must be a function, got an object');
    expect(() => cacheStoreConformance(mapStore, { timeout: 0 })).toThrow('option "timeout"');
  });

  it('runs its cases side by side on one store, and leaves it empty', async () => {
    const store = mapStore();
    await Promise.all(cacheStoreConformance(() => store).map(({ run }) => run()));
    expect(store.size()).toBe(0);
  });

  it('cleans up and disposes after a failure too', async () => {
    const store = { ...mapStore(), get: async () => undefined };
    const dispose = vi.fn();
    const [first] = cacheStoreConformance(async () => store, { dispose });
    await expect(first.run()).rejects.toThrow('get after set must be "value", got undefined');
    expect(store.size()).toBe(0);
    expect(dispose.mock.calls).toEqual([[store]]);
  });

  it('fails a subject that never answers, or never wakes, instead of hanging', async () => {
    const never = () => new Promise(() => {});
    const [silent] = lockProviderConformance(() => ({ tryAcquire: never, revoke: never }), { timeout: 50 });
    await expect(silent.run()).rejects.toThrow('waited 50 ms for an answer');

    const lock = memoryLock();
    const relay = { ...lock.relay, watch: () => ({ dispose() {} }) };
    const cases = lockProviderConformance(() => ({ ...lock, relay }), { timeout: 3000 });
    await expect(cases.find(({ name }) => name.includes('waiter')).run()).rejects.toThrow(
      'watching has begun',
    );
  });

  it('passes a store that expires by the second and takes only short text, when told so', async () => {
    const { get, set, delete: remove } = mapStore();
    const coarse = {
      get,
      delete: remove,
      async set(key, value, ttl) {
        if (key.length > 250 || value.length > 60_000) throw new RangeError('too long');
        await set(key, value, Math.ceil(ttl / 1000) * 1000);
      },
    };
    const limits = { expiryTolerance: 1000, longestKey: 250, longestValue: 60_000 };
    const failures = async (options) =>
      (
        await Promise.allSettled(cacheStoreConformance(() => coarse, options).map(({ run }) => run()))
      ).flatMap(({ reason }) => reason?.message ?? []);
    expect(await failures(limits)).toEqual([]);
    expect(await failures({})).toContainEqual(expect.stringContaining('too long'));
  });
});
