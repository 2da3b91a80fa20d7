// Joins a reader to a running stream, or starts one.

import { type Call, type Flight, FlightTable, Troubles } from '@onefold/core/internal';
import { type Observable, ObserverSlot } from '@onefold/core/observer';
import { host } from '@onefold/hosts/internal';
import { accept, type Rule } from '@onefold/input/internal';
import { type FlightOptions, flightTable } from '@onefold/policies/internal';
import { Broadcast, type BroadcastSettings, type SourceKind } from './broadcast.ts';
import { weigher } from './chunk-size.ts';
import { StreamError } from './errors.ts';
import { type LogOptions, refuseIdleOptions } from './fleet/options.ts';
import { StreamFleet } from './fleet/stream-fleet.ts';
import { formatPosition, type Position } from './position.ts';
import type { Reader } from './reader.ts';
import { goAgainIfLost, unlistIfSilent } from './worker-streams.ts';

const DEFAULT_MAX_BUFFER = 16 * 1024 * 1024;
const DEFAULT_START_TIMEOUT = 30_000;

export interface BufferOptions {
  /** The bytes kept for replay, and the furthest that a reader may fall behind. Default: 16 MiB. */
  maxBuffer?: number | undefined;
  /** How long upstream stays open for readers of which none has started. Default: 30 seconds. */
  startTimeout?: number | undefined;
}

export const bufferRules: Record<keyof BufferOptions, Rule> = {
  maxBuffer: accept.count,
  startTimeout: accept.delay,
};

interface TableOptions extends BufferOptions, LogOptions, Omit<FlightOptions, 'clone'> {
  clone?: unknown;
  sizeOf?: ((chunk: never) => number) | undefined;
}

type Entered = readonly [Broadcast, Reader];

/** The stream flights of one policy. */
export class StreamTable {
  readonly flights: FlightTable;
  readonly settings: BroadcastSettings;
  readonly observable: Observable;
  /** Calls without a key are read in the same way, but no option, event or counter applies to them. */
  readonly #unkeyed: FlightTable;
  /** Resumed streams open no upstream, so no event or counter applies to them either. */
  readonly #resumed: FlightTable;
  /** By position and key. */
  readonly #resuming = new Map<string, Broadcast>();
  /** All that are running, joinable or not. */
  readonly #broadcasts = new Map<Flight, Broadcast>();
  readonly #fleet: StreamFleet | undefined;
  readonly #observer = new ObserverSlot();

  constructor(owner: string, options: TableOptions, kind: SourceKind) {
    const troubles = new Troubles(owner);
    this.flights = flightTable(options, troubles);
    this.#unkeyed = new FlightTable({}, troubles);
    this.#resumed = flightTable(
      { clone: options.clone, timeout: options.timeout, waitUntil: options.waitUntil, rescue: false },
      troubles,
    );
    const { lifecycle } = this.flights;
    lifecycle.include(this.#resumed);
    refuseIdleOptions(owner, options);
    if (options.log !== undefined)
      this.#fleet = new StreamFleet(options.log, options, kind.head, troubles, lifecycle);
    this.settings = {
      joinWindow: options.joinWindow,
      kind,
      troubles,
      maxBuffer: options.maxBuffer ?? DEFAULT_MAX_BUFFER,
      startTimeout: options.startTimeout ?? DEFAULT_START_TIMEOUT,
      sizeOf: weigher(options.sizeOf),
    };
    this.observable = {
      observe: (observer) => this.#observer.observe(observer),
      onError: troubles.watch,
      flightsRunning: () => this.flights.counters.inFlight,
    };
  }

  get hasLog(): boolean {
    return this.#fleet !== undefined;
  }

  /** Tells the observer, if there is one, that a call begins. */
  observe(call: Call): void {
    call.probe = this.#observer.observer?.(call.context.operationKey);
  }

  /** Joins the key's flight, or starts one. Throws if it can do neither. */
  read(key: string | undefined, call: Call): Reader {
    call.throwIfAborted();
    if (key === undefined || this.flights.lifecycle.turnsAway())
      return this.#leadAlone(this.#unkeyed, '', call);
    return this.#readCurrent(this.flights, (moved) => this.#enter(key, call, moved));
  }

  /** Starts a flight that nobody can join, in this process or through the log. */
  readAlone(key: string, call: Call): Reader {
    call.throwIfAborted();
    return this.#leadAlone(this.flights, key, call);
  }

