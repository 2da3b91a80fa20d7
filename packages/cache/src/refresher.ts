import type { SettleEvent } from '@onefold/core';
import {
  BoundedMap,
  type Call,
  type Flight,
  FlightTable,
  RequestEndedError,
  SHORTEST_FREEZE,
  type Step,
  type Target,
  type Troubles,
} from '@onefold/core/internal';
import { ExponentialBackoff, halfJitterGenerator, type IBackoff, type IBackoffFactory } from 'cockatiel';
import type { CacheOptions } from './freshness.ts';

/** Runs loads that no caller is bound to: one per key, with a pause after one that did not help. */
export class Refresher {
  readonly flights: FlightTable;
  readonly #backoff: IBackoffFactory<unknown>;
  readonly #paused = new BoundedMap<{ readonly step: IBackoff<unknown>; readonly until: number }>(10_000);

  constructor(options: CacheOptions, troubles: Troubles) {
    this.#backoff =
      options.refreshBackoff ??
      new ExponentialBackoff({ generator: halfJitterGenerator, initialDelay: 1000 });
    this.flights = new FlightTable(
      { timeout: options.refreshTimeout ?? 60_000, whenAbandoned: 'finish', waitUntil: options.waitUntil },
      troubles,
      // Misses join these flights, so one that hangs must not fail them all.
      true,
    );
    // A freeze that is short beside the ttl does no more harm than a slow load.
    if (typeof options.ttl === 'number')
      this.flights.freezeTolerance = Math.max(SHORTEST_FREEZE, options.ttl / 10);
    this.flights.settled.on(({ key, ending, error }: SettleEvent) => {
      // A request that ended says nothing of the source, and has been reported.
      if (ending === 'success' || error instanceof RequestEndedError) return;
      this.pause(key);
      troubles.report('load', key, error);
    });
  }

  /** Returns the key's running refresh; undefined during a pause. */
  start(key: string, call: Call, fill: Step): Flight | undefined {
    const running = this.flights.peek(key);
    if (
      running !== undefined ||
      this.flights.lifecycle.closed ||
      Date.now() < (this.#paused.get(key)?.until ?? 0)
    )
      return running;
    return this.#run(key, call, fill, true);
  }

  /** A stored value ends the key's run of failures. */
  resume(key: string): void {
    if (this.#paused.size > 0) this.#paused.delete(key);
  }

  drop(target: Target): void {
    this.flights.drop(target);
    if (target.type === 'key') this.resume(target.key);
  }

  #run(key: string, call: Call, fill: Step, mayFollowUp: boolean): Flight {
    const flight = this.flights.open(key, call.detach());
    flight.whenEnded((failed) => {
      const { refreshAt, renewal, fence } = flight.outcome;
      if (failed || refreshAt === 0 || fence?.intact === false || Date.now() < refreshAt) return;
      // An inner cache had nothing newer yet. If it is refreshing, fetch its result when it has one.
      this.pause(key);
      if (!mayFollowUp) return;
      renewal?.whenEnded((innerFailed) => {
        if (!innerFailed && this.flights.peek(key) === undefined) this.#run(key, call, fill, false);
      });
    });
    flight.start(fill);
    return flight;
  }

  pause(key: string): void {
    const step = (this.#paused.get(key)?.step ?? this.#backoff).next(undefined);
    this.#paused.set(key, { step, until: Date.now() + step.duration });
  }
}
