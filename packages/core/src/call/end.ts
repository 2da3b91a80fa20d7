// The end of a pipeline: what runs a call's work, if that is more than calling its function.
import type { Call, Load, Step } from './call.ts';

/** A call's way to its load, past a store or a lock. */
export interface ServerWait {
  /** It has begun to wait for another process. `hurry` makes it ask again now. */
  standBy(hurry: () => void): void;
  /** `leads`: it has been granted the load. */
  end(leads?: boolean): void;
}

export interface End {
  /** The load may break its own fence, so each follower has to ask it. */
  readonly mayOutdate?: boolean | undefined;
  /** Takes the place of `inner`, the policies inside the innermost layer. */
  run?(call: Call, inner: Step): unknown;
  /** The call is about to ask a server. */
  waitForServer?(): ServerWait;
  /** False if waiting for that load could be for ever. */
  mayFollow?(leader: Call | 'another process'): boolean;
}

// Kept on the load, which is the one thing that every attempt and background refresh of a call has in common.
const END: unique symbol = Symbol.for('onefold end');

/** What to pass to `execute`. */
export function withEnd<Run extends Load>(end: End, load: Run): Run {
  (load as { [END]?: End })[END] = end;
  return load;
}

export function endOf({ load }: Call): End | undefined {
  return (load as { [END]?: End })[END];
}

/** Marks a question to a server that comes before the call's load. */
export function askingServer<T>(call: Call, answer: Promise<T>): Promise<T> {
  const wait = endOf(call)?.waitForServer?.();
  return wait === undefined ? answer : answer.finally(() => wait.end());
}
