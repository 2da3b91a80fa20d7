import { type Library, type Load, TTL, type Value } from '../library.ts';

function collapse(load: Load): Load {
  const running = new Map<string, Promise<Value>>();
  return (key) => {
    let promise = running.get(key);
    if (promise === undefined) {
      promise = load(key);
      running.set(key, promise);
      const forget = () => running.delete(key);
      promise.then(forget, forget);
    }
    return promise;
  };
}

/** What people write by hand: a Map of promises. */
export default {
  collapse,

  cancellable(load) {
    const get = collapse(load);
    return (key, signal) =>
      new Promise((resolve, reject) => {
        signal.throwIfAborted();
        const leave = () => reject(signal.reason);
        signal.addEventListener('abort', leave);
        get(key).then(
          (value) => {
            signal.removeEventListener('abort', leave);
            resolve(value);
          },
          (error) => {
            signal.removeEventListener('abort', leave);
            reject(error);
          },
        );
      });
  },

  memory(load) {
    const entries = new Map<string, { promise: Promise<Value>; expires: number }>();
    return (key) => {
      const now = Date.now();
      const entry = entries.get(key);
      if (entry !== undefined && now < entry.expires) return entry.promise;
      const promise = load(key);
      entries.set(key, { promise, expires: now + TTL });
      return promise;
    };
  },
} satisfies Library;
