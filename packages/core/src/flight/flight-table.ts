// The flights of one policy: who joins which, and who has to go again.

import { type FreezeGuard, host, SHORTEST_FREEZE, type TrackedLoad } from '@onefold/hosts/internal';
import type { Tags } from '@onefold/input/internal';
import { SelfWaitError } from '@onefold/support';
import { BriefMap, type Emitter, tick } from '@onefold/support/internal';
import type { Call, Step } from '../call/call.ts';
import { ChangeLog, type Target } from '../call/change-log.ts';
import { endOf } from '../call/end.ts';
import { enclosingWork } from '../call/lineage.ts';
import type { WrapSettings } from '../call/wrap-settings.ts';
import { Lifecycle, type WaitUntil, whenEnded } from '../lifecycle.ts';
import type { Troubles } from '../trouble.ts';
import { Caller } from './caller.ts';
import { Flight, type FlightOwner, type JoinRule } from './flight.ts';
import type { CollapserStats, FlightEnding, KeyEvent, SettleEvent } from './flight-events.ts';
import { joinWithin, rescue } from './join-rules.ts';

/** A caller whom this many flights have failed leads the next, so that nobody starves. */
const MOST_JOINS = 2;

const FROZEN =
  'The process was frozen during a load that no caller was waiting for, so its result is dropped; ' +
  'on a serverless host, pass the host\'s "waitUntil"';

export interface FlightSettings {
  /** What becomes of the work when its last caller leaves. Default: `'abort'`. */
  whenAbandoned?: 'abort' | 'finish' | undefined;
  /** How long after its start a flight can be joined. Default: until it ends. */
  joinWindow?: number | undefined;
  /** Fails a flight for all its callers, and aborts it, after this long. */
  timeout?: number | undefined;
  /** Once a caller has timed out on a flight, the next one starts a second load beside it. Default: true. */
  rescue?: boolean | undefined;
  /** A serverless host's `waitUntil`, for work that may outlive its caller. One serves its whole wrap. */
  waitUntil?: WaitUntil | undefined;
}

export class FlightTable implements FlightOwner {
  /** Watches the running flights, and is replaced when none is left. */
  changes: ChangeLog = new ChangeLog();
  /** The longest freeze that a load with no caller survives. */
  freezeTolerance: number = SHORTEST_FREEZE;
  /** Hears of each flight that fails, unless the request that ran it had ended. */
  onFailure: ((key: string, error: unknown) => void) | undefined;
  readonly rescues: boolean;
  readonly lifecycle: Lifecycle;
  readonly timeout: number | undefined;
  readonly abortsWhenAbandoned: boolean;
  readonly rules: JoinRule[] = [];
  readonly clone: FlightOwner['clone'];
  readonly counters: Omit<CollapserStats, 'calls'> = { loads: 0, joined: 0, inFlight: 0, waitTime: 0 };
  readonly loadStarted: Emitter<KeyEvent>;
  readonly joined: Emitter<KeyEvent>;
  readonly settled: Emitter<SettleEvent>;
  readonly #troubles: Troubles;
  readonly #hasWindow: boolean;
  readonly #joinable = new BriefMap<Flight>();
  /** Those that still run, and can no longer be joined. */
  readonly #unlisted = new Set<Flight>();
  /** Tags that only followers have brought. They are not on the fence, which each of its callers has to read. */
  readonly #followersTags = new Map<Flight, Set<string>>();

  constructor(options: FlightSettings, troubles: Troubles, clone?: FlightOwner['clone'], rescues?: boolean) {
    this.#troubles = troubles;
    this.#hasWindow = options.joinWindow !== undefined;
    this.lifecycle = new Lifecycle(troubles, options.waitUntil);
    this.lifecycle.include(this);
    this.timeout = options.timeout;
    this.abortsWhenAbandoned = options.whenAbandoned !== 'finish';
    this.rescues = rescues ?? (this.abortsWhenAbandoned && options.rescue !== false);
    if (options.joinWindow !== undefined) this.rules.push(joinWithin(options.joinWindow));
    if (this.rescues) this.rules.push(rescue);
    this.clone = clone;
    this.loadStarted = troubles.emitter();
    this.joined = troubles.emitter();
    this.settled = troubles.emitter();
  }

  /** Joins the key's flight, or starts one that runs `load`. The last two arguments are for a caller who goes again. */
  run(key: string, call: Call, load: Step, joins: number = 0, since?: number): Promise<unknown> {
    call.throwIfAborted();
    const { fence } = call;
    // A shared load also stands for callers who came after its leader.
    const arrivedAt = since ?? (fence?.shared === undefined ? call.arrivedAt : tick());
    const running = joins < MOST_JOINS ? this.find(key, call) : undefined;
    const flight = running ?? this.open(key, call);
    const joinedAt = running && this.follow(running, call);
    // The load that this call was sent to rescue may be the very one that it has joined.
    if (fence?.shared?.rescuing) running?.noteTimeout();
    fence?.shared?.makeJoinersAsk(flight.askServers.bind(flight));
    const rescues = running?.admission === 'beside';
    if (running !== undefined && !rescues) call.answeredBy('joined');

    const mayGoAgain =
      running === undefined ? flight.liveness !== undefined : !running.certain || call.wrap !== flight.wrap;
    call.wantsInfo ||= mayGoAgain;
    const isPlain = !(fence || call.wantsInfo || this.clone || call.signal);
    const caller = isPlain ? undefined : new Caller(flight, call, joinedAt, arrivedAt);
    const result = caller?.result.promise ?? flight.share();
    if (running !== undefined && mayGoAgain) running.askServers();

    if (running === undefined) flight.start(load);
    else if (rescues) running.addAttempt(call, joinedAt as number, load);
    else if (this.joined.heard) this.joined.emit({ key });
    if (caller === undefined || !mayGoAgain) return result;
    return caller.unlessTooLate(this.run.bind(this, key, call, load, joins + 1, arrivedAt));
  }

