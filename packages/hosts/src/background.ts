interface AsyncHooks {
  AsyncResource?: new (type: string) => { runInAsyncScope<T>(run: () => T): T };
}

function captureStartUp(): <T>(run: () => T) => T {
  try {
    const hooks: AsyncHooks | undefined = globalThis.process?.getBuiltinModule?.('node:async_hooks');
    const resource = hooks?.AsyncResource && new hooks.AsyncResource('onefold');
    if (resource !== undefined) return (run) => resource.runInAsyncScope(run);
  } catch {
    // A runtime without async contexts has none to leave.
  }
  return (run) => run();
}

/**
 * Runs in the async context in which onefold was loaded. A timer, promise or socket holds the
 * AsyncLocalStorage stores of whoever made it, so all that outlives a request is made here.
 */
export const outsideRequest: <T>(run: () => T) => T = captureStartUp();

/** A timer that does not keep the process alive. Browsers return a number, which has no `unref`. */
export function backgroundTimer(callback: () => void, delay: number): ReturnType<typeof setTimeout> {
  const timer = outsideRequest(() => setTimeout(callback, delay));
  timer.unref?.();
  return timer;
}
