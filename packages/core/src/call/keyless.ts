import { type KeyReader, keyReader, type OpenContext } from '@onefold/input/internal';
import { quote } from '@onefold/support/internal';
import type { Troubles } from '../trouble.ts';

/** Fields that were most likely meant as the key, or that do nothing without one. */
const NEEDS_KEY = /^((cache|op|operation)?[_-]?(key|id)|op\w*key|tags?|refresh|ttl)$/i;

export type KeyedLayers = readonly { keyOf: KeyReader; troubles: Troubles }[];

/** A function's arguments reach a policy only as `operationKey`. This says so if a key strategy takes no notice of it. */
export function adviseIfKeyIgnored(operationKey: string, layers: KeyedLayers): void {
  const ignores = ({ keyOf }: KeyedLayers[number]): boolean => {
    try {
      return keyOf({ operationKey }) === keyOf({ operationKey: `${operationKey}.` });
    } catch {
      // The call itself is about to fail with this.
      return false;
    }
  };
  const message =
    'A policy\'s "keyStrategy" ignores operationKey, so calls of a function behind it share one result whatever ' +
    'their arguments, or are not collapsed at all; include operationKey in the key, or use another policy';
  layers.find(ignores)?.troubles.advise('not-shareable', 'key ignored', undefined, message);
}

/** A call with no key is passed through. This says so, once, if its context does not look as if that was meant. */
export function adviseIfKeyless(context: OpenContext, layers: KeyedLayers): void {
  if (context.operationKey !== undefined) return;
  for (const name in context) {
    if (name === 'operationKey' || name === 'signal') continue;
    adviseOfFields(context, layers);
    return;
  }
}

function adviseOfFields(context: OpenContext, layers: KeyedLayers): void {
  const layer = layers.find(({ keyOf }) => keyOf === keyReader(undefined));
  const field =
    layer && Object.keys(context).find((name) => context[name] !== undefined && NEEDS_KEY.test(name));
  if (field === undefined) return;
  const message =
    `A call has ${quote(field)} but no key, so it is neither collapsed nor cached; ` +
    'pass the key as a string or as { operationKey }, or set "keyStrategy" on every policy';
  layer?.troubles.advise('not-shareable', 'no key', undefined, message);
}
