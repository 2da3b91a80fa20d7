import type { Call, Step } from '../call/call.ts';
import { InvalidationLog, type Target } from '../call/invalidation-log.ts';
import { enclosingScope } from '../call/lineage.ts';
import { mayFollow } from '../call/rider.ts';
import type { Scope } from '../call/scope.ts';
import type { Tags } from '../call/tags.ts';
import { tick } from '../support/clock.ts';
import { SelfWaitError } from '../support/errors.ts';
import type { Emitter } from '../support/events.ts';
import { canTellFreezes, SHORTEST_FREEZE } from '../support/freeze.ts';
import { Lifecycle } from '../support/lifecycle.ts';
import type { Troubles } from '../support/trouble.ts';
import { type CloneOption, type Cloner, cloner } from '../values/clone.ts';
import { Caller } from './caller.ts';
import { Flight, type FlightHost } from './flight.ts';
import type { CollapserStats, FlightEnding, KeyEvent, SettleEvent } from './flight-events.ts';
import type { FlightOptions } from './flight-options.ts';
import { Vigil } from './vigil.ts';

/** Makes the callers of `outer`, whose load waits for `flight`, as wary of invalidations as the flight's own. */
function passOnNews(flight: Flight, caller: Caller, outer: Scope): void {
  outer.restOnServer(() => flight.askServers());
  caller.onOutdated = (goodUpTo) => outer.outdate(goodUpTo);
}

/** The flights of one policy. Only those that can still be joined are listed by key. */
export class FlightTable implements FlightHost {
  readonly #joinable = new Map<string, Flight>();
  /** Those that still run, and can no longer be joined. */
  readonly #unlisted = new Set<Flight>();
  /** Watches the running flights, and is replaced when none is left. */
  invalidations: InvalidationLog = new InvalidationLog();
  readonly #joinWindow: number | undefined;
  protected readonly troubles: Troubles;
  readonly lifecycle: Lifecycle;
  /** The longest freeze that a load with no caller survives. */
  freezeTolerance: number = SHORTEST_FREEZE;
  readonly timeout: number | undefined;
  readonly abortsWhenAbandoned: boolean;
  readonly rescues: boolean;
  readonly clone: Cloner | undefined;
  readonly counters: Omit<CollapserStats, 'calls'> = { loads: 0, joined: 0, inFlight: 0, waitTime: 0 };
  readonly loadStarted: Emitter<KeyEvent>;
  readonly joined: Emitter<KeyEvent>;
  readonly settled: Emitter<SettleEvent>;

  constructor(
    options: Omit<FlightOptions, 'clone'> & { clone?: unknown },
    troubles: Troubles,
    rescues?: boolean,
  ) {
    this.#joinWindow = options.joinWindow;
    this.troubles = troubles;
    this.lifecycle = new Lifecycle(troubles, options.waitUntil);
    this.lifecycle.include(this);
    this.timeout = options.timeout;
    this.abortsWhenAbandoned = options.whenAbandoned !== 'finish';
    this.rescues = rescues ?? (this.abortsWhenAbandoned && options.rescue !== false);
    this.clone = cloner(options.clone as CloneOption<unknown> | undefined, troubles);
    this.loadStarted = troubles.emitter();
    this.joined = troubles.emitter();
    this.settled = troubles.emitter();
  }

  /** Joins the key's flight, or starts one that runs `load`. */
  run(key: string, call: Call, load: Step, mayGoAgain: boolean = true): Promise<unknown> {
    const { signal } = call;
    if (signal?.aborted) throw signal.reason;
    const running = this.find(key, call);
    const flight = running ?? this.open(key, call);
    const joinedAt = running?.follow(call.context.tags);
    call.answeredBy(running === undefined || running.overdue ? 'load' : 'joined');
    const { scope } = call;
    // The load that this call was sent to rescue may be the very one that it has joined.
    if (scope?.rescuing) running?.noteTimeout();
    const mayBeLate = mayGoAgain && running?.plain === false;
    const needsRecord = signal !== undefined || call.wantsOutcome || this.clone !== undefined || mayBeLate;
    const caller = needsRecord ? new Caller(flight, call, signal, joinedAt) : undefined;
    if (scope !== undefined) passOnNews(flight, caller as Caller, scope);
    const result =
      caller && mayBeLate
        ? this.#unlessTooLate(flight, caller, call, load)
        : (caller?.promise ?? flight.share());

    if (running === undefined) flight.start(load);
    else if (running.overdue) running.rescue(call, joinedAt as number, load);
    else if (this.joined.heard) this.joined.emit({ key });
    return result;
  }

