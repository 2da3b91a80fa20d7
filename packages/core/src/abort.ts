export interface AbortWatcher {
  onAbort(reason: unknown): void;
}

// One listener per signal however many calls share it, so no runtime warns of a listener leak.
const watched = new WeakMap<AbortSignal, AbortWatcher | Set<AbortWatcher>>();

function notify(this: AbortSignal): void {
  const watchers = watched.get(this);
  watched.delete(this);
  this.removeEventListener('abort', notify);
  if (watchers instanceof Set) for (const watcher of watchers) watcher.onAbort(this.reason);
  else watchers?.onAbort(this.reason);
}

/** `signal` must not be aborted yet. A watcher may be told of an abort that began before it unwatched. */
export function watchAbort(signal: AbortSignal, watcher: AbortWatcher): void {
  const watchers = watched.get(signal);
  if (watchers === undefined) {
    watched.set(signal, watcher);
    signal.addEventListener('abort', notify);
  } else if (watchers instanceof Set) watchers.add(watcher);
  else watched.set(signal, new Set([watchers, watcher]));
}

export function unwatchAbort(signal: AbortSignal, watcher: AbortWatcher): void {
  const watchers = watched.get(signal);
  if (watchers === watcher || (watchers instanceof Set && watchers.delete(watcher) && watchers.size === 0)) {
    watched.delete(signal);
    signal.removeEventListener('abort', notify);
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
