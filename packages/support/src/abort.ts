// Listening to an AbortSignal, and telling why it aborted.

export type AbortListener = (reason: unknown) => void;

/** Stops listening. */
export type Unlisten = () => void;

export function doNothing(): void {}

/** A signal has one listener of ours however many calls share it, so no runtime warns of a leak. */
const listening = new WeakMap<AbortSignal, { listeners: Set<AbortListener>; notify(): void }>();

function listenTo(signal: AbortSignal): { listeners: Set<AbortListener>; notify(): void } {
  const listeners = new Set<AbortListener>();
  const notify = (): void => {
    listening.delete(signal);
    signal.removeEventListener('abort', notify);
    for (const listener of listeners) listener(signal.reason);
  };
  signal.addEventListener('abort', notify);
  const shared = { listeners, notify };
  listening.set(signal, shared);
  return shared;
}

/** `signal` must not have aborted yet, and each use needs a listener of its own. */
export function onAbort(signal: AbortSignal | undefined, listener: AbortListener): Unlisten {
  if (signal === undefined) return doNothing;
  try {
    const { listeners, notify } = listening.get(signal) ?? listenTo(signal);
    listeners.add(listener);
    return () => void (listeners.delete(listener) && listeners.size === 0 && notify());
  } catch (error) {
    // A throw would leave a flight listed and never started. Node's frozen signals refuse, but cannot abort either.
    if (!Object.isFrozen(signal)) queueMicrotask(() => listener(error));
    return doNothing;
  }
}

/** Also true of another realm's signal, and of a complete polyfill's. */
export function isSignal(value: unknown): value is AbortSignal {
  const { addEventListener, removeEventListener, throwIfAborted } = Object(value) as Partial<AbortSignal>;
  return (
    typeof addEventListener === 'function' &&
    typeof removeEventListener === 'function' &&
    typeof throwIfAborted === 'function'
  );
}

/** True for the reason of `AbortSignal.timeout`, and for the timeout errors of most libraries. */
export function isTimeout(reason: unknown): boolean {
  const { name, code, isTaskCancelledError } = Object(reason) as Record<string, unknown>;
  return (
    (typeof name === 'string' && name.endsWith('TimeoutError')) ||
    code === 'ETIMEDOUT' ||
    isTaskCancelledError === true
  );
}

/** Settles as `work` does, or rejects with the signal's reason as soon as it aborts. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) reject(signal.reason);
    work.finally(onAbort(signal?.aborted ? undefined : signal, reject)).then(resolve, reject);
  });
}
