// Runs the loads that no caller is bound to: one per key, with a pause after one that did not help.

import { type Call, type Flight, FlightTable, type Step, type Troubles } from '@onefold/core/internal';
import { SHORTEST_FREEZE } from '@onefold/hosts/internal';
import { ExponentialBackoff, halfJitterGenerator, type IBackoffFactory } from 'cockatiel';
import { Cooldowns } from './cooldowns.ts';
import type { CacheOptions } from './freshness.ts';

/** A pause between refreshes belongs to the key, whatever entry it has. */
const ANY_ENTRY = 0;

export class Refresher {
  readonly flights: FlightTable;
  readonly pauses: Cooldowns;
  readonly #backoff: IBackoffFactory<unknown>;

  constructor(options: CacheOptions, troubles: Troubles, entries: number | undefined) {
    const { refreshBackoff, refreshTimeout: timeout = 60_000, waitUntil, ttl } = options;
    this.pauses = new Cooldowns('refreshBackoff', troubles, entries);
    this.#backoff =
      refreshBackoff ?? new ExponentialBackoff({ generator: halfJitterGenerator, initialDelay: 1000 });
    // Misses join these flights, so one that hangs must be rescued.
    const settings = { timeout, whenAbandoned: 'finish', waitUntil } as const;
    this.flights = new FlightTable(settings, troubles, undefined, true);
    // A freeze that is short beside the ttl does no more harm than a slow load.
    if (typeof ttl === 'number') this.flights.freezeTolerance = Math.max(SHORTEST_FREEZE, ttl / 10);
    this.flights.onFailure = (key, error) => {
      this.pause(key);
      troubles.report('load', key, error);
    };
  }

  /** Call it for a key that has no running refresh. Undefined during a pause. */
  start(key: string, call: Call, fill: Step): Flight | undefined {
    if (this.flights.lifecycle.closed || this.pauses.isActive(key, ANY_ENTRY)) return undefined;
    return this.#run(key, call, fill, true);
  }

  pause(key: string): void {
    this.pauses.begin(key, ANY_ENTRY, this.#backoff);
  }

  #run(key: string, call: Call, fill: Step, mayFollowUp: boolean): Flight {
    const flight = this.flights.open(key, call.detach());
    flight.whenEnded((failed) => {
      const { info, fence } = flight.answering;
      if (failed || info.refreshAt === 0 || Date.now() < info.refreshAt || (fence?.broken && !info.stale))
        return;
      // An inner cache had nothing newer yet. If it is refreshing, fetch its result when it has one.
      this.pause(key);
      if (!mayFollowUp) return;
      info.renewal?.whenEnded((innerFailed) => {
        if (innerFailed || this.flights.lifecycle.closed || this.flights.peek(key)) return;
        this.#run(key, call, fill, false);
      });
    });
    flight.start(fill);
    return flight;
  }
}
