// Tells whether a request of a Cloudflare Worker is still alive.

export const BEAT = 100;

let current: RequestHeartbeat | undefined;

/**
 * A timer in one request of a Worker. It shows other requests that this one lives, and lets them run code in it.
 * It also shows the runtime that a request which only waits for another is not hung.
 */
export class RequestHeartbeat {
  /** Resolves at the first beat that no listener wants. */
  readonly stopped: Promise<void>;
  readonly #listeners = new Set<() => boolean>();
  readonly #mail: (() => void)[] = [];
  #wake: (() => void) | undefined;
  #beatAt = Date.now();
  #beating = true;

  private constructor() {
    const beating = new Promise<void>((resolve) => {
      const timer = setInterval(() => {
        if (this.#beat()) return;
        clearInterval(timer);
        resolve();
      }, BEAT);
    });
    // No timer can be set at start-up, when there is no request to end either.
    this.stopped = beating.catch(() => {
      this.#beating = false;
    });
    this.#awaitMail();
  }

  /** A request has no name, but one synchronous run lies within one request, and so a burst shares a timer. */
  static here(): RequestHeartbeat {
    if (current === undefined) {
      current = new RequestHeartbeat();
      Promise.resolve().then(() => {
        current = undefined;
      });
    }
    return current;
  }

  /** True only within the run that made it. */
  get isHere(): boolean {
    return this === current;
  }

  /** Calls `listener` at each beat, until it returns false. */
  onBeat(listener: () => boolean): void {
    this.#listeners.add(listener);
  }

  /** Runs `job` soon in this heartbeat's request, if that lives. */
  run(job: () => void): void {
    this.#mail.push(job);
    if (!this.#beating) this.#deliver();
    // The runtime complains of a promise whose request has ended. If this one is only late, its next beat delivers.
    else if (Date.now() - this.#beatAt <= 2 * BEAT) this.#wake?.();
  }

  #beat(): boolean {
    this.#beatAt = Date.now();
    // Whoever sent it may have woken this request too, which then has to be there.
    const hadMail = this.#mail.length > 0;
    this.#deliver();
    for (const listener of this.#listeners) if (!listener()) this.#listeners.delete(listener);
    this.#beating = this.#listeners.size > 0 || hadMail || this.#mail.length > 0;
    return this.#beating;
  }

  // Whoever resolves a promise, its callbacks run in the request that made it.
  #awaitMail(): void {
    new Promise<void>((resolve) => {
      this.#wake = resolve;
    }).then(() => {
      this.#awaitMail();
      this.#deliver();
    });
  }

  #deliver(): void {
    for (const job of this.#mail.splice(0)) job();
  }
}
