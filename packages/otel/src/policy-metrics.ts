// The metrics of our own policies.

import type { TroubleKind } from '@onefold/core';
import type { CallReport } from '@onefold/core/observer';
import type { Source } from '@onefold/input';
import type { Attributes, Counter, Histogram, Meter } from '@opentelemetry/api';
import type { IDisposable } from 'cockatiel';
import { watchLevels } from './levels.ts';
import { shielded } from './shield.ts';

// The SDK's default buckets suit milliseconds, and would put nearly every duration in the first.
const SECONDS = {
  unit: 's',
  advice: {
    explicitBucketBoundaries: [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60],
  },
};

/** One policy's instruments. No method is given a key, and every attribute has a few fixed values. */
export class PolicyMetrics {
  readonly #meter: Meter;
  readonly #policy: Attributes;
  readonly #calls: Counter;
  readonly #loads: Counter;
  readonly #troubles: Counter;
  readonly #loadDuration: Histogram;
  readonly #waitDuration: Histogram;

  constructor(meter: Meter, name: string) {
    this.#meter = meter;
    this.#policy = { 'onefold.policy': name };
    this.#calls = meter.createCounter('onefold.calls', {
      unit: '{call}',
      description: 'Calls that ended, by where their answer came from',
    });
    this.#loads = meter.createCounter('onefold.loads', {
      unit: '{load}',
      description: "Runs of a call's function that ended",
    });
    this.#troubles = meter.createCounter('onefold.troubles', {
      unit: '{event}',
      description: 'Trouble that was survived, by kind',
    });
    this.#loadDuration = meter.createHistogram('onefold.load.duration', {
      ...SECONDS,
      description: "How long a run of a call's function took",
    });
    this.#waitDuration = meter.createHistogram('onefold.wait.duration', {
      ...SECONDS,
      description: 'How long a follower waited for its leader',
    });
  }

  countCall({ source, stale, failed }: CallReport): void {
    const attributes = {
      ...this.#policy,
      'onefold.source': source,
      'onefold.stale': stale,
      'onefold.failed': failed,
    };
    shielded(() => this.#calls.add(1, attributes));
  }

  countLoad(failed: boolean, beaten: boolean, milliseconds: number): void {
    const attributes = {
      ...this.#policy,
      'onefold.failed': failed,
      ...(beaten && { 'onefold.beaten': true }),
    };
    shielded(() => this.#loads.add(1, attributes));
    shielded(() => this.#loadDuration.record(milliseconds / 1000, attributes));
  }

  countWait(source: Source, milliseconds: number): void {
    const attributes = { ...this.#policy, 'onefold.source': source };
    shielded(() => this.#waitDuration.record(milliseconds / 1000, attributes));
  }

  countTrouble(kind: TroubleKind): void {
    shielded(() => this.#troubles.add(1, { ...this.#policy, 'onefold.trouble.kind': kind }));
  }

  watchFlights(running: () => number): IDisposable {
    const flights = shielded(() =>
      this.#meter.createObservableUpDownCounter('onefold.flights.running', {
        unit: '{flight}',
        description: 'Flights and background refreshes running now',
      }),
    );
    return watchLevels(flights, [this.#policy], () => [running()]);
  }
}
