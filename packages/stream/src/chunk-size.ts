// How much a chunk counts toward `maxBuffer`.

import { describe } from '@onefold/support/internal';
import { estimateSize } from '@onefold/values/internal';

/** A chunk's place in the log takes memory too, so a flood of empty chunks is also bounded. */
const BYTES_PER_ENTRY = 64;

export type Weigher = (chunk: unknown) => number;

function bytesHeldBy(chunk: unknown): number {
  if (typeof chunk === 'string') return BYTES_PER_ENTRY + chunk.length;
  if (typeof chunk !== 'object') return BYTES_PER_ENTRY;
  return BYTES_PER_ENTRY + (ArrayBuffer.isView(chunk) ? chunk.byteLength : estimateSize(chunk));
}

export function weigher(sizeOf: ((chunk: never) => number) | undefined): Weigher {
  if (sizeOf === undefined) return bytesHeldBy;
  return (chunk) => {
    const size = sizeOf(chunk as never);
    if (Number.isFinite(size) && size >= 0) return size;
    throw new TypeError(`"sizeOf" must return a finite number, 0 or more, got ${describe(size)}`);
  };
}
