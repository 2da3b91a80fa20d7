// The assertions of the conformance suites, which depend on no test runner.

import type { CacheStore } from '@onefold/cache';
import { describe } from '@onefold/support/internal';

export function expectSame(what: string, actual: unknown, expected: unknown): void {
  if (Object.is(actual, expected)) return;
  const lengths =
    typeof actual === 'string' && typeof expected === 'string' && actual.length !== expected.length
      ? ` (${actual.length} characters instead of ${expected.length})`
      : '';
  throw new Error(`${what} must be ${describe(expected)}, got ${describe(actual)}${lengths}`);
}

export function expectOneWinner(what: string, answers: readonly boolean[]): void {
  const winners = answers.filter((won) => won).length;
  expectSame(`the number of ${what} that succeed, of ${answers.length} at once,`, winners, 1);
}

/** `undefined` expects a miss, which a store may also spell `null`. */
export async function expectStored(
  store: CacheStore,
  key: string,
  expected: string | undefined,
  when: string,
): Promise<void> {
  expectSame(`get ${when}`, (await store.get(key)) ?? undefined, expected);
}
