// Async contexts, and what is made outside of every request's.
import { orElse } from '@onefold/support/internal';

/** Runs a function in a captured async context. */
export interface AsyncContext {
  runInAsyncScope<T>(run: () => T): T;
}

const hooks = orElse(() => globalThis.process?.getBuiltinModule?.('node:async_hooks'));

/** A runtime without async contexts has none to keep or to leave. */
const NO_CONTEXT: AsyncContext = { runInAsyncScope: (run) => run() };

export function captureContext(): AsyncContext {
  return hooks?.AsyncResource === undefined ? NO_CONTEXT : new hooks.AsyncResource('onefold');
}

const startUp = orElse(captureContext, () => NO_CONTEXT);

/**
 * Runs in the async context in which onefold was loaded. A timer, promise or socket holds the
 * AsyncLocalStorage stores of whoever made it, so all that outlives a request is made here.
 */
export function outsideRequest<T>(run: () => T): T {
  return startUp.runInAsyncScope(run);
}

/** A timer that does not keep the process alive. Browsers return a number, which has no `unref`. */
export function backgroundTimer(callback: () => void, delay: number): ReturnType<typeof setTimeout> {
  const timer = outsideRequest(() => setTimeout(callback, delay));
  timer.unref?.();
  return timer;
}
