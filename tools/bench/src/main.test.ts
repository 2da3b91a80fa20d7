import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { tiny } from '../test/results.ts';
import { planFrom } from './arguments.ts';
import { scenarioNamed } from './scenarios/index.ts';
import { runInOwnProcess } from './trial.ts';

const main = fileURLToPath(new URL('./main.ts', import.meta.url));
const bench = (args: string) => promisify(execFile)(process.execPath, [main, ...args.split(' ')]);
const patient = { timeout: 60_000 };

test('a run shows its progress, its figures and its verdict', patient, async () => {
  const { stdout, stderr } = await bench('-s layers -c onefold,cockatiel -r 1 -d 1');
  expect(stderr).toMatch(/\[1\/1, \d+ s\] layers, round 1 of 1: cockatiel/);
  expect(stdout).toMatch(/\| cockatiel +\| [\d,.]+ ns/);
  expect(stdout).toMatch(/against cockatiel .* ≤ 0.25 × \| (met|\*\*missed\*\*)/);
});

test('--direct runs one contender once', patient, async () => {
  expect((await bench('--direct -s burst -c map -d 1')).stdout).toMatch(/\| map \(baseline\) .*\| 1 +\|/);
});

test('a bad argument fails the command', patient, async () => {
  await expect(bench('-s nope')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('"nope"'),
  });
});

test("an error in a trial's process reaches the parent", patient, async () => {
  await expect(runInOwnProcess(scenarioNamed('solo'), 'tee', tiny)).rejects.toThrow(
    'tee has no "collapse" setup',
  );
});

test.each([
  ['--write -r 1', '--write is for full runs, so it cannot go with --rounds'],
  ['--write -s solo', 'cannot go with --scenario'],
  ['-c nope', 'Unknown contender "nope"'],
  ['-s layers -c map', 'None of those contenders'],
  ['-r 1.5', '--rounds must be a positive integer'],
  ['-d 0', '--duration must be a positive number'],
  ['--direct -s solo', '--direct needs one'],
])('%s is refused', (args, message) => {
  expect(() => planFrom(args.split(' '))).toThrow(message);
});
