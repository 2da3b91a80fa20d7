import { expect, it, vi } from 'vitest';
import { memoryCache } from '../../../src/index.ts';
import { useFakeTime } from '../../core/test/gates.ts';
import { wrapSync } from './index.ts';

useFakeTime();

it('frees an expired value on a hit of another key, in a thread where no timer fires', () => {
  const policy = wrapSync(memoryCache({ ttl: (value) => value }));
  const start = Date.now();
  policy.execute(() => 100, 'brief');
  policy.execute(() => 60_000, 'lasting');
  vi.setSystemTime(start + 5000);
  expect(policy.execute(() => 1, 'lasting')).toBe(60_000);
  // With the clock put back, the value would be served if it were still there.
  vi.setSystemTime(start);
  expect(policy.execute(() => 200, 'brief')).toBe(200);
});
