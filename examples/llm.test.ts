import { expect, it } from 'vitest';
import { runExample } from './test/run-example.ts';

it('streams one answer to fifty users, with no account', async () => {
  const output = await runExample('llm');
  expect(output).toContain('Asking a local server.');
  expect(output).toMatch(/^When many people ask .* goes to all of them\.$/m);
  expect(output).toContain('users with that same answer: 50 of 50\ncalls to the model: 1\ncalls saved: 49\n');
});
