// Schedules the deletion of expired rows.

import { backgroundTimer, outsideRequest } from '@onefold/hosts/internal';

/** Runs `sweep` at the first write, and then each `interval` until all that was written here has expired. */
export class Sweeper {
  readonly #sweep: () => Promise<void>;
  readonly #interval: number;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastExpiry = 0;
  #active = false;
  #stopped = false;

  /** `sweep` must not reject. */
  constructor(sweep: () => Promise<void>, interval: number) {
    this.#sweep = sweep;
    this.#interval = interval;
  }

  noteWrite(ttl: number): void {
    this.#lastExpiry = Math.max(this.#lastExpiry, performance.now() + ttl);
    // At once, because a process that exits within the interval must do its share too.
    if (!this.#active && !this.#stopped) outsideRequest(() => this.#run());
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  async #run(): Promise<void> {
    this.#active = true;
    const startedAt = performance.now();
    await this.#sweep();
    this.#active = !this.#stopped && startedAt <= this.#lastExpiry;
    if (this.#active) this.#timer = backgroundTimer(() => this.#run(), this.#interval);
  }
}
