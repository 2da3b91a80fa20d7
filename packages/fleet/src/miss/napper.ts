import { onAbort } from '@onefold/support/internal';
import { ExponentialBackoff, halfJitterGenerator, type IBackoffFactory, type IDisposable } from 'cockatiel';
import type { Exchange } from '../protocol/protocol.ts';
import { Pacer } from './pacer.ts';

const FIRST_POLL = 20;
const LONGEST_POLL = 250;

/** A follower's pauses between two questions to the lock. */
export class Napper {
  /** Asks for the next question to come soon. */
  readonly hurry: Pacer = new Pacer(() => this.#wake());
  readonly #exchange: Exchange;
  readonly #patience: number;
  readonly #deadline: number;
  #backoff: IBackoffFactory<unknown>;
  #watch: IDisposable | undefined;
  #watched: string | undefined;
  #woken = false;
  #deaf = false;
  #endNap: (() => void) | undefined;

  constructor(exchange: Exchange, leaseTtl: number, patience: number) {
    this.#exchange = exchange;
    this.#patience = patience;
    this.#deadline = performance.now() + patience;
    const maxDelay = Math.min(LONGEST_POLL, leaseTtl / 10);
    this.#backoff = new ExponentialBackoff({
      generator: halfJitterGenerator,
      initialDelay: FIRST_POLL,
      maxDelay,
    });
  }

  /** Returns at once if it was woken since the last nap. `turn` names what is waited for. */
  async nap(turn: string, signal: AbortSignal | undefined): Promise<void> {
    const left = this.#deadline - performance.now();
    if (left <= 0)
      throw new Error(`another process held it for longer than lockTimeout (${this.#patience} ms)`);
    if (turn !== this.#watched) {
      this.#watch?.dispose();
      this.#watched = turn;
      this.#watch = this.#exchange.watch(() => this.#wake());
    }
    if (!this.#woken && !signal?.aborted) await this.#sleep(left, signal);
    this.#woken = false;
  }

  /** From now on the lock wakes nobody, so each nap lasts its random time. */
  deafen(): void {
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
    this.#endNap?.();
  }

  async #sleep(longest: number, signal: AbortSignal | undefined): Promise<void> {
    const backoff = this.#backoff.next(undefined);
    this.#backoff = backoff;
    const wake = (): void => this.#endNap?.();
    const timer = setTimeout(wake, Math.max(1, Math.min(longest, backoff.duration)));
    const unlisten = onAbort(signal, wake);
    await new Promise<void>((resolve) => {
      this.#endNap = resolve;
    });
    // Not in `wake`: another request may call that, and not every host lets it clear this one's timer.
    clearTimeout(timer);
    unlisten();
  }
}
