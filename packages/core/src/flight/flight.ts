import type { Call, Step } from '../call/call.ts';
import type { Watch } from '../call/fence.ts';
import type { Outcome } from '../call/outcome.ts';
import { mergeTags, type Tags } from '../call/tags.ts';
import { isTimeout } from '../support/abort.ts';
import { FlightTimeoutError } from '../support/errors.ts';
import type { Emitter } from '../support/events.ts';
import type { Cloner } from '../values/clone.ts';
import { Attempt } from './attempt.ts';
import type { CollapserStats, FlightEnding, KeyEvent } from './flight-events.ts';
import { Race } from './race.ts';
import type { Vigil } from './vigil.ts';

/** What a flight needs from the table that lists it. */
export interface FlightHost {
  readonly timeout: number | undefined;
  readonly abortsWhenAbandoned: boolean;
  readonly rescues: boolean;
  readonly clone: Cloner | undefined;
  readonly counters: Omit<CollapserStats, 'calls'>;
  readonly loadStarted: Emitter<KeyEvent>;
  readonly invalidations: Watch;
  peek(key: string): Flight | undefined;
  remove(flight: Flight): void;
  /** Called when a flight is left with no caller. */
  vigilOver(flight: Flight): Vigil | undefined;
  retire(flight: Flight, ending: FlightEnding, result: unknown): void;
}

/** A caller that the flight answers by itself: it may leave, or needs a copy or the outcome. */
export interface Waiter {
  /** When it joined as a follower; undefined for the leader. */
  readonly joinedAt: number | undefined;
  /** Its place among the flight's waiters, which the flight keeps. */
  index: number;
  /** Must not throw. */
  answer(failed: boolean, result: unknown): void;
  /** See `Scope.outdate`. */
  readonly onOutdated?: ((goodUpTo: number) => void) | undefined;
}

/** One running load and its callers. It is its own first attempt, and nearly always its only one. */
export class Flight extends Attempt {
  readonly host: FlightHost;
  readonly key: string;
  /** Measured only if `joinWindow` or a listener needs it. */
  readonly startedAt: number | undefined;

  callers: number = 0;
  ended: boolean = false;
  /** On Workers, it ended because the request that ran it did. */
  declare lost?: true;
  /** On Workers, called once if the request that runs it seems to have ended. */
  declare onSilent?: (() => void) | undefined;
  #race: Race | undefined;
  #winner: Attempt | undefined;
  #vigil: Vigil | undefined;
  /** Keeps the process alive only while a caller waits. */
  #timer: ReturnType<typeof setTimeout> | undefined;

  #waiters: Waiter[] | undefined;
  // Every other caller holds this one promise.
  #promise: Promise<unknown> | undefined;
  #resolve: ((value: unknown) => void) | undefined;
  #reject: ((error: unknown) => void) | undefined;

  // Total wait is followers × end − the sum of their join times, which needs no record per follower.
  #followers = 0;
  #joinTimes = 0;

  constructor(host: FlightHost, key: string, leader: Call, startedAt: number | undefined) {
    super(leader, host.invalidations);
    this.host = host;
    this.key = key;
    this.startedAt = startedAt;
  }

  override get forgotten(): boolean {
    return this.fence.intact && this.host.peek(this.key) !== this;
  }

