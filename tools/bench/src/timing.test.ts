import { afterEach, expect, test, vi } from 'vitest';
import { nanosecondsPerOperation, operationsPerSecond } from './timing.ts';

afterEach(() => vi.restoreAllMocks());

test.each([
  [nanosecondsPerOperation, 2_000],
  [operationsPerSecond, 500_000],
])('%o leaves out the warm-up and the preparation', async (measure, expected) => {
  let now = 0;
  let runs = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const batch = {
    prepare() {
      now += 50;
    },
    run() {
      now += runs++ === 0 ? 100 : 2;
      return 1_000;
    },
  };
  expect(await measure(batch, { duration: 10, scale: 1 })).toBe(expected);
});
