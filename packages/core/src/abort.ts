export interface AbortWatcher {
  onAbort(reason: unknown): void;
}

// One listener per signal however many calls share it, so no runtime warns of a listener leak.
// The watchers are kept on the signal: hashing each new signal for a WeakMap would double a follower's cost.
const WATCHERS = Symbol('onefold.watchers');

interface WatchedSignal extends AbortSignal {
  [WATCHERS]?: AbortWatcher | Set<AbortWatcher> | undefined;
}

function stopListening(signal: WatchedSignal): void {
  signal[WATCHERS] = undefined;
  signal.removeEventListener('abort', notify);
}

function notify(this: WatchedSignal): void {
  const watchers = this[WATCHERS];
  stopListening(this);
  if (watchers instanceof Set) for (const watcher of watchers) watcher.onAbort(this.reason);
  else watchers?.onAbort(this.reason);
}

/** `signal` must not be aborted yet. A watcher may be told of an abort that began before it unwatched. */
export function watchAbort(signal: AbortSignal, watcher: AbortWatcher): void {
  const watched: WatchedSignal = signal;
  const watchers = watched[WATCHERS];
  if (watchers === undefined) {
    watched[WATCHERS] = watcher;
    signal.addEventListener('abort', notify);
  } else if (watchers instanceof Set) watchers.add(watcher);
  else watched[WATCHERS] = new Set([watchers, watcher]);
}

export function unwatchAbort(signal: AbortSignal, watcher: AbortWatcher): void {
  const watchers = (signal as WatchedSignal)[WATCHERS];
  if (watchers === watcher || (watchers instanceof Set && watchers.delete(watcher) && watchers.size === 0)) {
    stopListening(signal);
  }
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
