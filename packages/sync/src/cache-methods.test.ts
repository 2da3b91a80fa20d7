import { expect, it, vi } from 'vitest';
import { memoryCache } from '../../../src/index.ts';
import { useFakeTime } from '../../core/test/gates.ts';
import { syncCollapser, wrapSync } from './index.ts';

useFakeTime();

function cached(options = {}) {
  const policy = wrapSync(memoryCache({ ttl: 1000, ...options }), syncCollapser({ maxFlights: 4 }));
  policy.onError(() => {});
  return policy;
}

const failing = (status) =>
  vi.fn(() => {
    throw Object.assign(new Error(`${status}`), { status });
  });

it('peeks, sets, takes lists and clears, all at once', () => {
  const policy = cached();
  for (const key of ['a', 'b', 'c']) policy.set(key, key);
  expect(policy.peek('a')).toEqual({ value: 'a', source: 'memory', shared: false, stale: false });
  policy.invalidate(['a', 'b']);
  expect([policy.peek('b'), policy.execute(() => 'loaded', 'c')]).toEqual([undefined, 'c']);
  expect(policy.stats()).toMatchObject({ calls: 1, sources: { memory: 1 }, loads: 0, entries: 1 });
  policy.clear();
  expect(policy.peek('c')).toBeUndefined();
});

it.each([
  ['set', (policy) => policy.set('k', { id: 7, given: true }), { id: 7, given: true }],
  ['clear', (policy) => policy.clear(), undefined],
  ["its result's tag", (policy) => policy.invalidateTag(['user:7']), undefined],
])('a running load loses to %s', (_name, change, left) => {
  const policy = cached({ tags: ({ id }) => [`user:${id}`] });
  policy.execute(() => change(policy) ?? { id: 7 }, 'k');
  expect(policy.peek('k')?.value).toEqual(left);
});

it('rests the source, and drops what staleWhen turns down', () => {
  const policy = cached({
    staleIfError: 60_000,
    staleBackoff: 100,
    staleWhen: ({ status }) => status !== 403,
  });
  policy.set('k', 'old');
  vi.advanceTimersByTime(1000);
  const down = failing(503);
  expect([policy.execute(down, 'k'), policy.execute(down, 'k'), down.mock.calls.length]).toEqual([
    'old',
    'old',
    1,
  ]);
  vi.advanceTimersByTime(100);
  expect(() => policy.execute(failing(403), 'k')).toThrow('403');
  expect(() => policy.execute(down, 'k')).toThrow('503');
});
