// A call that we can abort ourselves, whatever its caller does.
import type { AbortListener, Unlisten } from '@onefold/support/internal';
import { Call } from './call.ts';
import { markSignal } from './lineage.ts';

/** It carries no caller's signal. Its own is made when something reads it. */
export class Work extends Call {
  /** Set on a host where only the request that runs the work may touch its timers, signals and streams. */
  ownerRequest: { run(job: () => void): void } | undefined;
  #abort: { readonly reason: unknown; readonly timedOut: boolean } | undefined;
  #controller: AbortController | undefined;
  #listeners: Set<AbortListener> | undefined;

  constructor(outer: Call) {
    super(outer.load, outer.context, undefined, outer);
  }

  override get scope(): Call {
    return this;
  }

  override get signal(): AbortSignal {
    if (this.#controller === undefined) {
      this.#controller = new AbortController();
      markSignal(this.#controller.signal, this);
      if (this.#abort !== undefined) this.#controller.abort(this.#abort.reason);
    }
    return this.#controller.signal;
  }

  override get aborted(): boolean {
    return this.#abort !== undefined;
  }

  override get timedOut(): boolean {
    return this.#abort?.timedOut === true;
  }

  override throwIfAborted(): void {
    if (this.#abort !== undefined) throw this.#abort.reason;
  }

  override onAbort(listener: AbortListener): Unlisten {
    this.#listeners = (this.#listeners ?? new Set()).add(listener);
    return () => this.#listeners?.delete(listener);
  }

  /** `timedOut`: it has kept its callers waiting too long, and a second load may be tried. */
  abort(reason: unknown, timedOut: boolean): void {
    if (this.#abort !== undefined) return;
    this.#abort = { reason, timedOut };
    this.inOwnerRequest(() => {
      for (const listener of this.#listeners ?? []) listener(reason);
      this.#controller?.abort(reason);
    });
  }

  inOwnerRequest(job: () => void): void {
    if (this.ownerRequest === undefined) job();
    else this.ownerRequest.run(job);
  }
}
