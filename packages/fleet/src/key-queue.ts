// Runs the changes to one key one after another.

import { host } from '@onefold/hosts/internal';

export class KeyQueue {
  /** By key, the end of all that is under way. These promises never reject. */
  readonly #ends = new Map<string, Promise<unknown>>();

  /** Undefined if nothing is under way. */
  endOf(key: string): Promise<unknown> | undefined {
    return this.#ends.get(key);
  }

  all(): Promise<unknown> {
    return Promise.all(this.#ends.values());
  }

  /** Makes the key's later tasks wait for work that has begun. `onLost` is as for `host.share`. */
  add<T>(key: string, work: Promise<T>, onLost?: () => void): Promise<T> {
    const done = (): boolean => this.#ends.get(key) === end && this.#ends.delete(key);
    const end: Promise<unknown> = host.share(
      Promise.allSettled([this.#ends.get(key), work]).then(done),
      () => {
        onLost?.();
        done();
      },
    );
    this.#ends.set(key, end);
    return work;
  }

  /** Runs `task` when the key's earlier ones have ended. It is told whether a later one is waiting. */
  run<T>(key: string, task: (overtaken: boolean) => Promise<T>, onLost?: () => void): Promise<T> {
    const work = Promise.resolve(this.endOf(key)).then(() => task(this.endOf(key) !== end));
    this.add(key, work, onLost);
    const end = this.endOf(key);
    return work;
  }
}
