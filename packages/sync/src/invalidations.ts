// Counts invalidations in shared memory, so that each thread can tell whether a load is outdated.

import type { Target } from '@onefold/core/internal';
import type { Tags } from '@onefold/input/internal';
import { hashText } from './hash.ts';
import { MARKS, type Memory } from './memory.ts';

/** A key or a tag, reduced to one of `MARKS` numbers. */
export type Mark = number;

/** What can outdate a load: the invalidation clock as it began, and the marks of its key and tags. */
export interface Basis {
  readonly began: bigint;
  readonly marks: readonly Mark[];
}

const NOW = 0;
const CLEARED_AT = 1;

const keyMark = (hash: number): Mark => hash & (MARKS - 1);
const tagMark = (tag: string): Mark => ~hashText(tag) & (MARKS - 1);

/** The key's mark comes first. */
export function marksOf(keyHash: number, tags: Tags): Mark[] {
  return tags === undefined ? [keyMark(keyHash)] : [keyMark(keyHash), ...tags.map(tagMark)];
}

/**
 * When each key and tag was last invalidated, by any thread. Times only rise, and need no lock.
 * Names that share a mark outdate each other's running loads, which only costs a load.
 */
export class Invalidations {
  readonly #clock: BigInt64Array;
  readonly #marks: BigInt64Array;

  constructor(memory: Memory) {
    this.#clock = memory.words('invalidationClock');
    this.#marks = memory.words('marks');
  }

  now(): bigint {
    return Atomics.load(this.#clock, NOW);
  }

  /** Returns the time of this invalidation: a load that begins at it is not outdated by it. */
  record(target: Target): bigint {
    const time = Atomics.add(this.#clock, NOW, 1n) + 1n;
    if (target.type === 'all') raise(this.#clock, CLEARED_AT, time);
    else
      raise(this.#marks, target.type === 'key' ? keyMark(hashText(target.key)) : tagMark(target.tag), time);
    return time;
  }

  outdate({ began, marks }: Basis): boolean {
    if (this.now() === began) return false;
    return (
      Atomics.load(this.#clock, CLEARED_AT) > began ||
      marks.some((mark) => Atomics.load(this.#marks, mark) > began)
    );
  }
}

function raise(times: BigInt64Array, at: number, time: bigint): void {
  let seen = Atomics.load(times, at);
  while (seen < time) seen = Atomics.compareExchange(times, at, seen, time);
}
