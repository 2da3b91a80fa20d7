// The lock that threads hold while they claim a slot.

import type { IDisposable } from 'cockatiel';
import { hashText } from './hash.ts';
import { CACHE_LINE, LOCK_STRIPES, type Memory } from './memory.ts';

/** Guards the moment in which a call finds its key's flight or starts one. Never held during a load. */
export interface SyncLockProvider {
  /** Blocks until no other thread holds the lock for this key. Disposing of the result releases it. */
  acquire(key: string): IDisposable;
}

// A lock's word is a count of acquisitions above these two flags, so each hold has its own value.
const HELD = 1;
const AWAITED = 2;
const FLAGS = HELD | AWAITED;
const ACQUISITION = 4;

const MAX_PATIENCE = 1_000;

/**
 * A lock that is broken when one hold lasts too long, since its holder may be dead. If it was only
 * paused, the worst result is a second flight for the key: the table does not rely on the lock.
 */
export class AtomicsLock implements SyncLockProvider {
  readonly #words: Int32Array;
  readonly #patience: number;

  constructor(memory: Memory) {
    this.#words = memory.ints('locks');
    this.#patience = Math.min(memory.settings.takeoverAfter, MAX_PATIENCE);
  }

  acquire(key: string): IDisposable {
    const words = this.#words;
    const at = (hashText(key) & (LOCK_STRIPES - 1)) * (CACHE_LINE / 4);
    for (;;) {
      let seen = Atomics.load(words, at);
      if (seen & HELD) {
        if (Atomics.compareExchange(words, at, seen, seen | AWAITED) !== seen) continue;
        seen |= AWAITED;
        if (Atomics.wait(words, at, seen, this.#patience) !== 'timed-out') continue;
      }
      const mine = (seen + ACQUISITION) | HELD;
      if (Atomics.compareExchange(words, at, seen, mine) === seen) {
        return { dispose: () => this.#release(at, mine) };
      }
    }
  }

  /** Does nothing if the lock was broken meanwhile. */
  #release(at: number, mine: number): void {
    const words = this.#words;
    const free = mine & ~FLAGS;
    const unawaited = free | HELD;
    if (Atomics.compareExchange(words, at, unawaited, free) === unawaited) return;
    // All are woken, because a single one might die before it passed the turn on.
    if (Atomics.compareExchange(words, at, free | FLAGS, free) === (free | FLAGS)) Atomics.notify(words, at);
  }
}
