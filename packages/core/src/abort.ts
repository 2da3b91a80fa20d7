export interface AbortWatcher {
  onAbort(reason: unknown): void;
}

/** One listener per signal however many calls share it, so no runtime warns of a listener leak. */
class Watchers {
  readonly #signal: AbortSignal;
  #watchers: AbortWatcher | Set<AbortWatcher> | undefined;

  readonly #notify = (): void => {
    const watchers = this.#watchers;
    const { reason } = this.#signal;
    this.#stopListening();
    if (watchers instanceof Set) for (const watcher of watchers) watcher.onAbort(reason);
    else watchers?.onAbort(reason);
  };

  constructor(signal: AbortSignal) {
    this.#signal = signal;
  }

  add(watcher: AbortWatcher): void {
    const watchers = this.#watchers;
    if (watchers === undefined) this.#listen(watcher);
    else if (watchers instanceof Set) watchers.add(watcher);
    else this.#watchers = new Set([watchers, watcher]);
  }

  delete(watcher: AbortWatcher): void {
    const watchers = this.#watchers;
    const wasLast =
      watchers instanceof Set ? watchers.delete(watcher) && watchers.size === 0 : watchers === watcher;
    if (wasLast) this.#stopListening();
  }

  #listen(watcher: AbortWatcher): void {
    try {
      this.#signal.addEventListener('abort', this.#notify);
      this.#watchers = watcher;
    } catch (error) {
      // A throw would leave a flight listed and never started. Node's frozen signals refuse, but cannot abort either.
      if (!Object.isFrozen(this.#signal)) queueMicrotask(() => watcher.onAbort(error));
    }
  }

  #stopListening(): void {
    this.#watchers = undefined;
    this.#signal.removeEventListener('abort', this.#notify);
  }
}

// Kept on the signal where it allows: hashing each new signal for a WeakMap would double a follower's cost.
const WATCHERS = Symbol('onefold.watchers');
const watchersOfSealed = new WeakMap<AbortSignal, Watchers>();

function watchersOf(signal: AbortSignal & { [WATCHERS]?: Watchers }): Watchers {
  const known = signal[WATCHERS] ?? watchersOfSealed.get(signal);
  if (known !== undefined) return known;
  const watchers = new Watchers(signal);
  if (Object.isExtensible(signal)) signal[WATCHERS] = watchers;
  else watchersOfSealed.set(signal, watchers);
  return watchers;
}

/** `signal` must not be aborted yet. A watcher may be told of an abort that began before it unwatched. */
export function watchAbort(signal: AbortSignal, watcher: AbortWatcher): void {
  watchersOf(signal).add(watcher);
}

export function unwatchAbort(signal: AbortSignal, watcher: AbortWatcher): void {
  watchersOf(signal).delete(watcher);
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

/** Settles as `work` does, or rejects with the signal's reason as soon as it aborts. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const watcher = { onAbort: reject };
    if (signal.aborted) reject(signal.reason);
    else watchAbort(signal, watcher);
    work.then(
      (value) => {
        unwatchAbort(signal, watcher);
        resolve(value);
      },
      (error) => {
        unwatchAbort(signal, watcher);
        reject(error);
      },
    );
  });
}
