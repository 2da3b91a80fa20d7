import type { Call, Step } from '../call/call.ts';
import type { Tags } from '../call/tags.ts';
import { acrossCopies } from '../support/copies.ts';
import type { Pulse } from '../support/pulse.ts';
import { RequestEndedError, SHORT_PATIENCE, Tether } from '../support/tether.ts';
import type { Attempt } from './attempt.ts';
import { Caller } from './caller.ts';
import { Flight } from './flight.ts';
import { FlightTable } from './flight-table.ts';

/** With `waitUntil` a request seldom ends before its load, so silence is more likely a stall. */
const LONG_PATIENCE = 2000;

const ADVICE =
  'On Cloudflare Workers a load ends with the request that began it, so shared loads are run again and background ' +
  'refreshes are lost; import { waitUntil } from "cloudflare:workers" and pass it as the option "waitUntil"';

const isolate = acrossCopies('workers', () => ({ advised: false }));

/** A flight that knows which requests run it, and which wait for it. */
class WorkerFlight extends Flight {
  readonly tether: Tether;
  readonly #table: WorkerFlightTable;

  constructor(table: WorkerFlightTable, key: string, leader: Call, startedAt: number | undefined) {
    super(table, key, leader, startedAt);
    this.#table = table;
    const patience = table.waitUntilOf(this) === undefined ? SHORT_PATIENCE : LONG_PATIENCE;
    this.tether = new Tether(patience, () => table.lose(this));
    this.whenEnded(() => this.tether.end());
    this.home = this.tether.runHere();
    this.#keepAlive(this.home);
  }

  override follow(tags: Tags): number {
    this.#table.adviseWithoutWaitUntil(this);
    this.#keepAlive(this.tether.waitHere());
    return super.follow(tags);
  }

  /** A promise belongs to the request that made it, so each caller gets its own. */
  override share(): Promise<unknown> {
    return new Caller(this, undefined, undefined, undefined).promise;
  }

  override rescue(follower: Call, joinedAt: number, load: (work: Call, attempt: Attempt) => unknown): void {
    super.rescue(follower, joinedAt, async (work, attempt) => {
      let running = true;
      attempt.home = this.tether.runHere(() => running);
      try {
        return await load(work, attempt);
      } finally {
        running = false;
      }
    });
  }

  /** A beat past the flight's end, which leaves time for its abort and for what the caller's layers do next. */
  #keepAlive(pulse: Pulse | undefined): void {
    if (pulse !== undefined) this.#table.lifecycle.keepAliveUntil(pulse.stopped, this.work.wrap.waitUntil);
  }
}

/** On Cloudflare Workers, a flight whose request has ended is not joined, and its callers go again. */
export class WorkerFlightTable extends FlightTable {
  /** Not every `RequestEndedError`: a load may fail with that of a stream that it reads. */
  readonly #losses = new WeakSet<object>();

  override run(key: string, call: Call, load: Step, mayGoAgain: boolean = true): Promise<unknown> {
    const run = (): Promise<unknown> => super.run(key, call, load, mayGoAgain);
    const lead = (): Promise<unknown> => {
      this.forget(key);
      return run();
    };
    const ifLost = (goAgain: () => Promise<unknown>) => (error: unknown) =>
      this.#losses.has(error as object) ? goAgain() : Promise.reject(error);
    // Those who lost one load share the next. Nobody depends on a third request.
    return run().catch(ifLost(run)).catch(ifLost(lead));
  }

  /** Every caller needs its function at hand, to go again. */
  override shortcut(): undefined {}

  override peek(key: string, tags?: Tags): Flight | undefined {
    const flight = super.peek(key, tags) as WorkerFlight | undefined;
    if (!flight?.tether.silent) return flight;
    this.#noteSilence(flight);
    return undefined;
  }

  /** A Worker is never frozen. */
  override vigilOver(flight: Flight): undefined {
    this.adviseWithoutWaitUntil(flight);
  }

  lose(flight: Flight): void {
    const error = new RequestEndedError();
    this.#losses.add(error);
    this.#noteSilence(flight);
    if (this.waitUntilOf(flight) !== undefined)
      this.troubles.report('load', flight.key, error, 'request ended');
    flight.lost = true;
    flight.cut(error);
  }

  waitUntilOf({ work }: Flight): unknown {
    return this.lifecycle.waitUntil ?? work.wrap.waitUntil;
  }

  /** Once for the isolate, however many policies it has. */
  adviseWithoutWaitUntil(flight: Flight): void {
    if (isolate.advised || this.waitUntilOf(flight) !== undefined) return;
    isolate.advised = true;
    this.troubles.advise('load', 'no waitUntil', undefined, ADVICE);
  }

  protected override newFlight(key: string, leader: Call, startedAt: number | undefined): Flight {
    return new WorkerFlight(this, key, leader, startedAt);
  }

  #noteSilence(flight: Flight): void {
    this.adviseWithoutWaitUntil(flight);
    flight.onSilent?.();
    flight.onSilent = undefined;
  }
}
