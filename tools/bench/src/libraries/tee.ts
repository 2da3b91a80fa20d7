import type { Library } from '../library.ts';

/** A balanced tree of tees: in a chain, a chunk would pass as many tees as there are readers. */
function split(stream: ReadableStream<number>, readers: number): ReadableStream<number>[] {
  if (readers === 1) return [stream];
  const [left, right] = stream.tee();
  const half = Math.floor(readers / 2);
  return [...split(left, half), ...split(right, readers - half)];
}

export default {
  fanOut: (open) => (readers) => split(open(), readers),
} satisfies Library;
