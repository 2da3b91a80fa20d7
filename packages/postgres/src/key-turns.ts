// Keeps the operations on one key in order.

interface Turn {
  readonly sharedAs: string | undefined;
  readonly result: Promise<unknown>;
  begun: boolean;
}

/** Runs the work on each key one piece at a time, in the order asked. */
export class KeyTurns {
  readonly #last = new Map<string, Turn>();

  /** Consecutive work with one `sharedAs` runs once, provided that it begins after all of it was asked. */
  take<T>(key: string, work: () => Promise<T>, sharedAs?: string): Promise<T> {
    const before = this.#last.get(key);
    if (sharedAs !== undefined && before?.sharedAs === sharedAs && !before.begun)
      return before.result as Promise<T>;
    const begin = async (): Promise<T> => {
      turn.begun = true;
      try {
        return await work();
      } finally {
        if (this.#last.get(key) === turn) this.#last.delete(key);
      }
    };
    const result = (before?.result ?? Promise.resolve()).then(begin, begin);
    const turn: Turn = { sharedAs, result, begun: false };
    this.#last.set(key, turn);
    return result;
  }

  /** Resolves when all that was asked so far has ended. */
  async finished(): Promise<void> {
    await Promise.allSettled(Array.from(this.#last.values(), ({ result }) => result));
  }
}
