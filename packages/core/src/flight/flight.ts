// One running load, and the callers who wait for it.

import type { FreezeGuard, RequestLiveness } from '@onefold/hosts/internal';
import { FlightTimeoutError } from '@onefold/support';
import {
  coarseNow,
  type Deferred,
  deferred,
  type Emitter,
  isTimeout,
  lostRace,
  promiseOf,
} from '@onefold/support/internal';
import type { Call } from '../call/call.ts';
import { Fence, type Watch } from '../call/fence.ts';
import { Attempt } from './attempt.ts';
import type { CollapserStats, FlightEnding, KeyEvent } from './flight-events.ts';

/** What a flight needs from the table that lists it. */
export interface FlightOwner {
  readonly timeout: number | undefined;
  readonly abortsWhenAbandoned: boolean;
  readonly rescues: boolean;
  readonly clone: ((value: unknown) => unknown) | undefined;
  readonly counters: Omit<CollapserStats, 'calls'>;
  readonly loadStarted: Emitter<KeyEvent>;
  readonly changes: Watch;
  readonly rules: readonly JoinRule[];
  peek(key: string): Flight | undefined;
  unlist(flight: Flight): void;
  /** Called when a flight is first left with no caller. */
  watchUnattended(flight: Flight): FreezeGuard | undefined;
  retire(flight: Flight, ending: FlightEnding, result: unknown): void;
}

/** Says what a newcomer does about a running flight that nothing has invalidated. */
export interface JoinRule {
  /** `'beside'`: join it, and also run a load for it. `'replace'`: start another flight. */
  admit(flight: Flight): 'join' | 'beside' | 'replace';
  /** A caller that joined at `joinedAt` has waited for as long as it could. */
  onTimeout?(flight: Flight, joinedAt: number): void;
}

/** A caller that the flight answers by itself: it may leave, or needs a copy or the info. */
export interface Waiter {
  /** When it joined as a follower, in `performance.now()` time; undefined for the leader. */
  readonly joinedAt: number | undefined;
  /** Must not throw. */
  answer(failed: boolean, result: unknown): void;
  /** See `SharedLoad`. */
  onOutdated?(fence: Fence): void;
}

/** It is its own first attempt, and nearly always its only one. */
export class Flight extends Attempt {
  readonly owner: FlightOwner;
  readonly key: string;
  /** Measured only if `joinWindow` or a listener needs it. */
  readonly startedAt: number | undefined;
  /** Oldest first. One that was aborted keeps its place until it has really ended. */
  attempts: readonly Attempt[] = [this];
  /** The attempt whose end is the flight's. */
  winner: Attempt | undefined;
  callers: number = 0;
  ended: boolean = false;
  /** Set on a host where a load ends with the request that runs it. */
  liveness: RequestLiveness | undefined;
  /** It ended because that request did. */
  lost: boolean = false;
  /** Called once if that request seems to have ended. */
  onSilent: (() => void) | undefined;
  /** Keeps the process alive only while a caller waits. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  #waiters: Set<Waiter> | undefined;
  /** Every other caller holds this one promise. */
  #shared: Deferred | undefined;
  // Total wait is followers × end − the sum of their join times, which needs no record per follower.
  #followers = 0;
  #joinTimes = 0;

  constructor(owner: FlightOwner, key: string, leader: Call, startedAt: number | undefined) {
    super(leader, owner.changes);
    this.owner = owner;
    this.key = key;
    this.startedAt = startedAt;
  }

  override get forgotten(): boolean {
    return !this.ownFence.broken && this.owner.peek(this.key) !== this;
  }

  /** What the table's rules say to a newcomer. */
  get admission(): 'join' | 'beside' | 'replace' {
    for (const rule of this.owner.rules) {
      const answer = rule.admit(this);
      if (answer !== 'join') return answer;
    }
    return 'join';
  }

  /** Whoever joins now is sure to be covered by the result's fence. */
  get certain(): boolean {
    return this.recheck === undefined && !this.overdue && this.liveness === undefined;
  }

  /** The attempt whose result the callers get. */
  get answering(): Attempt {
    return this.winner ?? this;
  }

  get awaited(): boolean {
    return this.callers > 0;
  }

  get outermost(): boolean {
    return this.outer?.outer === undefined;
  }

