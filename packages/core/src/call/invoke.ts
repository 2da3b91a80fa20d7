// The innermost step: runs the caller's function, with the context that it is promised.

import { checkTags, mergeTags, type OpenContext } from '@onefold/input/internal';
import { hasLostRace } from '@onefold/support/internal';
import type { Call } from './call.ts';
import type { Fence } from './fence.ts';
import { runInside } from './lineage.ts';

const CALL: unique symbol = Symbol.for('onefold call');

/**
 * Makes `signal` only when it is read. A proxy, because a getter on a prototype would be lost by
 * `{ ...context }`, and a getter on the object itself costs more than the rest of the call.
 */
class LazySignal implements ProxyHandler<OpenContext> {
  readonly #call: Call;
  #signal: AbortSignal | undefined;

  constructor(call: Call) {
    this.#call = call;
  }

  get(context: OpenContext, field: string | symbol): unknown {
    if (field !== 'signal') return field === CALL ? this.#call : context[field as string];
    this.#signal ??= this.#call.signal ?? new AbortController().signal;
    return this.#signal;
  }

  /** Each attempt of a foreign policy has a copy of the context, and every cache has to see tags that a load adds. */
  set(context: OpenContext, field: string, value: unknown): boolean {
    if (field !== 'tags') return Reflect.set(context, field, value);
    const tags = value === undefined ? undefined : checkTags(value);
    for (let call: Call | undefined = this.#call; call !== undefined; call = call.outer) {
      call.context.tags = mergeTags(call.context.tags, tags);
    }
    return true;
  }
}

/** The fence of the load that was given this context. */
export function fenceOf(context: object): Fence | undefined {
  return (context as { [CALL]?: Call })[CALL]?.fence;
}

/** It was aborted because another attempt answered first. A policy in between may have dropped the reason. */
function wasBeaten(call: Call | undefined): boolean {
  return call?.aborted === true && (hasLostRace(call.signal) || wasBeaten(call.outer));
}

function runLoad(call: Call): unknown {
  return runInside(call.scope, call.load, new Proxy(call.context, new LazySignal(call)) as never);
}

export function invoke(call: Call): unknown {
  return call.probe === undefined
    ? runLoad(call)
    : call.probe.load(runLoad.bind(undefined, call), wasBeaten.bind(undefined, call));
}
