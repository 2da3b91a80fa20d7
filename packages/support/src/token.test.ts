import { afterEach, expect, it, vi } from 'vitest';
import { randomToken } from './token.ts';

afterEach(() => vi.restoreAllMocks());

it('draws nothing at import, which some runtimes forbid', async () => {
  vi.resetModules();
  const draws = vi.spyOn(crypto, 'getRandomValues');
  await import('./token.ts');
  expect(draws).not.toHaveBeenCalled();
});

it('is 32 hex digits, leading zeros included, and no draw outlives its tick', async () => {
  const draws = vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.fill(0xa));
  expect([randomToken(), randomToken()]).toEqual(Array(2).fill('0a'.repeat(16)));
  await undefined;
  randomToken();
  expect(draws).toHaveBeenCalledTimes(2);
});

it('never repeats in a burst', () => {
  expect(new Set(Array.from({ length: 1000 }, randomToken)).size).toBe(1000);
});
