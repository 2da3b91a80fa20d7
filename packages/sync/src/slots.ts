// The state of each flight in shared memory, and the wait for it to change.

import { now, since } from './clock.ts';
import { CACHE_LINE, type Memory } from './memory.ts';

/**
 * A slot's state is one 64-bit word: generation, follower count, "forgotten" and phase. It changes only
 * by compare-and-swap, and each flight has a new generation. So a thread that dies between any two
 * steps leaves a valid state, and one that wakes up late changes nothing of a later flight.
 *
 *   FREE → CLAIMED → RUNNING → PUBLISHING → PUBLISHED or WITHHELD → FREE
 *
 * Every phase but FREE is a lease of `takeoverAfter`, after which others may end it.
 */
const FREE = 0n;
const CLAIMED = 1n;
const RUNNING = 2n;
const PUBLISHING = 3n;
const PUBLISHED = 4n;
const WITHHELD = 5n;
const PHASE = 7n;
const FORGOTTEN = 8n;
const FOLLOWER = 0x10n;
const FOLLOWERS = 0xffff0n;
const NEXT_GENERATION = 0x100000n;
const GENERATION = -NEXT_GENERATION;

// A slot's cache line starts with its state, and then two times. `Labels` owns the rest.
const WORDS = CACHE_LINE / 8;
const INTS = CACHE_LINE / 4;
const LEASED_AT = 2;
const STARTED_AT = 3;

/** Names one flight. */
export interface Ticket {
  readonly slot: number;
  readonly generation: bigint;
}

/** Why a follower stopped waiting. After `'gone'` it has to start again. */
export type Wakening = 'published' | 'withheld' | 'gone' | 'took-over' | 'timed-out';

/** A ticket as one word. No flight's is 0. */
export function packTicket({ slot, generation }: Ticket): bigint {
  return generation | BigInt(slot);
}

function belongs(state: bigint, generation: bigint): boolean {
  return (state & GENERATION) === generation && (state & PHASE) !== FREE;
}

/** The life cycle of the flights in a table. */
export class Slots {
  readonly #states: BigInt64Array;
  readonly #times: Int32Array;
  readonly #used: Int32Array;
  readonly #capacity: number;
  readonly #lease: number;

  constructor(memory: Memory) {
    this.#states = memory.words('slots');
    this.#times = memory.ints('slots');
    this.#used = memory.ints('slotsUsed');
    this.#capacity = memory.settings.maxFlights;
    this.#lease = memory.settings.takeoverAfter;
  }

