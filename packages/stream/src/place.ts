// The buffer of a shared stream.

/**
 * A place in a stream's buffer, which is a linked list. Readers hold their own places and nothing points
 * backwards, so a chunk is garbage as soon as the slowest reader has passed it.
 */
export class Place {
  /** The total size of the chunks before it. */
  readonly offset: number;
  chunk: unknown = undefined;
  /** Undefined until this place has its chunk. */
  next: Place | undefined = undefined;

  constructor(offset: number) {
    this.offset = offset;
  }

  /** Returns the new end of the buffer. */
  fill(chunk: unknown, size: number): Place {
    this.chunk = chunk;
    this.next = new Place(this.offset + size);
    return this.next;
  }
}