  /** What inner layers know about the result. */
  get outcome(): Outcome {
    return (this.#winner ?? this).work.outcome;
  }

  /** A newcomer should call `rescue`. */
  get overdue(): boolean {
    return this.#winner === undefined && this.#race?.wantsAttempt === true;
  }

  /** Call once, after the leader has been added. */
  start(load: Step): void {
    const { timeout, loadStarted } = this.host;
    if (loadStarted.heard) loadStarted.emit({ key: this.key });
    if (this.ended) return;
    if (timeout !== undefined) this.#startTimer(timeout);
    if (this.callers === 0) this.#goUnattended();
    this.#run(this, load);
  }

  /** Runs a follower's own load beside the one that may hang. The first to succeed answers all. */
  rescue(follower: Call, joinedAt: number, load: (work: Call, attempt: Attempt) => unknown): void {
    const { counters, loadStarted } = this.host;
    const attempt = new Attempt(follower, this.fence, this);
    this.#race?.add(attempt, joinedAt);
    counters.joined--;
    counters.loads++;
    if (loadStarted.heard) loadStarted.emit({ key: this.key });
    if (!this.ended) this.#run(attempt, (work) => load(work, attempt));
  }

  /** Asks the servers that the result rests on whether it is still good. */
  askServers(): void {
    for (const attempt of this.#race?.running ?? [this])
      if (attempt.askAgain) attempt.atHome(attempt.askAgain);
  }

  override outdate(goodUpTo: number): void {
    super.outdate(goodUpTo);
    for (const waiter of [...(this.#waiters ?? [])]) waiter.onOutdated?.(goodUpTo);
  }

  /** A newcomer has nothing to do but wait. */
  get plain(): boolean {
    return this.askAgain === undefined && this.#race === undefined;
  }

  noteTimeout(joinedAt: number = -Infinity): void {
    if (!this.host.rescues || this.#winner !== undefined) return;
    // A newcomer's load may be answered by a cache, which will not do for a refresh. It gets a flight of its own.
    if (this.fence.refresh) {
      this.host.remove(this);
      return;
    }
    this.#race ??= new Race(this);
    this.#race.noteTimeout(joinedAt);
  }

  /** This attempt's end will be the flight's. A stream chooses as soon as one has begun to answer. */
  choose(winner: Attempt): void {
    this.#winner = winner;
    this.#race?.abortLosers(winner);
  }

  /** Counts a follower, and returns its `joinedAt`. */
  follow(tags: Tags): number {
    const now = performance.now();
    this.#followers++;
    this.#joinTimes += now;
    this.host.counters.joined++;
    if (tags !== undefined) this.fence.tagged(tags);
    return now;
  }

  /** Adds a caller that stays to the end and needs only the result. */
  share(): Promise<unknown> {
    this.#countCaller();
    return this.#promise ?? this.#createPromise();
  }

  add(waiter: Waiter): void {
    this.#countCaller();
    this.#enlist(waiter);
  }

  /** Watches without counting as a caller. Runs at once if the flight is over, whichever way it went. */
  whenEnded(answer: (failed: boolean, result?: unknown) => void): void {
    if (this.ended) answer(false);
    else this.#enlist({ joinedAt: undefined, index: 0, answer });
  }

  leave(waiter: Waiter, reason: unknown, timedOut: boolean = isTimeout(reason)): void {
    const waiters = this.#waiters;
    if (this.ended || waiters?.[waiter.index] !== waiter) return;
    const last = waiters.pop() as Waiter;
    last.index = waiter.index;
    if (last !== waiter) waiters[last.index] = last;
    if (waiter.joinedAt !== undefined) {
      this.#followers--;
      this.#joinTimes -= waiter.joinedAt;
      this.host.counters.waitTime += performance.now() - waiter.joinedAt;
    }
    if (--this.callers === 0 && this.host.abortsWhenAbandoned) {
      this.#cancel('abandoned', reason, timedOut);
      return;
    }
    if (this.callers === 0) this.#goUnattended();
    if (timedOut) this.noteTimeout(waiter.joinedAt);
  }

  get awaited(): boolean {
    return this.callers > 0;
  }

  get outermost(): boolean {
    const { leader } = this.work;
    return leader?.scope === undefined && leader?.outer === undefined;
  }

  /** Fails its callers, and aborts the work. */
  cut(reason: unknown): void {
    if (!this.ended) this.#cancel('abandoned', reason, false);
  }

  /** `call` tells who led, if a rescue has answered. */
  outcomeFor(follower: boolean, call?: Call): Outcome {
    const attempt = this.#winner ?? this;
    const { context, outcome, probe } = attempt.work;
    const followed = attempt === this ? follower : call?.context !== context;
    return {
      ...outcome,
      fence: (outcome.fence ?? attempt.fence).under(attempt.fence),
      source: followed ? 'joined' : outcome.source,
      shared: outcome.shared || this.callers > 1,
      tags: mergeTags(context.tags, outcome.tags),
      leader: followed ? probe : outcome.leader,
    };
  }

  #run(attempt: Attempt, load: Step): void {
    let result: Promise<unknown>;
    try {
      result = Promise.resolve(load(attempt.work));
    } catch (error) {
      result = Promise.reject(error);
    }
    result.then(
      (value) => this.#settle(attempt, 'success', value),
      (error) => this.#settle(attempt, 'failure', error),
    );
  }

  #settle(attempt: Attempt, ending: FlightEnding, result: unknown): void {
    if (this.#race !== undefined) {
      if (!this.#race.isDecidedBy(attempt, ending === 'failure')) return;
      this.choose(attempt);
    }
    this.#end(ending, result);
  }

  #goUnattended(): void {
    this.#timer?.unref?.();
    this.#vigil ??= this.host.vigilOver(this);
    this.fence.under(this.#vigil);
  }

  #startTimer(timeout: number): void {
    this.#timer = setTimeout(
      () => this.#cancel('timeout', new FlightTimeoutError(this.key, timeout), true),
      timeout,
    );
  }

  #stopTimer(): void {
    this.atHome(() => clearTimeout(this.#timer));
  }

  #enlist(waiter: Waiter): void {
    this.#waiters ??= [];
    waiter.index = this.#waiters.push(waiter) - 1;
  }

  #countCaller(): void {
    if (this.callers++ === 0) this.#timer?.ref?.();
  }

  #createPromise(): Promise<unknown> {
    this.#promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    return this.#promise;
  }

  #cancel(ending: FlightEnding, reason: unknown, timedOut: boolean): void {
    this.#end(ending, reason);
    if (this.#race === undefined) this.abort(reason, timedOut && this.host.rescues);
    else this.#race.abortAllBut(undefined, reason, timedOut);
  }

  #end(ending: FlightEnding, result: unknown): void {
    if (this.ended) return;
    this.ended = true;
    this.parent = undefined;
    if (this.#timer !== undefined) this.#stopTimer();
    this.#vigil?.stop();
    if (this.#followers > 0) {
      this.host.counters.waitTime += Math.max(0, this.#followers * performance.now() - this.#joinTimes);
    }
    // The flight is gone before any caller resumes.
    this.host.retire(this, ending, result);
    const failed = ending !== 'success';
    (failed ? this.#reject : this.#resolve)?.(result);
    if (this.#waiters === undefined) return;
    for (const waiter of this.#waiters) waiter.answer(failed, result);
    this.#waiters = undefined;
  }
}
