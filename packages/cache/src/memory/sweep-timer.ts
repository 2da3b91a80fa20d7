// The one timer that frees a memory cache's expired entries. It keeps neither the cache nor the process alive.

import { host, outsideRequest } from '@onefold/hosts/internal';
import { type Weak, weakRef } from '@onefold/support/internal';

/** Bounds how long the timer of a collected cache stays, and how long a jump of the clock goes unnoticed. */
const LONGEST_SLEEP = 60_000;

// Taken as onefold loads. A sweep changes no answer, so a user's fake timers should neither count it nor run to it.
const { setTimeout: setRealTimeout, clearTimeout: clearRealTimeout } = globalThis;

interface Sweepable {
  sweep(): void;
}

/** Wakes its owner, and keeps neither the owner nor the process alive. */
export class SweepTimer {
  readonly #owner: Weak<Sweepable>;
  #timer: ReturnType<typeof setTimeout> | undefined;
  // Where a timer would end with its request, or keep the host awake, calls do all the sweeping.
  #dueAt = host.isolatesRequests ? -Infinity : Infinity;

  constructor(owner: Sweepable) {
    this.#owner = weakRef(owner);
  }

  /** Sweeps at `time` or sooner. */
  wakeBy(time: number, now: number): void {
    if (time >= this.#dueAt) return;
    this.stop();
    this.#dueAt = time;
    const delay = Math.max(0, Math.min(time - now, LONGEST_SLEEP));
    this.#timer = outsideRequest(() => setRealTimeout(() => this.#wake(), delay));
    this.#timer.unref?.();
  }

  stop(): void {
    if (this.#timer === undefined) return;
    clearRealTimeout(this.#timer);
    this.#dueAt = Infinity;
  }

  #wake(): void {
    this.#dueAt = Infinity;
    this.#owner.deref()?.sweep();
  }
}
