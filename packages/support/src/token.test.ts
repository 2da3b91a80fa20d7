import { afterEach, expect, it, vi } from 'vitest';
import { randomToken } from './token.ts';

afterEach(() => vi.restoreAllMocks());

it('draws nothing at import, which some runtimes forbid', async () => {
  vi.resetModules();
  const draws = vi.spyOn(crypto, 'getRandomValues');
  await import('./token.ts');
  expect(draws).not.toHaveBeenCalled();
});

it('is 32 hex digits, leading zeros included, from a draw of its own', () => {
  const draws = vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.fill(0xa));
  expect([randomToken(), randomToken()]).toEqual(Array(2).fill('0a'.repeat(16)));
  expect(draws).toHaveBeenCalledTimes(2);
});
