// How long a follower waits before it asks again.

import { onAbort } from '@onefold/support/internal';
import {
  ExponentialBackoff,
  halfJitterGenerator as generator,
  type IBackoffFactory,
  type IDisposable,
} from 'cockatiel';
import type { LeaseSession } from '../protocol/protocol.ts';
import { Throttle } from './throttle.ts';

const FIRST_POLL = 20;
const LONGEST_POLL = 250;

/** A follower's pauses between two questions to the lock. */
export class PollBackoff {
  /** Asks for the next question to come soon. */
  readonly hurry: Throttle = new Throttle(() => this.#wake());
  readonly #session: LeaseSession;
  readonly #patience: number;
  readonly #deadline: number;
  #backoff: IBackoffFactory<unknown>;
  #watch: IDisposable | undefined;
  #watched: string | undefined;
  #woken = false;
  #deaf = false;
  #endPause: (() => void) | undefined;

  constructor(session: LeaseSession, leaseTtl: number, patience: number) {
    this.#session = session;
    this.#patience = patience;
    this.#deadline = performance.now() + patience;
    const maxDelay = Math.min(LONGEST_POLL, leaseTtl / 10);
    this.#backoff = new ExponentialBackoff({ generator, initialDelay: FIRST_POLL, maxDelay });
  }

  /** Returns at once if it was woken since the last pause. `claimed` names what is waited for. */
  async pause(claimed: string, signal: AbortSignal | undefined): Promise<void> {
    const left = this.#deadline - performance.now();
    if (left <= 0)
      throw new Error(`another process held it for longer than lockTimeout (${this.#patience} ms)`);
    if (claimed !== this.#watched) {
      this.#watch?.dispose();
      this.#watched = claimed;
      this.#watch = this.#session.watch(() => this.#wake());
    }
    if (!this.#woken && !signal?.aborted) await this.#sleep(left, signal);
    this.#woken = false;
  }

  /** From now on the lock wakes nobody, so each pause lasts its random time. */
  ignoreWakeUps(): void {
    this.#deaf = true;
    this.#woken = false;
  }

  dispose(): void {
    this.hurry.stop();
    this.#watch?.dispose();
  }

  #wake(): void {
    if (this.#deaf) return;
    this.#woken = true;
    this.#endPause?.();
  }

  async #sleep(longest: number, signal: AbortSignal | undefined): Promise<void> {
    const backoff = this.#backoff.next(undefined);
    this.#backoff = backoff;
    const wake = (): void => this.#endPause?.();
    const timer = setTimeout(wake, Math.max(1, Math.min(longest, backoff.duration)));
    const unlisten = onAbort(signal, wake);
    await new Promise<void>((resolve) => {
      this.#endPause = resolve;
    });
    // Not in `wake`: another request may call that, and not every host lets it clear this one's timer.
    clearTimeout(timer);
    unlisten();
  }
}
