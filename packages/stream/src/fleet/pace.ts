// Notes when a stream last moved.

import { isTimeout } from '@onefold/support/internal';

/** Many clients time out with a plain abort, as a user who goes away does. Only a long silence tells them apart. */
const LONG_SILENCE = 10_000;

/** Tells a stream that has stalled from one that was only too long for a reader. */
export class Pace {
  #movedAt = performance.now();
  /** Undefined before the first chunk, whose wait says nothing about the others. */
  #longestGap: number | undefined;

  noteChunk(): void {
    const now = performance.now();
    this.#longestGap = this.#longestGap === undefined ? 0 : Math.max(this.#longestGap, now - this.#movedAt);
    this.#movedAt = now;
  }

  /** Whether a reader who leaves now, for this reason, has given up on a silence. */
  isStall(reason: unknown): boolean {
    if (reason === undefined) return false;
    const silence = performance.now() - this.#movedAt;
    return silence >= Math.max(2 * (this.#longestGap ?? 0), isTimeout(reason) ? 0 : LONG_SILENCE);
  }
}
