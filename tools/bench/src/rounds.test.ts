import { expect, test } from 'vitest';
import type { LibraryName } from './libraries/index.ts';
import { type Heat, runRounds } from './rounds.ts';
import { scenarioNamed } from './scenarios/index.ts';

const heat: Heat = {
  scenario: scenarioNamed('layers'),
  contenders: ['onefold', 'cockatiel', 'bare'],
  rounds: 3,
};

test('rounds are interleaved and rotated, and each figure goes to its own contender', async () => {
  const order: string[] = [];
  const { rows } = await runRounds(heat, async (name) => ({ 'time per call': 100 + order.push(name) }));
  expect(order.join(' ')).toBe('onefold cockatiel bare cockatiel bare onefold bare onefold cockatiel');
  expect(rows.map((row) => [row.contender, row.summaries['time per call']])).toEqual([
    ['onefold', { median: 106, min: 101, max: 108 }],
    ['cockatiel', { median: 104, min: 102, max: 109 }],
    ['bare', { median: 105, min: 103, max: 107 }],
  ]);
});

test('a failed trial ends the run, and is named', async () => {
  await expect(runRounds(heat, () => Promise.reject(new Error('no')))).rejects.toThrow(
    'onefold failed in layers: no',
  );
});

async function roundsRun(name: string, figures: Partial<Record<LibraryName, number[]>>) {
  const scenario = scenarioNamed(name);
  const contenders = Object.keys(figures) as LibraryName[];
  const { rows } = await runRounds({ scenario, contenders, rounds: 5 }, async (contender, round) => {
    const own = figures[contender] ?? [];
    return Object.fromEntries(scenario.metrics.map(({ name }) => [name, own[round - 1] ?? own[0] ?? 0]));
  });
  return rows.map((row) => row.rounds);
}

test('in a slow scenario, only onefold runs after the first round', async () => {
  expect(await roundsRun('many-keys', { onefold: [1], map: [1] })).toEqual([5, 1]);
});

test('a contender that was far behind in both of the first rounds runs in no more', async () => {
  const figures = { onefold: [100], 'p-memoize': [100], cachified: [200], bentocache: [900, 120] };
  expect(await roundsRun('solo', figures)).toEqual([5, 5, 2, 5]);
  expect(await roundsRun('redis-hit', { onefold: [100], bentocache: [200], cachified: [50] })).toEqual([
    5, 5, 2,
  ]);
});

test('the fastest peer runs in every round, and so does whoever is near onefold', async () => {
  expect(await roundsRun('solo', { onefold: [1], 'p-memoize': [100], cachified: [200] })).toEqual([5, 5, 2]);
  expect(await roundsRun('solo', { onefold: [200], 'p-memoize': [1], cachified: [200] })).toEqual([5, 5, 5]);
});
