// Reads upstream once, for all the readers of a stream.

import {
  type Attempt,
  Call,
  type Flight,
  invoke,
  runInside,
  type Troubles,
  type Waiter,
} from '@onefold/core/internal';
import { backgroundTimer } from '@onefold/hosts/internal';
import { hasMethods } from '@onefold/input/internal';
import { FlightTimeoutError } from '@onefold/support';
import { isTimeout, randomToken } from '@onefold/support/internal';
import type { Weigher } from './chunk-size.ts';
import { SlowReaderError, StreamError } from './errors.ts';
import { type Ending, failure } from './fleet/entries.ts';
import { Membership } from './fleet/membership.ts';
import type { HeadCodec } from './fleet/options.ts';
import { Pace } from './fleet/pace.ts';
import type { ProducerHost } from './fleet/producer.ts';
import type { StreamFleet } from './fleet/stream-fleet.ts';
import { Place } from './place.ts';
import { formatPosition, type Position } from './position.ts';
import { Reader } from './reader.ts';
import type { Upstream } from './upstream.ts';

/** How to read what a flight's function returns. */
export interface SourceKind {
  toUpstream(opened: unknown): Upstream;
  /** False gives it to the leader alone. */
  isShareable(opened: unknown): boolean;
  /** Whether to pull without being asked for as long as the flight can be joined. */
  readonly readsAhead: boolean;
  /** Whether what the function returns is an answer already. Otherwise the first chunk is. */
  readonly answersOnOpening: boolean;
  /** With a log, how that answer gets to other processes. */
  readonly head?: HeadCodec | undefined;
}

export interface BroadcastSettings {
  readonly kind: SourceKind;
  readonly maxBuffer: number;
  readonly startTimeout: number;
  readonly joinWindow: number | undefined;
  readonly sizeOf: Weigher;
  readonly troubles: Troubles;
}

const pull = (upstream: Upstream): unknown => upstream.next();

/** The load of a stream flight: it pumps upstream into one buffer, which all its readers share. */
export class Broadcast implements ProducerHost {
  readonly flight: Flight;
  /** What the flight's function returned, once it has. */
  opened: unknown;
  /** Undefined without a log. */
  readonly membership: Membership | undefined;
  /** A reader has given up on its run, and nothing has come since. A log would keep it open for retries to join. */
  #stalled = false;
  readonly #pace: Pace | undefined;
  readonly #settings: BroadcastSettings;
  /** Set if the flight reads the rest of a run, and never opens upstream. */
  readonly #resumesAt: Position | undefined;
  /** Stands for the run in positions, if the log has none. */
  #ownRun: string | undefined;
  /** Stands for readers elsewhere, and those who may come back, while there are none here. */
  #absentees: (Waiter & { readonly reason: unknown }) | undefined;
  /** Those that have not ended. */
  readonly #attempts = new Set<Attempt>();
  readonly #readers = new Set<Reader>();
  /** Those at the end of the buffer that have asked for more. */
  #hungry: Reader[] = [];

  #last = new Place(0);
  /** Held only while newcomers may need a replay. */
  #first: Place | undefined = this.#last;
  /** No reader is further back than this, so most chunks need no search for laggards. */
  #slowestOffset = 0;

  /** What there is to close. Until one of them answers, a rescue makes two. */
  readonly #upstreams = new Map<Attempt, Upstream>();
  #wakePump: (() => void) | undefined;
  #endReason: unknown;

  #startedReaders = 0;
  #startTimer: ReturnType<typeof setTimeout> | undefined;
  #joinedDuringTimer = false;