  /** Call once, after the leader has been added. */
  start(load: (attempt: Attempt) => unknown): void {
    const { timeout } = this.owner;
    if (!this.#announce()) return;
    if (timeout !== undefined) this.#timer = setTimeout(this.#timeOut.bind(this, timeout), timeout);
    if (this.callers === 0) this.#goUnattended();
    this.#run(this, load);
  }

  /** Runs a follower's own load beside the one that may hang. The first to succeed answers all. */
  addAttempt(follower: Call, joinedAt: number, load: (attempt: Attempt) => unknown): void {
    const attempt = new Attempt(follower, this.ownFence, joinedAt);
    attempt.parent = this;
    this.attempts = [...this.attempts, attempt];
    attempt.ownerRequest = this.liveness?.runHere(() => this.attempts.includes(attempt));
    this.owner.counters.joined--;
    this.owner.counters.loads++;
    if (this.#announce()) this.#run(attempt, load);
  }

  /** Asks the servers that the result depends on whether it is still good. */
  askServers(): void {
    for (const attempt of this.attempts) if (attempt.recheck) attempt.inOwnerRequest(attempt.recheck);
  }

  override onOutdated(fence: Fence): void {
    super.onOutdated(fence);
    for (const waiter of [...(this.#waiters ?? [])]) waiter.onOutdated?.(fence);
  }

  noteTimeout(joinedAt: number = -Infinity): void {
    for (const rule of this.owner.rules) rule.onTimeout?.(this, joinedAt);
  }

  /** A stream chooses as soon as one attempt has begun to answer. */
  choose(winner: Attempt): void {
    this.winner = winner;
    for (const attempt of this.attempts) {
      if (attempt !== winner) attempt.abort(lostRace('Another load of the key answered first'), false);
    }
  }

  /** Counts a follower, and returns its `joinedAt`. */
  follow(): number {
    const now = coarseNow();
    this.#followers++;
    this.#joinTimes += now;
    this.owner.counters.joined++;
    this.liveness?.waitHere();
    return now;
  }

  /** Adds a caller that stays to the end and needs only the result. */
  share(): Promise<unknown> {
    this.#countCaller();
    this.#shared ??= deferred();
    return this.#shared.promise;
  }

  add(waiter: Waiter): void {
    this.#countCaller();
    this.#enlist(waiter);
  }

  /** Watches without counting as a caller. Runs at once if the flight is over, whichever way it went. */
  whenEnded(answer: (failed: boolean, result?: unknown) => void): void {
    if (this.ended) answer(false);
    else this.#enlist({ joinedAt: undefined, answer });
  }

  leave(waiter: Waiter, reason: unknown, timedOut: boolean = isTimeout(reason)): void {
    if (this.ended || !this.#waiters?.delete(waiter)) return;
    if (waiter.joinedAt !== undefined) {
      this.#followers--;
      this.#joinTimes -= waiter.joinedAt;
      this.owner.counters.waitTime += performance.now() - waiter.joinedAt;
    }
    if (--this.callers === 0 && this.owner.abortsWhenAbandoned)
      return void this.#cancel('abandoned', reason, timedOut);
    if (this.callers === 0) this.#goUnattended();
    if (timedOut) this.noteTimeout(waiter.joinedAt);
  }

  /** Fails its callers, and aborts the work. */
  cut(reason: unknown): void {
    if (!this.ended) this.#cancel('abandoned', reason, false);
  }

  /** Gives one of its callers the result's info and fence. A follower gets a fence of its own around that. */
  reportTo(call: Call): void {
    const { outer, info, probe, fence } = this.answering;
    const shared = info.shared || this.callers > 1;
    call.fence = outer === call ? fence : new Fence(call.context, call.fence, undefined, fence);
    if (outer !== call) call.info = { ...info, source: 'joined', shared, leader: probe };
    else call.info = shared ? { ...info, shared } : info;
  }

  /** False if a listener has ended the flight. */
  #announce(): boolean {
    const { loadStarted } = this.owner;
    if (loadStarted.heard) loadStarted.emit({ key: this.key });
    return !this.ended;
  }

  #run(attempt: Attempt, load: (attempt: Attempt) => unknown): void {
    promiseOf(load, attempt).then(
      (value) => this.#settle(attempt, 'success', value),
      (error) => this.#settle(attempt, 'failure', error),
    );
  }

  #settle(attempt: Attempt, ending: FlightEnding, result: unknown): void {
    this.attempts = this.attempts.filter((other) => other !== attempt);
    if (attempt.aborted || (ending === 'failure' && this.attempts.some((other) => !other.aborted))) return;
    this.choose(attempt);
    this.#end(ending, result);
  }

  #timeOut(timeout: number): void {
    this.#cancel('timeout', new FlightTimeoutError(this.key, timeout), true);
  }

  #goUnattended(): void {
    this.#timer?.unref?.();
    this.ownFence.freezeGuard ??= this.owner.watchUnattended(this);
  }

  #enlist(waiter: Waiter): void {
    this.#waiters = (this.#waiters ?? new Set()).add(waiter);
  }

  #countCaller(): void {
    if (this.callers++ === 0) this.#timer?.ref?.();
  }

  #cancel(ending: FlightEnding, reason: unknown, timedOut: boolean): void {
    this.#end(ending, reason);
    for (const attempt of this.attempts) attempt.abort(reason, timedOut && this.owner.rescues);
  }

  #end(ending: FlightEnding, result: unknown): void {
    if (this.ended) return;
    this.ended = true;
    this.parent = undefined;
    if (this.#timer !== undefined) this.inOwnerRequest(() => clearTimeout(this.#timer));
    this.ownFence.freezeGuard?.stop();
    this.liveness?.end();
    if (this.#followers > 0) {
      this.owner.counters.waitTime += Math.max(0, this.#followers * performance.now() - this.#joinTimes);
    }
    // The flight is gone before any caller resumes.
    this.owner.retire(this, ending, result);
    const failed = ending !== 'success';
    this.#shared?.[failed ? 'reject' : 'resolve'](result);
    for (const waiter of this.#waiters ?? []) waiter.answer(failed, result);
    this.#waiters = undefined;
  }
}
