// What a closed policy does with a call.

import type { Call, Step } from '../call/call.ts';
import { LOADED } from '../call/result-info.ts';
import type { Lifecycle } from '../lifecycle.ts';
import { Change } from './change.ts';
import { peek } from './peek.ts';
import type { Pipeline } from './pipeline.ts';

/**
 * A call after `close`. It starts nothing that would have to be waited for: `bypass` has only the foreign policies.
 * Until the close has ended, the user's clients are still open, and what the caches have is served.
 */
export function runClosed(pipeline: Pipeline, bypass: Step, lifecycle: Lifecycle, call: Call): unknown {
  const { layers, bindings } = pipeline;
  const { context } = call;
  const load = (): unknown => {
    lifecycle.turnsAway(layers[0]?.troubles);
    return bypass(call);
  };
  if (!layers.some((layer) => bindings.get(layer)?.cache && layer.keyOf(context) !== undefined))
    return load();
  if (context.refresh) {
    const dropOld = (value: unknown): Promise<unknown> =>
      Change.ofKeys(pipeline, context)
        .invalidate()
        .catch((error) => layers[0]?.troubles.report('store', undefined, error))
        .then(() => value);
    return Promise.resolve(load()).then(dropOld);
  }
  if (lifecycle.ended) return load();
  return Promise.resolve(peek(pipeline, context)).then((found) => {
    if (found === undefined) return load();
    call.info = { ...LOADED, source: found.source, stale: found.stale };
    call.answeredBy(found.source);
    return found.value;
  });
}
