import { expect, test } from 'vitest';
import { check } from './checker/check.ts';
import { report } from './report.ts';
import { simulate } from './simulate.ts';
import { Random } from './world/random.ts';
import { SERVERS, World } from './world/world.ts';

const SEEDS = 150;

test('the fixed seeds break no rule', async () => {
  const protocols = new Set<string>();
  for (let seed = 0; seed < SEEDS; seed++) {
    const history = await simulate(seed);
    const [first] = check(history);
    if (first !== undefined) expect.fail(`Seed ${seed}: ${report(history, first)}`);
    protocols.add(`${history.setup.lock} ${history.setup.store}`);
  }
  expect(protocols.size, 'every lock meets every store').toBe(16);
});

test.each([
  ['redis', 'redis'],
  ['relay', 'tickets'],
  ['polling', 'plain'],
] as const)('a seed replays to the last token and time, with lock %s and store %s', async (lock, store) => {
  const choices = {
    lock,
    store,
    members: 3,
    faults: ['lose', 'stall', 'evict'],
    invalidations: 'hot',
  } as const;
  const first = await simulate(1, { choices, trace: true });
  expect(first.notes.some(({ text }) => /f01d0[ab][0-9a-f]{26}/.test(text))).toBe(true);
  expect(await simulate(2, { choices, trace: true })).not.toEqual(first);
  expect(await simulate(1, { choices, trace: true })).toEqual(first);
  expect((await simulate(1, { choices })).calls).toEqual(first.calls);
});

test("randomness, clocks and nextTick are the seed's during a run, and the real ones after it", async () => {
  const globals = () => [
    Math.random,
    crypto.getRandomValues,
    Date.now,
    performance.now,
    process.nextTick,
    setTimeout,
  ];
  const before = globals();
  const sample = async (seed: number) => {
    const world = new World(new Random(seed));
    const seen: unknown[] = [];
    world.schedule(0, 0, () => {
      setTimeout(() => seen.push(Date.now(), performance.now()), 1000 * Math.random());
      Promise.resolve().then(() => process.nextTick(() => seen.push('tick', performance.now())));
      seen.push(Math.random(), crypto.getRandomValues(new Uint8Array(8)).join());
    });
    await world.run(() => false);
    return seen;
  };
  const first = await sample(1);
  expect(first.slice(2, 4)).toEqual(['tick', 0]);
  expect(await sample(1)).toEqual(first);
  const other = await sample(2);
  for (const index of [0, 1, 4, 5]) expect(other[index]).not.toEqual(first[index]);
  expect(globals()).toEqual(before);
});

test('a paused member stands still alone, and wakes to its timers before its messages', async () => {
  const world = new World(new Random(1));
  const seen: string[] = [];
  const note = (text: string) => () => void seen.push(`${text} at ${performance.now()}`);
  for (const member of [0, 1]) {
    world.schedule(0, member, () => Promise.resolve().then(() => setTimeout(note(`timer ${member}`), 20)));
    world.schedule(10, member, note(`message ${member}`));
  }
  world.schedule(5, SERVERS, () => world.pause(0, 100));
  await world.run(() => false);
  expect(seen).toEqual(['message 1 at 10', 'timer 1 at 20', 'timer 0 at 100', 'message 0 at 100']);
});
