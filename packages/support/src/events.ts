// Events, and disposing of their listeners.

import type { Event, IDisposable } from 'cockatiel';

/**
 * cockatiel's event shape, with one difference from its emitter: a listener that throws or rejects
 * reaches `onListenerError`, not the call that emitted.
 */
export class Emitter<T> {
  // Replaced, never changed in place, so a listener may subscribe or leave during an emit.
  #listeners: readonly { readonly listener: (event: T) => unknown }[] = [];
  readonly #onListenerError: (error: unknown) => void;

  /** Check this first, so that an event nobody hears is never built. */
  heard: boolean = false;

  constructor(onListenerError: (error: unknown) => void) {
    this.#onListenerError = onListenerError;
  }

  readonly on: Event<T> = (listener): IDisposable => {
    if (typeof listener !== 'function') throw new TypeError('An event listener must be a function');
    const subscription = { listener };
    this.#listeners = [...this.#listeners, subscription];
    this.heard = true;
    return {
      dispose: () => {
        this.#listeners = this.#listeners.filter((other) => other !== subscription);
        this.heard = this.#listeners.length > 0;
      },
    };
  };

  emit(event: T): void {
    for (const { listener } of this.#listeners) {
      try {
        const result = listener(event);
        if (result instanceof Promise) result.catch(this.#onListenerError);
      } catch (error) {
        this.#onListenerError(error);
      }
    }
  }
}

export function disposeAll(disposables: readonly IDisposable[]): IDisposable {
  return {
    dispose: () => {
      for (const disposable of disposables) disposable.dispose();
    },
  };
}