  /** Reads the rest of the key's run from the log. Those who resume at one position share a flight. */
  resume(key: string, position: Position, call: Call): Reader {
    if (this.flights.lifecycle.closed)
      throw new StreamError(key, 'interrupted', 'this policy has been closed');
    const name = `${position.unearned ? '' : formatPosition(position)} ${key}`;
    return this.#readCurrent(this.#resumed, (moved) => {
      const running = this.#resuming.get(name);
      if (running?.replayable) return [running, running.add(call, running.flight.follow(), moved)];
      const broadcast = this.#open(this.#resumed, key, call, this.#fleet, position);
      this.#resumed.unlist(broadcast.flight);
      const starting = this.#broadcastOf(this.flights.peek(key))?.membership;
      if (starting !== undefined && position.run === undefined) broadcast.membership?.comeAfter(starting);
      this.#resuming.set(name, broadcast);
      broadcast.flight.whenEnded(() => this.#resuming.get(name) === broadcast && this.#resuming.delete(name));
      return this.#lead(broadcast, call, moved);
    });
  }

  /** No call made after this has resolved reads a stream, with one of these keys or tags, that began before it. */
  async invalidate(keys: readonly string[], tags: readonly string[]): Promise<void> {
    for (const key of keys) this.flights.drop({ type: 'key', key });
    if (this.#fleet === undefined || tags.length === 0) {
      for (const tag of tags) this.flights.drop({ type: 'tag', tag });
      return this.#fleet?.invalidate(keys, tags);
    }
    // A flight has the tags of all its callers, and its run only those of the first.
    const intact = [...this.#broadcasts.values()].filter((one) => one.membership && !one.isOutdated());
    for (const tag of tags) this.flights.drop({ type: 'tag', tag });
    const hit = intact.filter((one) => one.isOutdated()).map((one) => one.key);
    return this.#fleet.invalidate([...keys, ...hit], tags);
  }

  forget(key: string): void {
    this.flights.forget(key);
    this.#fleet?.forget(key);
  }

  /** Stops every stream of the key, in every process. */
  async cancel(key: string): Promise<void> {
    for (const broadcast of [...this.#broadcasts.values()]) {
      if (broadcast.key === key && !broadcast.membership?.producer?.ended)
        broadcast.stop(new StreamError(key, 'cancelled'));
    }
    await this.#fleet?.cancel(key);
  }

  /** A follower whose flight turns out to be outdated goes again. Its next flight began after it arrived. */
  #readCurrent(table: FlightTable, enter: (moved?: Reader) => Entered, lost?: Reader): Reader {
    const [broadcast, reader] = enter(lost);
    if (host.isolatesRequests) goAgainIfLost(reader, () => this.#readCurrent(table, enter, reader));
    const confirming = reader.isLeader ? undefined : broadcast.membership?.confirm();
    if (confirming === undefined) {
      lost?.admit();
      return reader;
    }
    reader.hold();
    confirming.then((current) => {
      if (broadcast.flight.lost) return;
      if (!current) broadcast.endJoining();
      if (!current && !reader.hasLeft) {
        // It is about to be counted again.
        table.counters.joined--;
        broadcast.remove(reader, undefined);
        try {
          enter(reader);
        } catch (error) {
          reader.cutOff(error);
        }
      }
      reader.admit();
    });
    return reader;
  }

  #enter(key: string, call: Call, moved: Reader | undefined): Entered {
    const running = this.flights.find(key, call);
    const broadcast = this.#broadcastOf(running);
    if (running === undefined || broadcast === undefined || broadcast.givenUp)
      return this.#lead(this.#open(this.flights, key, call, this.#fleet), call, moved);
    const joinedAt = this.flights.follow(running, call);
    const reader = broadcast.add(call, joinedAt, moved);
    if (running.admission === 'beside') broadcast.rescue(call, joinedAt);
    else if (this.flights.joined.heard) this.flights.joined.emit({ key });
    return [broadcast, reader];
  }

  #broadcastOf(flight: Flight | undefined): Broadcast | undefined {
    return flight && this.#broadcasts.get(flight);
  }

  #open(table: FlightTable, key: string, call: Call, fleet?: StreamFleet, resumesAt?: Position): Broadcast {
    const flight = table.open(key, call);
    const broadcast = new Broadcast(flight, this.settings, fleet, resumesAt);
    this.#broadcasts.set(flight, broadcast);
    flight.whenEnded(() => this.#broadcasts.delete(flight));
    if (host.isolatesRequests && fleet !== undefined) unlistIfSilent(broadcast, fleet);
    return broadcast;
  }

  #lead(broadcast: Broadcast, call: Call, moved?: Reader): Entered {
    const reader = broadcast.add(call, undefined, moved);
    broadcast.start();
    return [broadcast, reader];
  }

  #leadAlone(table: FlightTable, key: string, call: Call): Reader {
    const broadcast = this.#open(table, key, call);
    table.unlist(broadcast.flight);
    return this.#lead(broadcast, call)[1];
  }
}

/** Reports a call that no reader has reported. */
export function reportUnshared(call: Call, failed: boolean): void {
  call.probe?.end({ source: 'load', stale: false, failed, leader: undefined });
}
