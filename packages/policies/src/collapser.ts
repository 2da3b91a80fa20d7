// `collapser`: one run for the overlapping calls of a key.

import type { CollapserStats, KeyEvent, PolicyStats, SettleEvent } from '@onefold/core';
import {
  Activity,
  type Binding,
  type FlightTable,
  type Layer,
  type Lifecycle,
  Policy,
  type Step,
  type Target,
  Troubles,
  withCommonStats,
} from '@onefold/core/internal';
import { Fleet, type FleetOptions, fleetRules, LockOffer, type LockSettings } from '@onefold/fleet/internal';
import type { CallContext } from '@onefold/input';
import {
  type ContextInput,
  checkOptions,
  type KeyReader,
  keyReader,
  toContext,
} from '@onefold/input/internal';
import type { Event } from 'cockatiel';
import { type FlightOptions, flightRules, flightTable } from './flight-options.ts';

export interface CollapserOptions<T = unknown> extends FlightOptions<T>, FleetOptions<T> {}

class CollapserLayer<T> implements Layer {
  readonly troubles = new Troubles('collapser');
  readonly keyOf: KeyReader;
  readonly flights: FlightTable;
  readonly lifecycle: Lifecycle;
  readonly server: Fleet | undefined;
  // With a lock it has to hear of every invalidation, to judge loads that other processes have begun.
  readonly activity = new Activity(() => this.flightsRunning === 0 && this.server === undefined);

  constructor(options: CollapserOptions<T>) {
    checkOptions('collapser', options, { ...flightRules, ...fleetRules });
    if (options.validate !== undefined && options.lockProvider === undefined) {
      throw new TypeError(
        'collapser: option "validate" needs "lockProvider"; to check stored values, give it to the distributedCache',
      );
    }
    this.keyOf = keyReader(options.keyStrategy);
    this.flights = flightTable(options, this.troubles);
    this.lifecycle = this.flights.lifecycle;
    this.server = options.lockProvider && new Fleet(options.lockProvider, options, this);
  }

  get namespace(): string | undefined {
    return this.server?.prefix;
  }

  get flightsRunning(): number {
    return this.flights.counters.inFlight;
  }

  bind(wrap: LockSettings): Binding {
    const { keyOf, flights } = this;
    const binding: Binding = {
      collapses: true,
      link: (inner) => {
        const next = lock?.linkAt(binding, inner) ?? inner;
        const load: Step = (work) => {
          this.activity.wake(this);
          return next(work);
        };
        return (call) => {
          const key = keyOf(call.context);
          return key === undefined || this.lifecycle.turnsAway() ? next(call) : flights.run(key, call, load);
        };
      },
      shortcut: (key, hasSignal) => {
        const isPlain = !hasSignal && keyOf === keyReader(undefined);
        const answer = isPlain ? flights.shortcut(key, wrap) : undefined;
        if (answer !== undefined) wrap.sources.joined++;
        return answer;
      },
    };
    const lock = this.server && new LockOffer(this.server, binding);
    wrap.lock = lock ?? wrap.lock;
    wrap.clone ??= flights.clone;
    return binding;
  }

  drop(target: Target): void {
    this.flights.drop(target);
    this.server?.heard.record(target, performance.now());
  }
}

/** Runs overlapping calls with one key once, and gives all of them the result. It is not a cache. */
export class AsyncRequestCollapserPolicy<T = unknown> extends Policy<T> {
  readonly #layer: CollapserLayer<T>;

  /** A flight starts. */
  readonly onLoad: Event<KeyEvent>;
  /** A call follows a running flight. */
  readonly onJoin: Event<KeyEvent>;
  /** A flight ends, in any way. */
  readonly onSettle: Event<SettleEvent>;

  constructor(options: CollapserOptions<T> = {}) {
    const layer = new CollapserLayer(options);
    super([layer], layer.lifecycle);
    this.#layer = layer;
    this.onLoad = layer.flights.loadStarted.on;
    this.onJoin = layer.flights.joined.on;
    this.onSettle = layer.flights.settled.on;
  }

  /** Ends joining: the next caller starts a new flight, and the running one still answers its own. */
  forget<Context extends object = CallContext>(context: ContextInput<Context>): void {
    const key = this.#layer.keyOf(toContext(context));
    if (key !== undefined) this.#layer.flights.forget(key);
  }

  override stats(): CollapserStats & PolicyStats {
    return withCommonStats(this.#layer.troubles.withRefusals(this.#layer.flights.stats()), super.stats());
  }
}

export function collapser<T = unknown>(
  options?: CollapserOptions<T>,
): AsyncRequestCollapserPolicy<NoInfer<T>> {
  return new AsyncRequestCollapserPolicy(options);
}
