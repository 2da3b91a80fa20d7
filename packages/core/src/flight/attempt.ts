import { Call } from '../call/call.ts';
import { Fence, type Watch } from '../call/fence.ts';
import { markSignal } from '../call/lineage.ts';
import type { Scope } from '../call/scope.ts';
import { type AbortListener, doNothing, type Unlisten } from '../support/abort.ts';
import { tick } from '../support/clock.ts';
import type { Pulse } from '../support/pulse.ts';

/** One run of a flight's load, with a signal and a fence of its own. */
export class Attempt implements Scope {
  /** The load's own call. It carries no caller's signal: the work belongs to nobody. */
  readonly work: Call;
  readonly rescuing: boolean;
  parent: Scope | undefined;
  aborted: boolean = false;
  timedOut: boolean = false;
  /** Set once the result rests on a server's answer; see `Scope.restOnServer`. */
  askAgain: (() => void) | undefined;
  /** On Workers, the request that runs it. */
  declare home?: Pulse;
  readonly #watch: Watch;
  readonly #began = tick();
  #fence: Fence | undefined;
  #abortReason: unknown;
  #controller: AbortController | undefined;
  #listeners: Set<AbortListener> | undefined;

  /** `rescued` is the attempt that this one runs beside. */
  constructor(leader: Call, watch: Watch, rescued?: Attempt) {
    const { load, context, scope, parent, probe } = leader;
    this.parent = rescued ?? parent;
    this.rescuing = rescued !== undefined || scope?.rescuing === true;
    this.#watch = watch;
    this.work = new Call(load, context, undefined, this, this, probe);
    this.work.leader = leader;
    this.work.wrap = leader.wrap;
    if (scope !== undefined) this.fence.under(scope.fence);
  }

  /** Made when it is first needed, as of the start. A load that nothing stores or invalidates never has one. */
  get fence(): Fence {
    this.#fence ??= new Fence(this.work.context, this.#watch, this.#began);
    return this.#fence;
  }

  /** True if nothing can have broken the fence, given when a tag was last invalidated. */
  isUntouched(latestInvalidation: number): boolean {
    return this.#fence === undefined && latestInvalidation < this.#began;
  }

  get signal(): AbortSignal {
    if (this.#controller === undefined) {
      this.#controller = new AbortController();
      markSignal(this.#controller.signal, this);
      if (this.aborted) this.#controller.abort(this.#abortReason);
    }
    return this.#controller.signal;
  }

  get forgotten(): boolean {
    return this.parent?.forgotten === true;
  }

  onAbort(listener: AbortListener): Unlisten {
    this.#listeners = (this.#listeners ?? new Set()).add(listener);
    return () => this.#listeners?.delete(listener);
  }

  restOnServer(askAgain: () => void = this.askAgain ?? doNothing): void {
    this.askAgain = askAgain;
  }

  outdate(_goodUpTo: number): void {
    this.fence.break();
  }

  abort(reason: unknown, timedOut: boolean): void {
    if (this.aborted) return;
    this.aborted = true;
    this.timedOut = timedOut;
    this.#abortReason = reason;
    this.atHome(() => {
      for (const listener of this.#listeners ?? []) listener(reason);
      this.#controller?.abort(reason);
    });
  }

  /** For whatever touches the load's timers, signals or streams on behalf of another caller. */
  atHome(job: () => void): void {
    if (this.home === undefined) job();
    else this.home.run(job);
  }
}
