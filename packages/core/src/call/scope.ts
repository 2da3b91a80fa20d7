import type { AbortListener, Unlisten } from '../support/abort.ts';
import type { Fence } from './fence.ts';

/** A load that many callers share, as the calls inside it see it. */
export interface Scope {
  /** Made when it is first read. */
  readonly signal: AbortSignal;
  readonly aborted: boolean;
  /** It was aborted because it kept its callers waiting too long, and a second load may be tried. */
  readonly timedOut: boolean;
  /** It runs beside a load that may hang, so it must not wait for that load in some other way. */
  readonly rescuing: boolean;
  /** Once it is broken, nobody else joins. */
  readonly fence: Fence;
  /** The scope whose load waits for this one. */
  readonly parent: Scope | undefined;
  /** `forget`, `joinWindow` or a refresh has declared the load too old for new callers. */
  readonly forgotten: boolean;
  /** As on its signal, without making one. */
  onAbort(listener: AbortListener): Unlisten;
  /**
   * Says that the result will rest on a question to a server, which is being sent now. Callers who join from
   * here on get it only if its outcome's `goodUpTo` covers them. Each of them calls `askAgain`.
   */
  restOnServer(askAgain?: () => void): void;
  /** A server has said that the load is outdated. Callers who arrived after `goodUpTo` need not wait for it. */
  outdate(goodUpTo: number): void;
}
