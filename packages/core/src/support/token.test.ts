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
  const draws = vi.spyOn(crypto, 'getRandomValues').mockImplementation((words) => words.fill(0xabc));
  expect([randomToken(), randomToken()]).toEqual(Array(2).fill('00000abc'.repeat(4)));
  expect(draws).toHaveBeenCalledTimes(2);
});
