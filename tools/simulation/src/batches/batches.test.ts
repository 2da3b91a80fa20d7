import { expect, test } from 'vitest';
import { check } from '../checker/check.ts';
import { report } from '../report.ts';
import { simulateBatches, tickOf } from './simulate-batches.ts';

const SEEDS = 40;
const CALM = {
  faults: [],
  invalidations: 'none',
  sets: 'none',
  clears: false,
  deadlines: false,
  refreshes: false,
  source: 'sound',
} as const;

test('the ids of batches keep the rules of single calls, under the faults of the fixed seeds', async () => {
  const sizes = new Set<number>();
  for (let seed = 0; seed < SEEDS; seed++) {
    const history = await simulateBatches(seed);
    const [first] = check(history);
    if (first !== undefined) expect.fail(`Seed ${seed}: ${report(history, first)}`);
    for (const { loads } of history.batches) sizes.add(loads.length);
  }
  expect([...sizes].sort()).toEqual([1, 2, 3, 4, 5]);
});

test.each([
  ['redis', 'redis'],
  ['redis', 'none'],
  ['relay', 'tickets'],
  ['relay', 'none'],
  ['none', 'plain'],
] as const)('with lock %s and store %s, a tick is one batch that waits for no other', async (lock, store) => {
  for (let seed = 0; seed < 4; seed++) {
    const history = await simulateBatches(seed, {
      ...CALM,
      lock,
      store,
      members: 3,
      ttl: 300,
      loadTime: 200,
    });
    const { calls, loads, batches, setup } = history;
    const step = 12 * setup.roundTrip;
    const askedAt = new Map(calls.map(({ id, start }) => [id, start]));
    // An id that found another's load running may have had to load after it.
    const isUncontested = (load) =>
      !loads.some(
        ({ key, start, end }) =>
          key === load.key && start < load.start && end > askedAt.get(load.call) - step,
      );
    // One that joined another call's read of the store may have had to read again, in a later tick.
    const callOf = new Map(calls.map((call) => [call.id, call]));
    const joinedNothing = (load) => {
      const own = callOf.get(load.call);
      return !calls.some(
        ({ key, member, start, end }) =>
          key === own.key && member === own.member && start < own.start && end > own.start,
      );
    };
    const prompt = batches
      .map((batch) => batch.loads.filter(isUncontested).filter(joinedNothing))
      .filter((ids) => ids.length > 0);
    const ticks = prompt.map(([{ call }]) => tickOf(call));
    expect(ticks, `seed ${seed}`).toEqual([...new Set(ticks)]);
    expect(prompt.flat().filter(({ call, start }) => start > askedAt.get(call) + step)).toEqual([]);
    expect(prompt.some((ids) => ids.length > 1)).toBe(true);
  }
});

test('a seed replays', async () => {
  expect(await simulateBatches(1)).toEqual(await simulateBatches(1));
});
