import { type AbortListener, isSignal, isTimeout, onAbort, type Unlisten } from '../support/abort.ts';
import { describe } from '../support/describe.ts';
import type { OpenContext, Source } from './context.ts';
import { Fence } from './fence.ts';
import { enclosingScope } from './lineage.ts';
import type { Probe } from './observer.ts';
import { LOADED, type Outcome } from './outcome.ts';
import type { Scope } from './scope.ts';
import { checkTags } from './tags.ts';
import { WrapSettings } from './wrap-settings.ts';

const NO_WRAP = new WrapSettings();

export type Load = (context: never) => unknown;

/** Runs a call through the remaining layers. It may return a value or a promise, and may throw. */
export type Step = (call: Call) => unknown;

/** Turns what a caller passed into a context of our own, so that later changes to theirs do not reach it. */
export function toContext(input: unknown): OpenContext {
  if (typeof input === 'string' || input === undefined) return { operationKey: input, signal: undefined };
  if (input instanceof AbortSignal) return { operationKey: undefined, signal: input };
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new TypeError(
      `A context must be a key string, an AbortSignal or an object, got ${describe(input)}`,
    );
  }
  const { operationKey, signal, refresh, tags } = input as OpenContext;
  const context: OpenContext = { operationKey, signal, ...input };
  if (signal !== undefined && !isSignal(signal)) {
    throw new TypeError(`"signal" must be an AbortSignal, got ${describe(signal)}`);
  }
  if (refresh !== undefined) {
    if (typeof refresh !== 'boolean')
      throw new TypeError(`"refresh" must be a boolean, got ${describe(refresh)}`);
    context.refresh = refresh;
  }
  if (tags !== undefined) context.tags = checkTags(tags);
  return context;
}

/** One execution on its way through the layers. Each flight, and each attempt of a foreign policy, has its own. */
export class Call {
  readonly load: Load;
  readonly context: OpenContext;
  /** The caller's signal, or the one a foreign policy made. Undefined directly inside a flight. */
  readonly givenSignal: AbortSignal | undefined;
  /** The innermost flight of this pipeline that the call runs in. */
  readonly scope: Scope | undefined;
  /** The flight, of any pipeline, whose load waits for this call. */
  readonly parent: Scope | undefined;
  probe: Probe | undefined;
  wrap: WrapSettings = NO_WRAP;
  /** Until an outer layer sets this, a flight need not track the call one by one. */
  wantsOutcome: boolean = false;
  outcome: Outcome = LOADED;
  /** The call that this one stands for, if it has a signal of its own. */
  outer: Call | undefined;
  /** The call whose flight this one is the work of. */
  leader: Call | undefined;
  /** On a caller's own call: its policy's calls by source, and where this one is counted. */
  #tally: Record<Source, number> | undefined;
  #source: Source = 'load';

  constructor(
    load: Load,
    context: OpenContext,
    givenSignal: AbortSignal | undefined,
    scope: Scope | undefined,
    parent: Scope | undefined,
    probe: Probe | undefined,
  ) {
    this.load = load;
    this.context = context;
    this.givenSignal = givenSignal;
    this.scope = scope;
    this.parent = parent;
    this.probe = probe;
  }

  /** Checks a caller's arguments. Throws the signal's reason if it has already aborted. */
  static begin(load: unknown, input: unknown): Call {
    if (typeof load !== 'function')
      throw new TypeError(`execute() needs a function first, got ${describe(load)}`);
    const context = toContext(input);
    const { signal } = context;
    if (signal?.aborted) throw signal.reason;
    return new Call(load as Load, context, signal, undefined, enclosingScope(signal), undefined);
  }

  /** Reading this inside a flight creates the flight's signal. Undefined if nothing can cancel the call. */
  get signal(): AbortSignal | undefined {
    return this.givenSignal ?? this.scope?.signal;
  }

  get aborted(): boolean {
    return this.givenSignal?.aborted === true || this.scope?.aborted === true;
  }

  /** Whether it was aborted for taking too long. cockatiel's `timeout` gives no reason, but only it aborts unasked. */
  get timedOut(): boolean {
    const { outer, givenSignal, scope } = this;
    if (outer !== undefined) return outer.aborted ? outer.timedOut : this.aborted;
    return givenSignal === undefined ? scope?.timedOut === true : isTimeout(givenSignal.reason);
  }

  /** The call must not have been aborted yet. */
  onAbort(listener: AbortListener): Unlisten {
    const { givenSignal, scope } = this;
    return givenSignal === undefined && scope ? scope.onAbort(listener) : onAbort(givenSignal, listener);
  }

  /** It counts as a load until a layer says otherwise, which spares every call a callback at its end. */
  countIn(tally: Record<Source, number>): void {
    this.#tally = tally;
    tally.load++;
  }

  answeredBy(source: Source): void {
    const tally = this.#tally;
    if (tally === undefined) (this.outer ?? this.leader)?.answeredBy(source);
    else if (source !== this.#source) {
      tally[this.#source]--;
      tally[source]++;
      this.#source = source;
    }
  }

  /** A fence for a load or a read that this call is about to begin. */
  openFence(): Fence {
    return new Fence(this.context, this.scope?.fence);
  }

  /** The fence of the result that has come back: an inner layer's, which is nearer to the load, or else `own`. */
  fenceOfResult(own: Fence): Fence {
    const { fence = own, tags } = this.outcome;
    // A cancelled load may have returned half a result. The fence may be one that other callers share.
    if (this.aborted) return this.openFence().abort();
    return fence.under(own).tagged(tags);
  }

  /** The same work, cut loose from its caller, to be run in the background. */
  detach(signal?: AbortSignal): Call {
    const call = new Call(this.load, this.context, signal, undefined, undefined, this.probe);
    call.wrap = this.wrap;
    return call;
  }
}
