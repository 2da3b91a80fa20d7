// Reads any kind of source that a stream's function may return.

import { hasMethods } from '@onefold/input/internal';
import { describe } from '@onefold/support/internal';

export type StreamSource<Chunk> = AsyncIterable<Chunk> | ReadableStream<Chunk>;

/** One way to read, and to stop, every kind of source. */
export interface Upstream {
  next(): PromiseLike<{ done?: boolean | undefined; value?: unknown }>;
  /** Rejects only if the source's own cleanup failed. */
  close(reason: unknown): Promise<unknown>;
}

interface NodeStream extends AsyncIterable<unknown> {
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

// Not through its async iterator: some browsers have none, and its `return` waits for a pending read.
function fromWebStream(stream: ReadableStream): Upstream {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    async close(reason) {
      const [closed, cancelled] = await Promise.allSettled([reader.closed, reader.cancel(reason)]);
      // Cancelling a stream that had already failed only repeats that failure.
      if (closed.status === 'fulfilled' && cancelled.status === 'rejected') throw cancelled.reason;
    },
  };
}

function fromIterable(iterable: AsyncIterable<unknown>): Upstream {
  const iterator = iterable[Symbol.asyncIterator]();
  return { next: () => iterator.next(), close: async () => iterator.return?.() };
}

function fromNodeStream(stream: NodeStream): Upstream {
  // Its iterator listens only once it is pulled, and an error that nobody hears ends the process.
  stream.on('error', () => {});
  const { next, close } = fromIterable(stream);
  return {
    next,
    async close(reason) {
      // Its iterator would not return until the next chunk came.
      stream.destroy();
      await close(reason);
    },
  };
}

export function toUpstream(source: unknown): Upstream {
  if (hasMethods(source, 'getReader')) return fromWebStream(source as ReadableStream);
  const iterable = source as AsyncIterable<unknown> | undefined;
  if (typeof iterable?.[Symbol.asyncIterator] === 'function') {
    return hasMethods(source, 'pipe', 'on', 'destroy')
      ? fromNodeStream(source as NodeStream)
      : fromIterable(iterable);
  }
  throw new TypeError(
    `The function given to execute() must return an AsyncIterable or a ReadableStream, got ${describe(source)}`,
  );
}
