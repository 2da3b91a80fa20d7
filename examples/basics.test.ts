import { expect, it } from 'vitest';
import { runExample } from './test/run-example.ts';

const linesOf = async (name) => (await runExample(name)).trim().split('\n');

it('stampede measures upstream calls and latency side by side', async () => {
  const output = await runExample('stampede');
  expect(output).toMatch(/^upstream calls +200 +1$/m);
  expect(output).toMatch(/^median latency +\d+ ms +\d+ ms$/m);
});

it('double-cache shows each source', async () => {
  expect(await linesOf('double-cache')).toEqual([
    'after 1,000 callers: before (2020) from memory, queries: 1',
    'another instance: before (2020) from distributed, queries: 1',
    'after a write: after (2020) from load, queries: 2',
  ]);
});

it('retry-and-breaker makes one attempt sequence per crowd', async () => {
  expect(await linesOf('retry-and-breaker')).toEqual([
    'flaky source: 1000 of 1000 answered, 3 requests',
    'source down: 0 of 1000 answered, 3 requests',
    'breaker open: 0 of 1000 answered, 0 requests',
  ]);
});

it('token-refresh signs in once per need', async () => {
  expect(await linesOf('token-refresh')).toEqual([
    'start-up: 100 requests passed, sign-ins so far: 1',
    'token cached: 100 requests passed, sign-ins so far: 1',
    'token revoked: 100 requests passed, sign-ins so far: 2',
  ]);
});
