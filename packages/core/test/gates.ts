import { afterEach, beforeEach, vi } from 'vitest';

const realSetImmediate = setImmediate;

/** Lets every pending promise callback run. No timer fires. */
export const settle = () => new Promise<void>((resolve) => realSetImmediate(resolve));

export function gate<T = unknown>() {
  let resolve!: (value?: T) => void;
  let reject!: (error?: unknown) => void;
  const promise = new Promise<T>((ok, fail) => {
    resolve = ok as typeof resolve;
    reject = fail;
  });
  return { promise, resolve, reject };
}

/** A load whose every run waits until the test ends it. */
export function gatedLoad() {
  const runs = [];
  const load = (context) => {
    const run = { ...gate(), context };
    runs.push(run);
    return run.promise;
  };
  return Object.assign(load, { runs });
}

/** Follows a promise, so that a test can ask whether it has settled. */
export function track(promise) {
  const state: { status: string; value?: unknown; error?: unknown } = { status: 'pending' };
  promise.then(
    (value) => Object.assign(state, { status: 'resolved', value }),
    (error) => Object.assign(state, { status: 'rejected', error }),
  );
  return state;
}

export function troublesOf(policy) {
  const events = [];
  policy.onError((event) => events.push(event));
  return events;
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export function useFakeTime() {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
}

export async function advance(milliseconds) {
  await settle();
  await vi.advanceTimersByTimeAsync(milliseconds);
  await settle();
}

/** The process warnings that `run` causes. */
export async function warningsDuring(run) {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  try {
    await run();
    return emitWarning.mock.calls.map(([warning]) => String(warning));
  } finally {
    emitWarning.mockRestore();
  }
}
