// One execution on its way through the layers of a wrap.

import type { DetailedResult, Source } from '@onefold/input';
import type { OpenContext } from '@onefold/input/internal';
import { type AbortListener, isTimeout, onAbort, tick, type Unlisten } from '@onefold/support/internal';
import { type BreakReason, Fence, type Watch } from './fence.ts';
import type { Probe } from './observer.ts';
import { LOADED, type ResultInfo } from './result-info.ts';
import { WrapSettings } from './wrap-settings.ts';

export type Load = (context: never) => unknown;

/** Runs a call through the remaining layers. It may return a value or a promise, and may throw. */
export type Step = (call: Call) => unknown;

const NO_WRAP = new WrapSettings();

/** A caller has one. So has each shared load and each attempt of a foreign policy, which work for an `outer` call. */
export class Call {
  // Only declared: with subclasses, defining fields before they are set costs a lone call a fifth of its time.
  declare load: Load;
  declare readonly context: OpenContext;
  /** The caller's signal, or the one that a foreign policy made. */
  declare readonly givenSignal: AbortSignal | undefined;
  declare readonly outer: Call | undefined;
  /** When the caller came, in `tick()` time. */
  declare readonly arrivedAt: number;
  /** The running work, of any wrap, that waits for this call. */
  declare parent: Call | undefined;
  declare wrap: WrapSettings;
  declare probe: Probe | undefined;
  /** On the way in, the fence that was opened last. On the way out, that of the result. */
  declare fence: Fence | undefined;
  declare info: ResultInfo;
  /** The caller reads `info`. If nobody does, and there is no fence, a flight need not answer it by itself. */
  declare wantsInfo: boolean;
  /** On a caller's own call: where it is counted. */
  declare private source: Source | undefined;

  constructor(load: Load, context: OpenContext, signal?: AbortSignal, outer?: Call) {
    this.load = load;
    this.context = context;
    this.givenSignal = signal;
    this.outer = outer;
    this.arrivedAt = outer?.arrivedAt ?? tick();
    this.parent = outer?.scope;
    this.wrap = outer?.wrap ?? NO_WRAP;
    this.probe = outer?.probe;
    this.fence = outer?.fence;
    this.info = LOADED;
    this.source = undefined;
    this.wantsInfo = outer?.wantsInfo === true;
  }

  /** The running work that a call made by this call's load is part of. */
  get scope(): Call | undefined {
    return this.parent;
  }

  /** Reading this inside a flight creates the flight's signal. Undefined if nothing can cancel the call. */
  get signal(): AbortSignal | undefined {
    return this.givenSignal ?? this.outer?.signal;
  }

  get aborted(): boolean {
    return this.givenSignal?.aborted === true || this.outer?.aborted === true;
  }

  /** Whether it was aborted for taking too long. cockatiel's `timeout` gives no reason, but only it aborts unasked. */
  get timedOut(): boolean {
    if (this.outer === undefined) return isTimeout(this.givenSignal?.reason);
    return this.outer.aborted ? this.outer.timedOut : this.aborted;
  }

  throwIfAborted(): void {
    if (!this.aborted) return;
    this.signal?.throwIfAborted();
    this.outer?.throwIfAborted();
  }

  /** The call must not have been aborted yet. */
  onAbort(listener: AbortListener): Unlisten {
    const { givenSignal, outer } = this;
    return givenSignal === undefined && outer ? outer.onAbort(listener) : onAbort(givenSignal, listener);
  }

  /** A call counts as a load until a layer says otherwise, which spares it a callback at its end. */
  answeredBy(source: Source): void {
    if (this.outer !== undefined) this.outer.answeredBy(source);
    else if (this.source !== undefined) {
      this.wrap.sources[this.source]--;
      this.countAs(source);
    }
  }

  countAs(source: Source): void {
    this.source = source;
    this.wrap.sources[source]++;
  }

  /** Opens the fence of a load or a read that is about to begin. */
  openFence(watch?: Watch): Fence {
    this.fence = new Fence(this.context, this.fence, watch);
    return this.fence;
  }

  /** Breaks the fence for this call alone. Other callers of the same load may share the one that it has. */
  breakOwnFence(reason: BreakReason): Fence {
    this.fence = new Fence(this.context, undefined, undefined, this.fence).break(reason);
    return this.fence;
  }

  /** The fence of the result that has come back. A load that was cancelled may have returned half of one. */
  resultFence(): Fence {
    return this.aborted ? this.breakOwnFence('aborted') : (this.fence ?? this.openFence());
  }

  /** Takes over what is known of the result of a call that worked for this one. */
  adopt({ info, fence }: Call): void {
    this.info = info;
    this.fence = fence;
  }

  detailsOf<T>(value: T): DetailedResult<T> {
    const { source, shared, stale } = this.info;
    return { value, source, shared, stale };
  }

  /** Tells its probe that it has ended. */
  report(failed: boolean): void {
    const { source, stale, leader } = this.info;
    this.probe?.end({ source, stale, failed, leader });
  }

  /** The same work, cut loose from its caller, to be run in the background. */
  detach(signal?: AbortSignal): Call {
    return Object.assign(new Call(this.load, this.context, signal), { wrap: this.wrap, probe: this.probe });
  }
}