  /** `run` for a follower that has only a key and perhaps a live signal. Undefined: take the long way. */
  shortcut(key: string, signal: AbortSignal | undefined): Promise<unknown> | undefined {
    const flight = this.peek(key);
    if (flight === undefined || !flight.plain) return undefined;
    if (this.joined.heard || enclosingScope(signal) !== undefined) return undefined;
    const joinedAt = flight.follow(undefined);
    if (signal === undefined && this.clone === undefined) return flight.share();
    return new Caller(flight, undefined, signal, joinedAt).promise;
  }

  /** The flight that a caller with these tags may join. */
  peek(key: string, tags?: Tags): Flight | undefined {
    const flight = this.#joinable.get(key);
    if (flight === undefined || !this.#isYoung(flight)) return undefined;
    return flight.isUntouched(this.invalidations.latest) || !flight.fence.outdates(flight.fence, tags)
      ? flight
      : undefined;
  }

  /** The flight that `call` should follow, if any. */
  find(key: string, call: Call): Flight | undefined {
    const flight = this.peek(key, call.context.tags);
    for (let waiting = call.parent; waiting !== undefined; waiting = waiting.parent) {
      if (waiting === flight) throw new SelfWaitError(key);
    }
    // The older flight may still be stored: under steady refreshes, no result would ever be otherwise.
    return call.context.refresh || (flight && !mayFollow(call, flight.work)) ? undefined : flight;
  }

  /** Lists a new flight in place of the key's last. Add the leader to it, then `start` it. */
  open(key: string, leader: Call): Flight {
    const timed = this.#joinWindow !== undefined || this.settled.heard;
    const flight = this.newFlight(key, leader, timed ? performance.now() : undefined);
    this.forget(key);
    this.#joinable.set(key, flight);
    this.counters.loads++;
    this.counters.inFlight++;
    this.lifecycle.keepAliveFor(flight, leader.wrap.waitUntil);
    return flight;
  }

  forget(key: string): void {
    const flight = this.#joinable.get(key);
    if (flight !== undefined) this.remove(flight);
  }

  drop(target: Target): void {
    if (target.type === 'key') this.#joinable.get(target.key)?.fence.break();
    else if (this.counters.inFlight > 0) this.invalidations.record(target, tick());
  }

  remove(flight: Flight): void {
    if (this.#joinable.get(flight.key) !== flight) return;
    this.#joinable.delete(flight.key);
    this.#unlisted.add(flight);
  }

  retire(flight: Flight, ending: FlightEnding, result: unknown): void {
    if (this.#unlisted.size === 0 || !this.#unlisted.delete(flight)) this.#joinable.delete(flight.key);
    if (--this.counters.inFlight === 0 && this.invalidations.latest > 0)
      this.invalidations = new InvalidationLog();
    if (!this.settled.heard) return;
    const { key, callers, startedAt } = flight;
    const duration = startedAt === undefined ? undefined : performance.now() - startedAt;
    this.settled.emit({ key, ending, error: ending === 'success' ? undefined : result, callers, duration });
  }

  chores(): Flight[] {
    return [...this.#unlisted, ...this.#joinable.values()];
  }

  vigilOver({ key }: Flight): Vigil | undefined {
    return canTellFreezes() ? new Vigil(this.freezeTolerance, key, this.troubles) : undefined;
  }

  stats(): CollapserStats {
    return { calls: this.counters.loads + this.counters.joined, ...this.counters };
  }

  protected newFlight(key: string, leader: Call, startedAt: number | undefined): Flight {
    return new Flight(this, key, leader, startedAt);
  }

  /**
   * A follower who may have arrived after another process's invalidation goes again. Its next flight began
   * after it arrived, so that one's result is good for it whatever happens.
   */
  #unlessTooLate(flight: Flight, caller: Caller, call: Call, load: Step): Promise<unknown> {
    const arrivedAt = tick();
    const passOn = caller.onOutdated;
    let withdrawn = false;
    caller.onOutdated = (goodUpTo) => {
      if (arrivedAt < goodUpTo) return passOn?.(goodUpTo);
      withdrawn = true;
      caller.withdraw();
    };
    flight.askServers();
    const answer = (): Promise<unknown> => {
      if (!withdrawn && (call.aborted || arrivedAt < flight.outcome.goodUpTo)) return caller.promise;
      // It is about to be counted again.
      this.counters.joined--;
      return this.run(flight.key, call, load, false);
    };
    return caller.promise.then(answer, answer);
  }

  #isYoung({ startedAt }: Flight): boolean {
    return this.#joinWindow === undefined || performance.now() - (startedAt as number) < this.#joinWindow;
  }
}
