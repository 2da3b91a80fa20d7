// Warns of a call that was meant to have a key and has none.

import { type KeyReader, keyReader, type OpenContext } from '@onefold/input/internal';
import { quote } from '@onefold/support/internal';
import type { Troubles } from '../trouble.ts';

/** Fields that were most likely meant as the key, or that do nothing without one. */
const NEEDS_KEY = /^((cache|op|operation)?[_-]?(key|id)|op\w*key|tags?|refresh|ttl)$/i;

/** A call with no key is passed through. This says so, once, if its context does not look as if that was meant. */
export function adviseIfKeyless(
  context: OpenContext,
  layers: readonly { keyOf: KeyReader; troubles: Troubles }[],
): void {
  if (context.operationKey !== undefined) return;
  for (const name in context) {
    if (name === 'operationKey' || name === 'signal' || context[name] === undefined || !NEEDS_KEY.test(name))
      continue;
    const message =
      `A call has ${quote(name)} but no key, so it is neither collapsed nor cached; ` +
      'pass the key as a string or as { operationKey }, or set "keyStrategy" on every policy';
    layers
      .find(({ keyOf }) => keyOf === keyReader(undefined))
      ?.troubles.advise('not-shareable', 'no key', undefined, message);
  }
}
