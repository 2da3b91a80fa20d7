import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { memoryCache } from '../../../../src/index.ts';
import { times, useFakeTime } from '../../../core/test/gates.ts';
import { ExpiryIndex } from './expiry-index.ts';
import { MemoryEntries } from './memory-entries.ts';

useFakeTime();

const until = (keepUntil) => ({ value: 1, tags: undefined, refreshAt: 0, freshUntil: 0, keepUntil });

it('finds every entry that ended over a second ago, and none that has not ended', () => {
  const step = fc.tuple(fc.constantFrom('add', 'add', 'add', 'remove', 'wait'), fc.nat(300_000), fc.nat(3));
  const property = fc.property(fc.array(step, { maxLength: 600, size: 'max' }), (steps) => {
    const index = new ExpiryIndex();
    let entries = [];
    let now = 0;
    for (const [type, amount, scale] of steps) {
      if (type === 'add') {
        entries.push({ keepUntil: now + amount / 10 ** scale });
        index.add(entries.at(-1));
      } else if (type === 'remove') {
        for (const entry of entries.splice(amount % entries.length, 1)) index.remove(entry);
      } else {
        now += amount / 100;
        for (let entry = index.expired(now); entry; entry = index.expired(now)) {
          expect(entries.includes(entry) && entry.keepUntil <= now).toBe(true);
          index.remove(entry);
          entries = entries.filter((other) => other !== entry);
        }
        expect(entries.filter(({ keepUntil }) => keepUntil <= now - 1000)).toEqual([]);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

it('frees a mass of expired entries a part at a time', () => {
  const entries = new MemoryEntries(Infinity);
  const keys = times(5000, String);
  const left = () => keys.filter((key) => entries.byKey.get(key)).length;
  for (const key of keys) entries.set(key, until(1000), 1, 0);
  entries.sweep();
  expect(left()).toBe(3000);
  entries.set('new', until(9000), 1, 1000);
  expect(left()).toBe(2992);
  entries.drop({ type: 'all' });
});

it('frees expired entries before it evicts a live one', () => {
  const entries = new MemoryEntries(2);
  entries.set('live', until(9000), 1, 0);
  entries.set('expired', until(1000), 1, 0);
  entries.set('new', until(9000), 1, 1000);
  expect(['live', 'expired', 'new'].filter((key) => entries.byKey.get(key))).toEqual(['live', 'new']);
});

it('adds nothing to what a sizeOf counts, and lets maxSize be the only bound', async () => {
  const cache = memoryCache({ ttl: 1000, max: Infinity, maxSize: 10_001, sizeOf: () => 1 });
  const sourceOf = async (key) =>
    (await cache.executeDetailed(() => 1, { operationKey: key, tags: ['t'] })).source;
  for (const key of times(10_002, String)) await sourceOf(key);
  expect([await sourceOf('1'), await sourceOf('0')]).toEqual(['memory', 'load']);
});