  constructor(flight: Flight, settings: BroadcastSettings, fleet?: StreamFleet, resumesAt?: Position) {
    this.flight = flight;
    this.membership = fleet && new Membership(fleet, flight, this);
    this.#pace = fleet && new Pace();
    this.#settings = settings;
    this.#resumesAt = resumesAt;
    flight.whenEnded((_failed, reason) => this.#onEnd(reason));
  }

  get key(): string {
    return this.flight.key;
  }

  /** Whether a newcomer could be given every chunk. */
  get replayable(): boolean {
    return this.#first !== undefined;
  }

  /** Whether a newcomer should start anew. A rescue is better while it can still serve somebody who waits. */
  get givenUp(): boolean {
    if (!this.#stalled) return false;
    return !(
      this.flight.admission === 'beside' &&
      (this.#readers.size > 0 || this.membership?.producer?.followed)
    );
  }

  /** `moved` is the call's reader, if it comes from a flight that was outdated. */
  add(call: Call, joinedAt: number | undefined, moved?: Reader): Reader {
    const reader = moved ?? new Reader(this, this.#first as Place, call, joinedAt);
    this.#readers.add(reader);
    moved?.moveTo(this, this.#first as Place, joinedAt);
    this.flight.add(reader);
    this.#dismissAbsentees();
    this.#joinedDuringTimer = true;
    this.#watchForStart();
    return reader;
  }

  /** Call once, after the leader has been added. */
  start(): void {
    const { flight, membership } = this;
    flight.start(() =>
      this.#attempt(flight, () =>
        membership === undefined ? this.#invoke(flight) : this.#joinFleet(membership),
      ),
    );
  }

  /** Opens a second upstream with a follower's function. Call it after the follower has been added. */
  rescue(follower: Call, joinedAt: number): void {
    this.#stalled = false;
    this.membership?.noteRescue();
    this.flight.addAttempt(follower, joinedAt, (attempt) =>
      this.#attempt(attempt, () => this.#invoke(attempt)),
    );
  }

  /** Fails the flight after the chunks so far, and aborts upstream. */
  stop(error: unknown): void {
    this.flight.cut(error);
  }

  endJoining(): void {
    this.flight.owner.unlist(this.flight);
    this.#first = undefined;
  }

  positionAfter(chunks: number): string {
    const { run, count } = this.#resumesAt ?? { run: undefined, count: 0 };
    this.#ownRun ??= run ?? randomToken();
    return formatPosition({ run: this.membership?.run ?? this.#ownRun, count: count + chunks });
  }

  isOutdated(): boolean {
    return this.flight.ownFence.broken !== undefined;
  }

  joinableFor(): number {
    const { joinWindow } = this.#settings;
    if (this.isOutdated()) return 0;
    if (joinWindow === undefined) return Infinity;
    return Math.max(0, (this.flight.startedAt as number) + joinWindow - performance.now());
  }

  onDemandChanged(): void {
    const producer = this.membership?.producer;
    // An upstream that has ended was not abandoned, and its flight is about to end too.
    if (!producer?.recording && !producer?.ended) this.#dismissAbsentees();
    this.#wake();
  }

  noteStarted(reader: Reader): void {
    reader.started = true;
    this.#startedReaders++;
    this.#watchForStart();
  }

  request(reader: Reader): void {
    this.#hungry.push(reader);
    this.#wake();
  }

  remove(reader: Reader, reason: unknown): void {
    if (!this.#readers.delete(reader)) return;
    if (reader.started) this.#startedReaders--;
    // Readers that come and go while upstream is silent must not pile up.
    if (this.#hungry.length > 2 * this.#readers.size) {
      this.#hungry = this.#hungry.filter((other) => this.#readers.has(other));
    }
    this.#checkForStall(reason);
    if (this.#readers.size === 0) this.#standInForAbsentees(reason);
    this.flight.leave(reader, reason);
    this.#watchForStart();
    if (this.#readers.size === 0) this.#wake();
  }

  /** Only where, with no log, the next call could get a new upstream. */
  #checkForStall(reason: unknown): void {
    const { rescues, abortsWhenAbandoned } = this.flight.owner;
    const counts = this.#readers.size === 0 ? abortsWhenAbandoned : rescues && isTimeout(reason);
    if (!counts || this.#stalled || !this.#pace?.isStall(reason)) return;
    this.#stalled = true;
    this.membership?.noteStall();
  }

  #noteProgress(): void {
    this.#stalled = false;
    this.membership?.noteProgress();
  }

  #standInForAbsentees(reason: unknown): void {
    const producer = this.membership?.producer;
    if (!producer?.recording || !this.flight.owner.abortsWhenAbandoned) return;
    this.#absentees = { joinedAt: undefined, answer: () => {}, reason };
    this.flight.add(this.#absentees);
    producer.setIdle(true);
  }

  #dismissAbsentees(): void {
    const absentees = this.#absentees;
    if (absentees === undefined) return;
    this.#absentees = undefined;
    this.membership?.producer?.setIdle(false);
    this.flight.leave(absentees, absentees.reason, false);
  }

  #attempt(attempt: Attempt, run: () => unknown): unknown {
    return this.membership === undefined ? run() : this.#endInLogFirst(attempt, run);
  }

  /** Otherwise a reader who calls again at once would join the run that it has just finished. */
  async #endInLogFirst(attempt: Attempt, run: () => unknown): Promise<void> {
    this.#attempts.add(attempt);
    let ending: Ending = { type: 'complete' };
    try {
      await run();
    } catch (error) {
      ending = failure(error);
      throw error;
    } finally {
      this.#attempts.delete(attempt);
      const decides = !attempt.aborted && [...this.#attempts].every((other) => other.aborted);
      if (decides) await this.membership?.producer?.end(ending);
    }
  }

  async #joinFleet(membership: Membership): Promise<unknown> {
    const { flight } = this;
    const follower = await (this.#resumesAt === undefined
      ? membership.join()
      : membership.resume(this.#resumesAt));
    if (flight.aborted) return undefined;
    if (follower === undefined) return this.#invoke(flight);
    flight.choose(flight);
    return this.#relay(flight, follower.opened, follower, true);
  }

  #invoke(attempt: Attempt): unknown {
    const { load, context } = attempt;
    const run = (workContext: never): Promise<void> => this.#run(attempt, () => load(workContext));
    return invoke(new Call(run, context, undefined, attempt));
  }

  async #run(attempt: Attempt, load: () => unknown): Promise<void> {
    const { kind } = this.#settings;
    const loading = load();
    // No needless await: a Node stream could emit its error during it, with nobody listening.
    const opened = hasMethods(loading, 'then') ? await loading : loading;
    await this.#relay(attempt, opened, kind.toUpstream(opened), false);
  }

  async #relay(attempt: Attempt, opened: unknown, upstream: Upstream, fromLog: boolean): Promise<void> {
    const { kind } = this.#settings;
    this.#upstreams.set(attempt, upstream);
    if (attempt.aborted) this.#close(attempt, attempt.signal.reason);
    else {
      attempt.onAbort((reason) => this.#close(attempt, reason));
      if (kind.answersOnOpening) this.#choose(attempt);
      this.#announce(opened, fromLog || kind.isShareable(opened));
    }
    try {
      await this.#pump(attempt, upstream);
    } catch (error) {
      // A source that was told to stop may answer with an error.
      if (!attempt.aborted) throw error;
    }
    // The readers know already. This is for the observer of the load.
    if (this.#endReason instanceof FlightTimeoutError) throw this.#endReason;
  }

  #choose(attempt: Attempt): void {
    const { flight, membership } = this;
    // A rescue that beats another process's run is no part of that run.
    if (attempt !== flight && membership !== undefined && membership.producer === undefined)
      membership.run = undefined;
    flight.choose(attempt);
    this.#noteProgress();
  }

  #announce(opened: unknown, shareable: boolean): void {
    this.opened = opened;
    this.membership?.producer?.open(opened, shareable);
    if (!shareable) this.endJoining();
    for (const reader of this.#readers) {
      if (shareable || reader.isLeader) reader.onOpen(opened);
      else {
        // It will be counted again, as a load.
        this.flight.owner.counters.joined--;
        reader.dismiss();
      }
    }
    this.#watchForStart();
  }

  // The first chunk is pulled unasked: until then a generator has not begun.
  async #pump(attempt: Attempt, upstream: Upstream): Promise<void> {
    const { flight } = this;
    while (!attempt.aborted) {
      const { done, value } = await (runInside(flight, pull, upstream) as ReturnType<Upstream['next']>);
      if (attempt.aborted) break;
      this.#choose(attempt);
      if (done) break;
      this.membership?.producer?.record(value);
      this.#pace?.noteChunk();
      this.#append(value);
      while (!this.#wantsMore()) {
        await new Promise<void>((resolve) => {
          this.#wakePump = resolve;
        });
      }
    }
    this.#upstreams.delete(attempt);
  }

  #wantsMore(): boolean {
    // With no readers, the flight has either ended or is meant to finish by itself.
    if (this.#hungry.length > 0 || this.#readers.size === 0) return true;
    const producer = this.membership?.producer;
    if (producer?.recording && producer.followed) return true;
    return (this.#settings.kind.readsAhead || this.membership !== undefined) && this.replayable;
  }

  #wake(): void {
    this.#wakePump?.();
    this.#wakePump = undefined;
  }

  /** The buffer never holds more than `maxBuffer` and its newest chunk. */
  #append(chunk: unknown): void {
    const { maxBuffer, sizeOf } = this.#settings;
    if (this.#last.offset - this.#slowestOffset > maxBuffer) this.#cutOffLaggards();
    this.#last = this.#last.fill(chunk, sizeOf(chunk));
    if (this.#first !== undefined && this.#last.offset > maxBuffer) this.endJoining();
    const hungry = this.#hungry;
    this.#hungry = [];
    for (const reader of hungry) reader.onChunk();
  }

  #cutOffLaggards(): void {
    const { maxBuffer } = this.#settings;
    const end = this.#last.offset;
    this.#slowestOffset = end;
    for (const reader of this.#readers) {
      const { offset } = reader.place;
      if (end - offset > maxBuffer)
        reader.cutOff(new SlowReaderError(this.flight.key, 'maxBuffer', maxBuffer));
      else if (offset < this.#slowestOffset) this.#slowestOffset = offset;
    }
  }

  /** The timer runs while upstream is open for nobody but readers that have not started. */
  #watchForStart(): void {
    this.flight.inOwnerRequest(() => this.#setStartTimer());
  }

  #setStartTimer(): void {
    if (this.opened === undefined || this.#startedReaders > 0 || this.#readers.size === 0) {
      clearTimeout(this.#startTimer);
      this.#startTimer = undefined;
    } else if (this.#startTimer === undefined) {
      this.#joinedDuringTimer = false;
      this.#startTimer = backgroundTimer(() => this.#onStartTimeout(), this.#settings.startTimeout);
    }
  }

  #onStartTimeout(): void {
    this.#startTimer = undefined;
    if (this.#joinedDuringTimer) {
      // Newcomers get their full time, but no more of them can prolong it.
      this.endJoining();
      this.#watchForStart();
      return;
    }
    for (const reader of [...this.#readers]) {
      reader.cutOff(new SlowReaderError(this.flight.key, 'startTimeout', this.#settings.startTimeout));
    }
  }

  #onEnd(reason: unknown): void {
    this.#endReason = reason;
    this.#first = undefined;
    this.#readers.clear();
    if (reason instanceof FlightTimeoutError && !this.membership?.producer) this.#checkForStall(reason);
    this.#hungry = [];
    this.#watchForStart();
    this.membership?.producer?.end(this.#earlyEnding(reason));
    for (const attempt of [...this.#upstreams.keys()]) this.#close(attempt, reason);
    this.#wake();
  }

  /** What other processes are told if upstream did not end by itself. A reader's own reason is not for them. */
  #earlyEnding(reason: unknown): Ending {
    if (reason instanceof FlightTimeoutError && this.flight.key === reason.key) return failure(reason);
    const cancelled = reason instanceof StreamError && reason.reason === 'cancelled';
    return cancelled ? { type: 'cancelled' } : { type: 'interrupted', detail: 'its producer closed it' };
  }

  #close(attempt: Attempt, reason: unknown): void {
    const upstream = this.#upstreams.get(attempt);
    this.#upstreams.delete(attempt);
    attempt.inOwnerRequest(() =>
      upstream?.close(reason).catch((error) => {
        if (error !== reason) this.#settings.troubles.report('load', this.flight.key, error);
      }),
    );
  }
}
