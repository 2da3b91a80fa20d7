// `Policy`: the methods that every policy and wrap has.

import type { CallContext, DetailedResult, WorkContext } from '@onefold/input';
import { type ContextInput, toContext } from '@onefold/input/internal';
import { describe, refuseOtherVersion } from '@onefold/support/internal';
import type { Event, IPolicy } from 'cockatiel';
import type { Call } from '../call/call.ts';
import { beginCall, lineage } from '../call/lineage.ts';
import { registerPolicy } from '../call/observer.ts';
import type { CloseOptions, Lifecycle } from '../lifecycle.ts';
import { Change, refuseExtra } from '../pipeline/change.ts';
import { runClosed } from '../pipeline/closed.ts';
import { peek } from '../pipeline/peek.ts';
import { type Part, Pipeline, pipelineOf } from '../pipeline/pipeline.ts';
import { set } from '../pipeline/set.ts';
import { type PolicyStats, statsOf } from '../pipeline/stats.ts';
import type { TroubleEvent } from '../trouble.ts';
import { bindContext } from './bound-policy.ts';

/** An untyped policy returns what this call's function returns; a typed one returns its own type. */
export type ResultOf<T, Loaded> = unknown extends T ? Loaded : T;

/** Any async policy. A whole `Policy` would not do: a typed one is not assignable to an untyped one. */
export type PolicyLike<T, Alt> = Pick<Policy<T, unknown, Alt>, '_types' | 'invalidate'>;

/** `what` names the argument, for the error. */
export function asPolicy(what: string, policy: unknown): Policy {
  if (pipelineOf(policy)?.lifecycle !== undefined) return policy as Policy;
  refuseOtherVersion(what, policy);
  throw new TypeError(`${what} must be an async onefold policy, got ${describe(policy)}`);
}

/** The outermost layer's quick answer, for a context that asks for nothing but a key and cancellation. */
function shortcut(pipeline: Pipeline, context: unknown): Promise<unknown> | undefined {
  if (typeof context === 'string') return pipeline.shortcut?.(context, false);
  if (typeof context !== 'object' || context === null) return undefined;
  const { operationKey, signal, refresh, tags } = context as CallContext;
  if (operationKey === undefined || refresh !== undefined || tags !== undefined) return undefined;
  if (signal !== undefined && (!(signal instanceof AbortSignal) || signal.aborted)) return undefined;
  return pipeline.shortcut?.(operationKey, signal !== undefined);
}

/**
 * What every async policy, and every wrap, can do. `T` is the result it accepts (`unknown`: any),
 * `Added` is what inner policies add to the load's context, and `Alt` what a fallback may return.
 */
export class Policy<T = unknown, Added = unknown, Alt = never> {
  /** Carries the type parameters for `wrap`. It does not exist at run time. */
  declare readonly _types?: { result: T; added: Added; alt: Alt };

  readonly #pipeline: Pipeline;
  readonly #lifecycle: Lifecycle;
  /** What is left of the pipeline after `close`. */
  #bypass: Pipeline | undefined;

  /** Trouble that was survived, in this policy or in any of ours that it wraps. */
  readonly onError: Event<TroubleEvent> = (listener) => this.#pipeline.onError(listener, 'on');

