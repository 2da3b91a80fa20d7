// The counters behind `stats()`, in shared memory.

import type { CollapserStats } from '@onefold/core';
import type { Memory } from './memory.ts';

const LED = 0;
const JOINED = 1;
const LOADED_AFTER_JOINING = 2;
const WAITED_MICROSECONDS = 3;

/** Totals over all threads of a table. */
export class Counters {
  readonly #words: BigInt64Array;

  constructor(memory: Memory) {
    this.#words = memory.words('counters');
  }

  countLoad(afterJoining: boolean): void {
    Atomics.add(this.#words, afterJoining ? LOADED_AFTER_JOINING : LED, 1n);
  }

  countJoin(): void {
    Atomics.add(this.#words, JOINED, 1n);
  }

  countWait(duration: number): void {
    Atomics.add(this.#words, WAITED_MICROSECONDS, BigInt(Math.round(duration * 1000)));
  }

  stats(inFlight: number): CollapserStats {
    const read = (counter: number): number => Number(Atomics.load(this.#words, counter));
    const led = read(LED);
    const joined = read(JOINED);
    const loads = led + read(LOADED_AFTER_JOINING);
    return { calls: led + joined, loads, joined, inFlight, waitTime: read(WAITED_MICROSECONDS) / 1000 };
  }
}
