// `peek`: what a call would get at once.

import { untilAborted } from '@onefold/support/internal';
import { requireKey } from './change.ts';
import type { Peeked } from './layer.ts';
import type { Pipeline } from './pipeline.ts';

/** Asks the caches from the outside in. It returns a promise only if it gets as far as a store. */
export function peek(pipeline: Pipeline, input: unknown): Peeked | Promise<Peeked> {
  const { layers, bindings, wrap } = pipeline;
  const call = pipeline.callFor(input);
  const { context } = call;
  requireKey('peek', layers, context);
  context.signal?.throwIfAborted();
  const from = (index: number): Peeked | Promise<Peeked> => {
    const layer = layers[index];
    if (layer === undefined) return undefined;
    const orNext = (found: Peeked): Peeked | Promise<Peeked> => {
      if (found === undefined) return from(index + 1);
      return wrap.clone === undefined ? found : { ...found, value: wrap.clone(found.value) };
    };
    const key = layer.lifecycle?.ended ? undefined : layer.keyOf(context);
    const found = key === undefined ? undefined : bindings.get(layer)?.cache?.peek(key, call);
    return found && 'then' in found ? untilAborted(found, context.signal).then(orNext) : orNext(found);
  };
  return from(0);
}
