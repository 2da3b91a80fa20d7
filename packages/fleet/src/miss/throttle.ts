// Limits how often new callers make a leader or a follower ask its server again.
import { backgroundTimer } from '@onefold/hosts/internal';

const FREE_RUNS = 16;
const PAUSE = 25;

/** Runs an action soon after each request: once per tick at first, and then with a pause between runs. */
export class Throttle {
  readonly #action: () => void;
  #runs = 0;
  #state: 'idle' | 'due' | 'stopped' = 'idle';
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(action: () => void) {
    this.#action = action;
  }

  readonly request = (): void => {
    if (this.#state !== 'idle') return;
    this.#state = 'due';
    if (++this.#runs <= FREE_RUNS) Promise.resolve().then(() => this.#run());
    else this.#timer = backgroundTimer(() => this.#run(), PAUSE);
  };

  stop(): void {
    this.#state = 'stopped';
    clearTimeout(this.#timer);
  }

  #run(): void {
    if (this.#state !== 'due') return;
    this.#state = 'idle';
    this.#action();
  }
}
