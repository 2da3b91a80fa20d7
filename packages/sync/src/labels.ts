// Notes which key and tags each slot's flight has.

import type { Basis } from './invalidations.ts';
import { CACHE_LINE, KEY_UNITS, type Memory, TAG_UNITS } from './memory.ts';

/** What a flight is about. */
export interface Label extends Basis {
  readonly key: string;
  readonly hash: number;
}

// A slot's cache line, after the words that `Slots` owns.
const INTS = CACHE_LINE / 4;
const HASH = 4;
const KEY_LENGTH = 5;
const TAG_COUNT = 6;
const WORDS = CACHE_LINE / 8;
const BEGAN = 4;

const UNITS = KEY_UNITS + TAG_UNITS;

/**
 * The label on each slot. These are hints: a thread that was paused while it wrote one can finish
 * writing after the slot has gone to another flight. So a result repeats its label, and followers check it.
 */
export class Labels {
  readonly #ints: Int32Array;
  readonly #words: BigInt64Array;
  readonly #units: Uint16Array;

  constructor(memory: Memory) {
    this.#ints = memory.ints('slots');
    this.#words = memory.words('slots');
    this.#units = memory.units('labels');
  }

  write(slot: number, { key, hash, began, marks }: Label): void {
    const units = this.#units;
    const start = slot * UNITS;
    const keyUnits = Math.min(key.length, KEY_UNITS);
    const tagCount = Math.min(marks.length - 1, TAG_UNITS);
    for (let index = 0; index < keyUnits; index++) units[start + index] = key.charCodeAt(index);
    for (let index = 0; index < tagCount; index++)
      units[start + KEY_UNITS + index] = marks[index + 1] as number;
    this.#ints[slot * INTS + HASH] = hash;
    this.#ints[slot * INTS + KEY_LENGTH] = key.length;
    this.#ints[slot * INTS + TAG_COUNT] = tagCount;
    this.#words[slot * WORDS + BEGAN] = began;
  }

  hasHash(slot: number, hash: number): boolean {
    return this.#ints[slot * INTS + HASH] === hash;
  }

  hasKey(slot: number, key: string): boolean {
    if (this.#ints[slot * INTS + KEY_LENGTH] !== key.length) return false;
    for (let index = Math.min(key.length, KEY_UNITS) - 1; index >= 0; index--) {
      if (this.#units[slot * UNITS + index] !== key.charCodeAt(index)) return false;
    }
    return true;
  }

  /** What would outdate the slot's flight for a caller with this label. */
  basisFor(slot: number, { marks }: Label): Basis {
    const start = slot * UNITS + KEY_UNITS;
    const tagMarks = this.#units.subarray(start, start + (this.#ints[slot * INTS + TAG_COUNT] as number));
    return { began: this.#words[slot * WORDS + BEGAN] as bigint, marks: [...marks, ...tagMarks] };
  }
}
