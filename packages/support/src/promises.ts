// Small helpers for control flow.

export interface Deferred {
  readonly promise: Promise<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** `Promise.withResolvers`. */
export function deferred(): Deferred {
  let resolve!: Deferred['resolve'];
  let reject!: Deferred['reject'];
  const promise = new Promise((succeed, fail) => {
    resolve = succeed;
    reject = fail;
  });
  return { promise, resolve, reject };
}

/** `Promise.try`. */
export function promiseOf<Argument, T>(
  run: (argument: Argument) => T,
  argument: Argument,
): Promise<Awaited<T>> {
  try {
    return Promise.resolve(run(argument));
  } catch (error) {
    return Promise.reject(error);
  }
}

/** What `run` returns, or else what `recover` makes of its error. */
export function orElse<T, Other = undefined>(run: () => T, recover?: (error: unknown) => Other): T | Other {
  try {
    return run();
  } catch (error) {
    return recover?.(error) as Other;
  }
}