  /** @internal */
  constructor(parts: readonly Part[], lifecycle: Lifecycle) {
    this.#pipeline = new Pipeline(parts, lifecycle);
    this.#lifecycle = lifecycle;
    registerPolicy(this, this.#pipeline);
  }

  execute<Loaded extends T, Context extends object = CallContext>(
    fn: (context: WorkContext<Context> & Added) => PromiseLike<Loaded> | Loaded,
    context?: ContextInput<Context>,
  ): Promise<ResultOf<T, Loaded> | Alt> {
    try {
      const pipeline = this.#pipeline;
      const plain = typeof fn === 'function' && pipeline.observer === undefined && !this.#lifecycle.closed;
      const answer = plain ? shortcut(pipeline, context) : undefined;
      return (answer ?? Promise.resolve(this.#run(beginCall(fn, context)))) as Promise<never>;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  async executeDetailed<Loaded extends T, Context extends object = CallContext>(
    fn: (context: WorkContext<Context> & Added) => PromiseLike<Loaded> | Loaded,
    context?: ContextInput<Context>,
  ): Promise<DetailedResult<ResultOf<T, Loaded> | Alt>> {
    const call = beginCall(fn, context);
    call.wantsInfo = true;
    const value = await this.#run(call);
    return call.detailsOf(value as never);
  }

  /** What a call would get at once, stale or not. It loads, joins and refreshes nothing. */
  async peek<Value extends T = T, Context extends object = CallContext>(
    context: ContextInput<Context>,
  ): Promise<DetailedResult<Value> | undefined> {
    return this.#lifecycle.ended ? undefined : (peek(this.#pipeline, context) as never);
  }

  /** Writes to every cache, and wins over older loads. It rejects if a cache did not take the value. */
  async set<Context extends object = CallContext>(
    context: ContextInput<Context>,
    value: T,
    ...extra: []
  ): Promise<void> {
    refuseExtra('set', extra);
    await this.#track(set(this.#pipeline, context, value));
  }

  /** Once this resolves, no new call in this process gets a value whose load began before it. */
  async invalidate<Context extends object = CallContext>(
    context: ContextInput<Context> | readonly ContextInput<Context>[],
  ): Promise<void> {
    await this.#track(Change.ofKeys(this.#pipeline, context).invalidate());
  }

  /** `invalidate` for every entry and running load that carries the tag. */
  async invalidateTag(tag: string | readonly string[]): Promise<void> {
    await this.#track(Change.ofTags(this.#pipeline, tag).invalidate());
  }

  /** `invalidate` for all that this policy holds or is loading, and for all of its namespace in a store. */
  async clear(...extra: []): Promise<void> {
    refuseExtra('clear', extra);
    await this.#track(Change.ofAll(this.#pipeline).invalidate());
  }

  stats(): PolicyStats {
    const stats = statsOf(this.#pipeline, this.#lifecycle.running);
    return { ...stats, loads: stats.loads + (this.#bypass?.loads ?? 0) };
  }

  /**
   * Lets running loads finish until `timeout`, aborts the rest, releases leases and leaves the bus. Later calls run
   * their function, neither collapsed nor cached. A policy inside that another open wrap holds stays open.
   */
  close(options?: CloseOptions): Promise<void> {
    return this.#lifecycle.close(options);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** A cockatiel policy that makes every call with this context. */
  withContext<Context extends object = CallContext>(
    context: ContextInput<Context>,
  ): IPolicy<WorkContext<Context> & Added, Alt> {
    return bindContext((load, bound) => this.execute(load as () => T, bound), toContext(context));
  }

  /** `close` waits for a change that is under way. */
  #track(change: Promise<void>): Promise<void> {
    const task = this.#lifecycle.begin(this.#pipeline.wrap.waitUntil);
    return change.finally(() => task.end());
  }

  #run(call: Call): unknown {
    this.#pipeline.admit(call);
    if (call.parent !== undefined) lineage.tracer?.trace(call);
    return call.probe === undefined ? this.#send(call) : this.#observed(call);
  }

  #send(call: Call): unknown {
    const pipeline = this.#pipeline;
    if (!this.#lifecycle.closed) return pipeline.step(call);
    this.#bypass ??= new Pipeline(pipeline.foreign, this.#lifecycle);
    return runClosed(pipeline, this.#bypass.step, this.#lifecycle, call);
  }

  async #observed(call: Call): Promise<unknown> {
    let failed = true;
    try {
      const value = await this.#send(call);
      failed = false;
      return value;
    } finally {
      call.report(failed);
    }
  }
}
