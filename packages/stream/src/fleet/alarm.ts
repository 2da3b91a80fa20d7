// A sleep that can be cut short.

type Timer = (callback: () => void, delay: number) => ReturnType<typeof setTimeout>;

/** The pause of a loop that can be woken. A ring that comes while the loop is busy ends its next pause at once. */
export class Alarm {
  readonly #setTimer: Timer;
  #rung = false;
  #endSleep: (() => void) | undefined;

  constructor(setTimer: Timer = (callback, delay) => setTimeout(callback, delay)) {
    this.#setTimer = setTimer;
  }

  ring(): void {
    this.#rung = true;
    this.#endSleep?.();
  }

  async sleep(longest: number): Promise<void> {
    if (!this.#rung) {
      let timer: ReturnType<Timer> | undefined;
      await new Promise<void>((resolve) => {
        timer = this.#setTimer(resolve, Math.max(1, Math.ceil(longest)));
        this.#endSleep = resolve;
      });
      // Not in `ring`: on Workers another request may call that, and could not clear this one's timer.
      clearTimeout(timer);
    }
    this.#endSleep = undefined;
    this.#rung = false;
  }
}
