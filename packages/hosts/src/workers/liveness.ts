// Notices that the request which runs some work has ended before the work did.

import { acrossCopies } from '@onefold/support/internal';
import type { RequestLiveness, TrackedLoad } from '../contract.ts';
import { BEAT, RequestHeartbeat } from './heartbeat.ts';

/** How long a request may be silent before those who wait for it take it to have ended. */
const SHORT_PATIENCE = 4 * BEAT;
/** With `waitUntil` a request seldom ends before its load, so silence is more likely a stall. */
const LONG_PATIENCE = 2000;
/** Work that nobody waits for is given up once it has been seen silent twice, this far apart. */
const SECOND_LOOK = 2000;
const SWEEP_EVERY = 1000;

const ENDED =
  'The request that was running this load ended first; pass "waitUntil" from cloudflare:workers, ' +
  'and run a load that needs more than its 30 s in a Durable Object';
const ADVICE =
  'On Cloudflare Workers a load ends with the request that began it, so shared loads are run again and background ' +
  'refreshes are lost; import { waitUntil } from "cloudflare:workers" and pass it as the option "waitUntil"';

const isolate = acrossCopies('workers', () => ({ advised: false }));
const running = new Set<Liveness>();
let sweptAt = 0;

export class Liveness implements RequestLiveness {
  readonly #patience: number;
  readonly #onLost: (error: Error) => void;
  readonly #load: TrackedLoad | undefined;
  #beats = 0;
  #seenAt = Date.now();
  #suspectedAt = Infinity;
  #home: RequestHeartbeat | undefined;
  #lastToCome: RequestHeartbeat | undefined;

  constructor(onLost: (error: Error) => void, load?: TrackedLoad) {
    this.#patience = load?.keepAlive === undefined ? SHORT_PATIENCE : LONG_PATIENCE;
    this.#onLost = onLost;
    this.#load = load;
    running.add(this);
    if (this.#seenAt - sweptAt < SWEEP_EVERY) return;
    sweptAt = this.#seenAt;
    // Not now: the caller is in the middle of listing its work.
    Promise.resolve().then(() => {
      const now = Date.now();
      for (const other of running) other.#review(now);
    });
  }

  get silent(): boolean {
    return Date.now() - this.#seenAt > this.#patience && !this.#home?.isHere;
  }

  runHere(isRunning: () => boolean = () => true): RequestHeartbeat {
    const heartbeat = RequestHeartbeat.here();
    if (this.#home === undefined) this.#keepAlive(heartbeat);
    this.#home = this.#lastToCome = heartbeat;
    heartbeat.onBeat(() => {
      if (!running.has(this) || !isRunning()) return false;
      this.#beats++;
      this.#suspectedAt = Infinity;
      this.#seenAt = Date.now();
      return true;
    });
    return heartbeat;
  }

  waitHere(): void {
    this.advise();
    const heartbeat = RequestHeartbeat.here();
    if (heartbeat === this.#lastToCome) return;
    this.#keepAlive(heartbeat);
    this.#lastToCome = heartbeat;
    // Counted in this request's own beats, which a stall holds up as well.
    let [beats, missed] = [this.#beats, 0];
    heartbeat.onBeat(() => {
      missed = beats === this.#beats ? missed + 1 : 0;
      beats = this.#beats;
      if (!running.has(this)) return false;
      if (missed * BEAT >= this.#patience) this.#lose();
      return true;
    });
  }

  /** Once for the isolate, however many policies it has. */
  advise(): void {
    if (isolate.advised || this.#load === undefined || this.#load.keepAlive !== undefined) return;
    isolate.advised = true;
    this.#load.advise(ADVICE);
  }

  end(): void {
    running.delete(this);
  }

  /** A beat past the work's end, which leaves time for its abort and for what the caller's layers do next. */
  #keepAlive(heartbeat: RequestHeartbeat): void {
    this.#load?.keepAlive?.(heartbeat.stopped);
  }

  #review(now: number): void {
    if (now - this.#suspectedAt >= SECOND_LOOK) this.#lose();
    else if (this.silent) this.#suspectedAt = Math.min(this.#suspectedAt, now);
  }

  #lose(): void {
    if (running.delete(this)) this.#onLost(Object.assign(new Error(ENDED), { name: 'RequestEndedError' }));
  }
}

/** Each waiter gets a promise of its own request: one of a request that has ended cannot be waited for. */
export class SharedPromise<T> implements Promise<T> {
  readonly [Symbol.toStringTag] = 'Promise';
  readonly #liveness: Liveness;
  readonly #waiters: (() => void)[] = [];
  #answer: (() => T | PromiseLike<T>) | undefined;

  constructor(work: Promise<T>, onLost: () => void, instead: () => T | PromiseLike<T>) {
    this.#liveness = new Liveness(() => {
      onLost();
      this.#settle(instead);
    });
    this.#liveness.runHere();
    work.then(
      (value) => this.#settle(() => value),
      (error) => this.#settle(() => Promise.reject(error)),
    );
  }

  // biome-ignore lint/suspicious/noThenProperty: `await` would pass by the `then` of a real promise.
  readonly then: Promise<T>['then'] = (...callbacks) => this.#await().then(...callbacks);
  readonly catch: Promise<T>['catch'] = (callback) => this.#await().catch(callback);
  readonly finally: Promise<T>['finally'] = (callback) => this.#await().finally(callback);

  #settle(answer: () => T | PromiseLike<T>): void {
    this.#liveness.end();
    this.#answer = answer;
    for (const wake of this.#waiters.splice(0)) wake();
  }

  async #await(): Promise<T> {
    while (this.#answer === undefined) {
      this.#liveness.waitHere();
      await new Promise<void>((resolve) => this.#waiters.push(resolve));
    }
    return this.#answer();
  }
}
