// `SyncPolicy`: the methods of a policy that runs without promises.

import { types } from 'node:util';
import type { PolicyStats, TroubleEvent } from '@onefold/core';
import {
  beginCall,
  Call,
  Change,
  invoke,
  type Layer,
  Pipeline,
  peek,
  type ResultOf,
  refuseExtra,
  setLocally,
  statsOf,
} from '@onefold/core/internal';
import { registerPolicy } from '@onefold/core/observer';
import type { CallContext, DetailedResult, WorkContext } from '@onefold/input';
import { type ContextInput, hasMethods } from '@onefold/input/internal';
import type { Event } from 'cockatiel';

function refusePromise(result: unknown): unknown {
  if (!hasMethods(result, 'then')) return result;
  // Other thenables are left alone: calling `then` is what starts a lazy query.
  if (types.isPromise(result)) result.catch(() => {});
  throw new TypeError(
    'The function returned a promise, which a sync policy cannot wait for; use collapser() and wrap() from "onefold"',
  );
}

/** The innermost step. Neither a layer nor a probe, which would subscribe to it, ever sees a promise. */
function invokeSync(call: Call): unknown {
  if (call.probe === undefined) return refusePromise(invoke(call));
  const checkedLoad = (work: never): unknown => refusePromise(call.load(work));
  return invoke(new Call(checkedLoad, call.context, undefined, call));
}

/** What `syncCollapser` and every `wrapSync` can do. `T` is the result it accepts (`unknown`: any). */
export class SyncPolicy<T = unknown> {
  /** Carries the type parameter for `wrapSync`. It does not exist at run time. */
  declare readonly _types: { result: T; sync: true };

  readonly #pipeline: Pipeline;

  /** Trouble that this thread survived, in this policy or in any that it wraps. */
  readonly onError: Event<TroubleEvent> = (listener) => this.#pipeline.onError(listener, 'on');

  /** @internal */
  constructor(layers: readonly Layer[]) {
    this.#pipeline = new Pipeline(layers, undefined, invokeSync);
    registerPolicy(this, this.#pipeline);
  }

  /** Blocks this thread while another one loads the key. */
  execute<Loaded extends T, Context extends object = CallContext>(
    fn: (context: WorkContext<Context>) => Loaded,
    context?: ContextInput<Context>,
  ): ResultOf<T, Loaded> {
    return this.#run(beginCall(fn, context)) as never;
  }

  executeDetailed<Loaded extends T, Context extends object = CallContext>(
    fn: (context: WorkContext<Context>) => Loaded,
    context?: ContextInput<Context>,
  ): DetailedResult<ResultOf<T, Loaded>> {
    const call = beginCall(fn, context);
    call.wantsInfo = true;
    const value = this.#run(call);
    return call.detailsOf(value as never);
  }

  /** What a call would get from this thread's cache. */
  peek<Value extends T = T, Context extends object = CallContext>(
    context: ContextInput<Context>,
  ): DetailedResult<Value> | undefined {
    return peek(this.#pipeline, context) as never;
  }

  /** `invalidate`, and then this thread's cache has the value. */
  set<Context extends object = CallContext>(context: ContextInput<Context>, value: T, ...extra: []): void {
    refuseExtra('set', extra);
    setLocally(this.#pipeline, context, value);
  }

  /** Drops this thread's cached value. In no thread is a load that is running now joined or stored. */
  invalidate<Context extends object = CallContext>(
    context: ContextInput<Context> | readonly ContextInput<Context>[],
  ): void {
    Change.ofKeys(this.#pipeline, context).drop();
  }

  /** `invalidate` for every entry and running load that carries the tag. */
  invalidateTag(tag: string | readonly string[]): void {
    Change.ofTags(this.#pipeline, tag).drop();
  }

  /** `invalidate` for every key. */
  clear(...extra: []): void {
    refuseExtra('clear', extra);
    Change.ofAll(this.#pipeline).drop();
  }

  /** Of this thread. */
  stats(): PolicyStats {
    return statsOf(this.#pipeline, this.#pipeline.flightsRunning());
  }

  #run(call: Call): unknown {
    const { step } = this.#pipeline;
    this.#pipeline.admit(call);
    if (call.probe === undefined) return step(call);
    let failed = true;
    try {
      const value = step(call);
      failed = false;
      return value;
    } finally {
      call.report(failed);
    }
  }
}
