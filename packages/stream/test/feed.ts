/** A load whose chunks the test releases one by one. */
export function feed<Chunk = string>() {
  const runs: Run<Chunk>[] = [];
  const load = ({ signal }: { signal: AbortSignal }) => {
    const run = new Run<Chunk>(signal);
    runs.push(run);
    return run.stream;
  };
  return { load, runs, run: (index = 0) => runs[index] as Run<Chunk> };
}

class Run<Chunk> {
  readonly signal: AbortSignal;
  readonly stream: AsyncIterable<Chunk>;
  pulls = 0;
  closed = false;
  readonly #steps: (() => IteratorResult<Chunk>)[] = [];
  #wake = () => {};

  constructor(signal: AbortSignal) {
    this.signal = signal;
    const iterator: AsyncIterator<Chunk> = {
      next: async () => {
        this.pulls++;
        if (this.#steps.length === 0) {
          await new Promise<void>((resolve) => {
            this.#wake = resolve;
          });
        }
        return (this.#steps.shift() as () => IteratorResult<Chunk>)();
      },
      return: async () => {
        this.closed = true;
        this.end();
        return { done: true, value: undefined };
      },
    };
    this.stream = { [Symbol.asyncIterator]: () => iterator };
  }

  push(...chunks: Chunk[]) {
    for (const value of chunks) this.#add(() => ({ done: false, value }));
    return this;
  }

  end() {
    this.#add(() => ({ done: true, value: undefined }));
  }

  fail(error: unknown) {
    this.#add(() => {
      throw error;
    });
  }

  #add(step: () => IteratorResult<Chunk>) {
    this.#steps.push(step);
    this.#wake();
  }
}

/** Reads to the end, whichever way that goes. `chunks` grows meanwhile. */
export function drain<Chunk>(stream: AsyncIterable<Chunk>) {
  const chunks: Chunk[] = [];
  const result = (async (): Promise<{ chunks: Chunk[]; error?: unknown }> => {
    try {
      for await (const chunk of stream) chunks.push(chunk);
      return { chunks };
    } catch (error) {
      return { chunks, error };
    }
  })();
  return Object.assign(result, { chunks });
}

const realSetImmediate = setImmediate;

/** Lets every promise that can settle do so. */
export function settle() {
  return new Promise((resolve) => realSetImmediate(resolve));
}

export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
