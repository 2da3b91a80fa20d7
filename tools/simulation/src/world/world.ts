import type { Random } from './random.ts';

/** The owner of the events that no fault holds up. */
export const SERVERS = -1;

const EPOCH = 1_800_000_000_000;
const INSTANT = 1e-6;
/** Far more than any run needs. Past it, something is spinning. */
const MOST_EVENTS = 2_000_000;

interface Event {
  readonly at: number;
  readonly member: number;
  readonly isTimer: boolean;
  run: (() => void) | undefined;
}

/**
 * One clock and one queue of events for a whole fleet. Each event belongs to a member, and so does all that its
 * promise callbacks start. The real event loop never turns during a run, so nothing from outside can disturb it.
 */
export class World {
  now = 0;
  readonly random: Random;
  /** Soonest last. */
  readonly #events: Event[] = [];
  /** By paused member, the events that are due. */
  readonly #held = new Map<number, { pauses: number; events: Event[] }>();
  readonly #ticks: (() => void)[] = [];
  #current = SERVERS;

  constructor(random: Random) {
    this.random = random;
  }

  /** The time, never the same twice, so that a history has one order. */
  readonly stamp = (): number => {
    this.now += INSTANT;
    return this.now;
  };

  /** Events of one time run in the order in which they were scheduled. */
  schedule(at: number, member: number, run: () => void, isTimer = false): Event {
    const event = { at, member, isTimer, run };
    let [low, high] = [0, this.#events.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#events[middle] as Event).at > at) low = middle + 1;
      else high = middle;
    }
    this.#events.splice(low, 0, event);
    return event;
  }

  /** When it wakes, its timers fire before it reads its sockets, as in Node. */
  pause(member: number, until: number): void {
    const held = this.#held.get(member) ?? { pauses: 0, events: [] };
    held.pauses++;
    this.#held.set(member, held);
    this.schedule(until, SERVERS, () => {
      if (--held.pauses > 0) return;
      this.#held.delete(member);
      const due = held.events.sort((a, b) => Number(b.isTimer) - Number(a.isTimer));
      for (const event of due.reverse()) this.#events.push(event);
    });
  }

  /** Runs until `isOver`, with the process's clocks, timers and randomness replaced. */
  async run(isOver: () => boolean): Promise<void> {
    await new Promise(setImmediate);
    const { nextTick } = process;
    const promisesDone = (): Promise<void> => new Promise((resolve) => nextTick(resolve));
    const restore = this.#replaceGlobals();
    try {
      for (let count = 0; !isOver(); count++) {
        const event = this.#events.pop();
        if (event === undefined || event.at === Infinity) return;
        if (count > MOST_EVENTS) throw new Error(`The run is still busy after ${MOST_EVENTS} events`);
        if (event.run === undefined) continue;
        this.now = Math.max(this.now, event.at);
        if (this.#held.get(event.member)?.events.push(event)) continue;
        this.#current = event.member;
        this.#ticks.push(event.run);
        while (this.#ticks.length > 0) {
          for (const tick of this.#ticks.splice(0)) tick();
          await promisesDone();
        }
      }
    } finally {
      restore();
    }
  }

  #replaceGlobals(): () => void {
    type Callback = (...values: unknown[]) => void;
    const setTimer = (run: Callback, delay = 0, ...values: unknown[]): Event =>
      this.schedule(this.now + Math.max(1, Math.trunc(delay)), this.#current, () => run(...values), true);
    const undo = [
      replace(globalThis, 'setTimeout', setTimer),
      replace(globalThis, 'clearTimeout', (timer?: Event) => {
        if (timer !== undefined) timer.run = undefined;
      }),
      replace(process, 'nextTick', (run: Callback, ...values: unknown[]) => {
        this.#ticks.push(() => run(...values));
      }),
      replace(Date, 'now', () => EPOCH + Math.floor(this.now)),
      replace(performance, 'now', () => this.now),
      replace(Math, 'random', this.random.next),
      replace(crypto, 'getRandomValues', (bytes: Uint8Array) => {
        bytes.set(bytes.map(() => this.random.below(256)));
        return bytes;
      }),
    ];
    return () => {
      for (const restore of undo) restore();
    };
  }
}

function replace(owner: object, name: string, value: unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  Object.defineProperty(owner, name, { value, configurable: true, writable: true });
  return () => {
    if (original === undefined) Reflect.deleteProperty(owner, name);
    else Object.defineProperty(owner, name, original);
  };
}