  /** No slot from this one on has ever held a flight. The lowest free slot is taken, so this stays small. */
  get used(): number {
    return Atomics.load(this.#used, 0);
  }

  /** Takes a slot, to be labelled and then started. Undefined if the table is full. */
  claim(): Ticket | undefined {
    // An overdue load may be alive and may yet be joined, so its slot is the last resort.
    return this.#claim(false) ?? this.#claim(true);
  }

  start({ slot, generation }: Ticket): void {
    this.#swap(slot, generation | CLAIMED, generation | RUNNING);
  }

  /** The slot's flight, if it takes followers and is younger than `maxAge`. */
  joinable(slot: number, maxAge: number): Ticket | undefined {
    const state = this.#state(slot);
    if ((state & (PHASE | FORGOTTEN)) !== RUNNING || this.#since(slot, STARTED_AT) >= maxAge)
      return undefined;
    return { slot, generation: state & GENERATION };
  }

  /** False if the flight has stopped taking followers. Otherwise, pair with `leave`. */
  join({ slot, generation }: Ticket): boolean {
    for (;;) {
      const state = this.#state(slot);
      if ((state & ~FOLLOWERS) !== (generation | RUNNING) || (state & FOLLOWERS) === FOLLOWERS) return false;
      if (this.#swap(slot, state, state + FOLLOWER)) return true;
    }
  }

  /** The last follower to leave a finished flight frees its slot, and with it the result's pages. */
  leave({ slot, generation }: Ticket): void {
    this.#update(slot, generation, (state) =>
      (state & FOLLOWERS) === FOLLOWER && (state & PHASE) >= PUBLISHED ? generation : state - FOLLOWER,
    );
  }

  forget({ slot, generation }: Ticket): void {
    this.#update(slot, generation, (state) => state | FORGOTTEN);
  }

  /** Blocks a follower. One that takes over shares the flight with its leader: the first to finish ends it. */
  wait({ slot, generation }: Ticket, timeout: number): Wakening {
    for (;;) {
      const state = this.#state(slot);
      if (!belongs(state, generation)) return 'gone';
      const phase = state & PHASE;
      if (phase === PUBLISHED) return 'published';
      if (phase === WITHHELD) return 'withheld';
      const leasedAt = Atomics.load(this.#times, slot * INTS + LEASED_AT);
      const leaseLeft = this.#lease - since(leasedAt);
      const timeLeft = timeout - this.#since(slot, STARTED_AT);
      if (timeLeft <= 0) return 'timed-out';
      if (leaseLeft > 0) Atomics.wait(this.#states, slot * WORDS, state, Math.min(leaseLeft, timeLeft));
      else if (phase !== RUNNING) this.#free(slot, state);
      else if (Atomics.compareExchange(this.#times, slot * INTS + LEASED_AT, leasedAt, now()) === leasedAt) {
        return 'took-over';
      }
    }
  }

  /** Ends joining, and returns the number of followers. If there are any, `settle` must follow. */
  finish({ slot, generation }: Ticket): number {
    if (this.#swap(slot, generation | RUNNING, generation)) return 0;
    for (;;) {
      const state = this.#state(slot);
      if ((state & (GENERATION | PHASE)) !== (generation | RUNNING)) return 0;
      const followers = state & FOLLOWERS;
      this.#renew(slot);
      if (this.#swap(slot, state, followers === 0n ? generation : generation | followers | PUBLISHING)) {
        return Number(followers / FOLLOWER);
      }
    }
  }

  /** Wakes the followers of a finished flight. */
  settle({ slot, generation }: Ticket, verdict: 'published' | 'withheld' | 'gone'): void {
    this.#update(slot, generation, (state) => {
      if (verdict === 'gone' || (state & FOLLOWERS) === 0n) return generation;
      this.#renew(slot);
      return (state & ~PHASE) | (verdict === 'published' ? PUBLISHED : WITHHELD);
    });
    Atomics.notify(this.#states, slot * WORDS);
  }

  /** True while the flight of this packed ticket may need its pages. Once false, it stays false. */
  holdsPages(packed: bigint): boolean {
    const slot = Number(packed & ~GENERATION);
    const state = this.#state(slot);
    return belongs(state, packed & GENERATION) && !(this.#overdue(slot) && this.#free(slot, state));
  }

  /** Flights that are running or being read, and not overdue. */
  countLive(): number {
    let live = 0;
    for (let slot = this.used - 1; slot >= 0; slot--) {
      if ((this.#state(slot) & PHASE) !== FREE && !this.#overdue(slot)) live++;
    }
    return live;
  }

  #claim(evictRunning: boolean): Ticket | undefined {
    for (let slot = 0; slot < this.#capacity; slot++) {
      const state = this.#state(slot);
      const phase = state & PHASE;
      if (phase !== FREE && ((phase === RUNNING && !evictRunning) || !this.#overdue(slot))) continue;
      const generation = BigInt.asIntN(64, (state & GENERATION) + NEXT_GENERATION);
      const time = this.#renew(slot);
      if (!this.#swap(slot, state, generation | CLAIMED)) continue;
      if (phase !== FREE) Atomics.notify(this.#states, slot * WORDS);
      this.#times[slot * INTS + STARTED_AT] = time;
      let { used } = this;
      while (used <= slot) used = Atomics.compareExchange(this.#used, 0, used, slot + 1);
      return { slot, generation };
    }
    return undefined;
  }

  #update(slot: number, generation: bigint, change: (state: bigint) => bigint): void {
    for (;;) {
      const state = this.#state(slot);
      if (!belongs(state, generation) || this.#swap(slot, state, change(state))) return;
    }
  }

  #free(slot: number, state: bigint): boolean {
    if (!this.#swap(slot, state, state & GENERATION)) return false;
    Atomics.notify(this.#states, slot * WORDS);
    return true;
  }

  /** Comes before the change of phase, so that no new phase is seen with an old lease. */
  #renew(slot: number): number {
    return Atomics.store(this.#times, slot * INTS + LEASED_AT, now());
  }

  #overdue(slot: number): boolean {
    return this.#since(slot, LEASED_AT) >= this.#lease;
  }

  #since(slot: number, field: number): number {
    return since(Atomics.load(this.#times, slot * INTS + field));
  }

  #state(slot: number): bigint {
    return Atomics.load(this.#states, slot * WORDS);
  }

  #swap(slot: number, from: bigint, to: bigint): boolean {
    return Atomics.compareExchange(this.#states, slot * WORDS, from, to) === from;
  }
}
