import { expect, test } from 'vitest';
import { type Heat, runRounds, schedule } from './rounds.ts';
import { scenarioNamed } from './scenarios/index.ts';

const heat: Heat = {
  scenario: scenarioNamed('layers'),
  contenders: ['onefold', 'cockatiel', 'bare'],
  rounds: 3,
};

test('rounds are interleaved and rotated, and each figure goes to its own contender', async () => {
  const order: string[] = [];
  const { rows } = await runRounds(heat, async (name) => ({ 'time per call': order.push(name) }));
  expect(order.join(' ')).toBe('onefold cockatiel bare cockatiel bare onefold bare onefold cockatiel');
  expect(rows.map((row) => [row.contender, row.summaries['time per call']])).toEqual([
    ['onefold', { median: 6, min: 1, max: 8 }],
    ['cockatiel', { median: 4, min: 2, max: 9 }],
    ['bare', { median: 5, min: 3, max: 7 }],
  ]);
});

test('a failed trial ends the run, and is named', async () => {
  await expect(runRounds(heat, () => Promise.reject(new Error('no')))).rejects.toThrow(
    'onefold failed in layers: no',
  );
});

test('in a slow scenario, only onefold runs after the first round', () => {
  const trials = schedule({
    scenario: scenarioNamed('many-keys'),
    contenders: ['onefold', 'map'],
    rounds: 3,
  });
  expect(trials.map(({ name, round }) => `${name} ${round}`)).toEqual([
    'onefold 1',
    'map 1',
    'onefold 2',
    'onefold 3',
  ]);
});
