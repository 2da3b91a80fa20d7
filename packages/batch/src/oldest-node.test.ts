import { runOnOldestNode } from '@onefold/test-servers/oldest-node';
import { expect, it } from 'vitest';

it.each(['succeeds', 'fails'])(
  'leaves no promise hooks on after a batch that %s',
  { timeout: 120_000 },
  async (how) => {
    const seen = await runOnOldestNode(new URL('../test/promise-hooks.ts', import.meta.url), how);
    expect(seen).toEqual({ before: false, during: true, after: false });
  },
);