  /** `run` for a follower that has only a key. Undefined: take the long way. */
  shortcut(key: string, wrap: WrapSettings): Promise<unknown> | undefined {
    const flight = this.peek(key);
    if (flight?.wrap !== wrap || !flight.certain) return undefined;
    if (this.joined.heard || this.clone || enclosingWork(undefined)) return undefined;
    flight.follow();
    return flight.share();
  }

  /** The flight that a caller with these tags may join. */
  peek(key: string, tags?: Tags): Flight | undefined {
    const flight = this.#joinable.get(key);
    if (flight === undefined || flight.admission === 'replace') return undefined;
    const fence = flight.ownFence;
    if (fence.broken || (tags !== undefined && fence.firstChange(tags, fence.openedAt) < Infinity))
      return undefined;
    return flight.liveness?.silent ? this.#noteSilence(flight) : flight;
  }

  /** The flight that `call` should follow, if any. */
  find(key: string, call: Call): Flight | undefined {
    const flight = this.peek(key, call.context.tags);
    if (flight === undefined) return undefined;
    for (let waiting = call.scope; waiting !== undefined; waiting = waiting.parent) {
      if (waiting === flight) throw new SelfWaitError(key);
    }
    // The older flight may still be stored: under steady refreshes, no result would ever be otherwise.
    return call.context.refresh || endOf(call)?.mayFollow?.(flight) === false ? undefined : flight;
  }

  /** Counts `call` as a follower, and returns its `joinedAt`. */
  follow(flight: Flight, { context }: Call): number {
    for (const tag of context.tags ?? []) {
      if (flight.context.tags?.includes(tag)) continue;
      this.#followersTags.set(flight, (this.#followersTags.get(flight) ?? new Set<string>()).add(tag));
    }
    return flight.follow();
  }

  /** Lists a new flight in place of the key's last. Add the leader to it, then `start` it. */
  open(key: string, leader: Call): Flight {
    const startedAt = this.#hasWindow || this.settled.heard ? performance.now() : undefined;
    const flight = new Flight(this, key, leader, startedAt);
    const keepAlive = this.lifecycle.keepAliveIn(leader.wrap.waitUntil);
    this.forget(key);
    this.#joinable.add(flight);
    this.counters.loads++;
    this.counters.inFlight++;
    keepAlive?.(whenEnded(flight));
    if (host.track !== undefined) this.#track(flight, keepAlive);
    return flight;
  }

  forget(key: string): void {
    const flight = this.#joinable.get(key);
    if (flight !== undefined) this.unlist(flight);
  }

  drop(target: Target): void {
    if (target.type === 'key') this.#joinable.get(target.key)?.ownFence.break('invalidated');
    else if (this.counters.inFlight > 0) this.changes.record(target);
    if (target.type !== 'tag') return;
    for (const [flight, tags] of this.#followersTags)
      if (tags.has(target.tag)) flight.ownFence.break('invalidated');
  }

  unlist(flight: Flight): void {
    if (this.#joinable.get(flight.key) !== flight) return;
    this.#joinable.delete(flight.key);
    this.#unlisted.add(flight);
  }

  retire(flight: Flight, ending: FlightEnding, result: unknown): void {
    const { key, callers, startedAt } = flight;
    if (this.#unlisted.size === 0 || !this.#unlisted.delete(flight)) this.#joinable.delete(key);
    if (this.#followersTags.size > 0) this.#followersTags.delete(flight);
    if (--this.counters.inFlight === 0 && this.changes.latest > 0) this.changes = new ChangeLog();
    if (ending !== 'success' && !flight.lost) this.onFailure?.(key, result);
    if (!this.settled.heard) return;
    const duration = startedAt === undefined ? undefined : performance.now() - startedAt;
    this.settled.emit({ key, ending, error: ending === 'success' ? undefined : result, callers, duration });
  }

  runningWork(): Flight[] {
    return [...this.#unlisted, ...this.#joinable.values()];
  }

  watchUnattended({ key, liveness }: Flight): FreezeGuard | undefined {
    liveness?.advise();
    return host.guardAgainstFreeze?.(this.freezeTolerance, () =>
      this.#troubles.advise('load', 'frozen', key, FROZEN),
    );
  }

  stats(): CollapserStats {
    return { calls: this.counters.loads + this.counters.joined, ...this.counters };
  }

  #track(flight: Flight, keepAlive: TrackedLoad['keepAlive']): void {
    const advise = (message: string): void =>
      this.#troubles.advise('load', 'no waitUntil', undefined, message);
    const onLost = (error: Error): void => {
      this.#noteSilence(flight);
      if (keepAlive) this.#troubles.report('load', flight.key, error, 'request ended');
      flight.lost = true;
      flight.cut(error);
    };
    flight.liveness = host.track?.(onLost, { keepAlive, advise });
    flight.ownerRequest = flight.liveness?.runHere();
  }

  #noteSilence(flight: Flight): undefined {
    flight.liveness?.advise();
    flight.onSilent?.();
    flight.onSilent = undefined;
  }
}
