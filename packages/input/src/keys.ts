// Reads and checks a call's key, and gives it the form that it has on a server.

import { acrossCopies, describe, hexUnit, quote } from '@onefold/support/internal';
import type { OpenContext } from './context.ts';
import { accept, hasMethods, type Rule } from './options.ts';

const MAX_KEY_LENGTH = 8192;

// A method, so that a strategy may declare the narrower context its callers pass.
interface KeyStrategyObject {
  getKey(context: OpenContext): string | undefined;
}

/** Picks a call's key. No key, or an empty one, passes the call through. */
export type KeyStrategy = KeyStrategyObject | KeyStrategyObject['getKey'];

export type KeyReader = (context: OpenContext) => string | undefined;

export const aKeyStrategy: Rule = accept.where(
  'a function or an object with getKey',
  (value) => typeof value === 'function' || hasMethods(value, 'getKey'),
);

export function checkKey(key: unknown): string | undefined {
  if (typeof key === 'string') {
    if (key.length <= MAX_KEY_LENGTH) return key === '' ? undefined : key;
    throw new RangeError(
      `A key has at most ${MAX_KEY_LENGTH} characters, and ${quote(key)} has ${key.length}; shorten it with hashKey()`,
    );
  }
  if (key === undefined) return undefined;
  throw new TypeError(`A key must be a string, got ${describe(key)}; build one with hashKey()`);
}

const readOperationKey: KeyReader = acrossCopies(
  'key reader',
  () => (context) => checkKey(context.operationKey),
);

export function keyReader(strategy: KeyStrategy | undefined): KeyReader {
  if (strategy === undefined) return readOperationKey;
  if (typeof strategy === 'function') return (context) => checkKey(strategy(context));
  return (context) => checkKey(strategy.getKey(context));
}

/** Leaves no colon in a name, so that `name:key` splits in one way only. */
export function escapePrefix(name: string): string {
  return name.replaceAll('%', '%25').replaceAll(':', '%3A');
}

/**
 * UTF-8 would turn every lone surrogate into U+FFFD and so merge different keys, and SQL text holds
 * no NUL. Those, and U+FFFD itself, become U+FFFD and four hex digits.
 */
export function wireKey(key: string): string {
  return key.replace(/[\p{Surrogate}\0\uFFFD]/gu, (unit) => `\uFFFD${hexUnit(unit)}`);
}
