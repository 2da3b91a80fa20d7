import type { Call, ServerWait, Step } from '@onefold/core/internal';
import { host } from '@onefold/hosts/internal';
import { deferred, quote } from '@onefold/support/internal';
import { Batch } from './batch.ts';
import { Gathering, type Limits } from './gathering.ts';
import { Origin } from './origin.ts';
import { formParties, keyChanged } from './parties.ts';
import type { Seat } from './seat.ts';
import type { BatchSource } from './source.ts';
import { Strand } from './strand.ts';

/** Attempts that are due together have a timer each, and so a tick each. */
const REPEATS = { window: 50, lull: 5 };

/** Ids that were together have fallen apart once they are in this many later batches. */
const SCATTERED = 3;

/** Gives the gathering that is open. What one batch asks for stays apart, so that a circle can be traced. */
type Gatherings = (asker?: Batch) => Gathering;

/** Turns the calls of one batch function into batches. */
export class Batcher {
  readonly source: BatchSource;
  readonly gathering: Gatherings;
  /** For ids that have been in a batch already. */
  readonly regathering: Gatherings;
  readonly #maxSize: number;
  /** Where the ids of a tick, or of a batch, have gone since. */
  readonly #moves = new WeakMap<object, { last: Gathering; count: number }>();

  constructor(source: BatchSource, { window, maxSize }: Limits) {
    this.source = source;
    this.#maxSize = maxSize;
    this.gathering = this.#gatherings({ window, maxSize });
    // There a window would take in other requests, and its timer would end with the first.
    this.regathering = host.isolatesRequests
      ? this.gathering
      : this.#gatherings({
          window: Math.max(window, REPEATS.window),
          lull: Math.max(window, REPEATS.lull),
          maxSize,
        });
  }

  /** A policy outside has moved an id away from those that it was `together` with. */
  noteMove(together: object, to: Gathering): void {
    const moves = this.#moves.get(together);
    if (moves?.last === to) return;
    const count = (moves?.count ?? 0) + 1;
    this.#moves.set(together, { last: to, count });
    if (count !== SCATTERED) return;
    this.source.advise(
      'scattered',
      `The batches of ${quote(this.source.name)} fall apart, because a retry, hedge or bulkhead lets each id go at ` +
        'its own time; put it after the last cache or collapser in the wrap, where it runs once for a batch',
    );
  }

  #gatherings(limits: Limits): Gatherings {
    let current: Gathering | undefined;
    const byAsker = new WeakMap<Batch, Gathering>();
    return (asker) => {
      const last = asker === undefined ? current : byAsker.get(asker);
      if (last?.open) return last;
      const next = new Gathering(limits, (seats) => this.#send(seats, asker));
      if (asker === undefined) current = next;
      else byAsker.set(asker, next);
      return next;
    };
  }

  #send(seats: readonly Seat[], asker: Batch | undefined): void {
    const { parties, changed } = formParties(seats, this.#maxSize);
    // All are made before one runs, so that a function which asks for an id knows whether that has been sent.
    const batches = parties.map((party) => new Batch(this.source, party, asker));
    for (const seat of changed) seat.reject(keyChanged(this.source.name));
    for (const batch of batches) batch.start();
  }
}

/** One call for one id. Each of its attempts, and any refresh that it starts, takes a seat. */
export class Passenger extends Strand {
  readonly #batcher: Batcher;
  readonly #id: unknown;
  readonly #token: unknown;
  readonly #origin: Origin | undefined;
  /** The batch that waits for this call, if this function is known to ask in turn. */
  readonly #askingBatch: Batch | undefined;
  /** The calls of its tick, if a policy might hold it back from them. */
  readonly #company: Gathering | undefined;
  /** Chosen when it is first needed, so a hit in memory schedules nothing. */
  #gathering: Gathering | undefined;
  #seat: Seat | undefined;
  /** `#seat` is of `#gathering`. */
  #seated = false;

  constructor(batcher: Batcher, id: unknown, key: string | undefined, origin?: Origin, asker?: Strand) {
    super(asker);
    this.#batcher = batcher;
    this.#id = id;
    // With no key of its own, only the id tells it from others, and that says nothing of what a strategy reads.
    this.#token = key === undefined && origin?.key !== undefined ? this : (origin?.key ?? key ?? id);
    this.#origin = origin;
    this.#askingBatch = batcher.source.asks ? (this.batch as Batch | undefined) : undefined;
    this.#company = batcher.source.hasOuterPolicy ? batcher.gathering(this.#askingBatch) : undefined;
  }

  run(call: Call, inner: Step): Promise<unknown> {
    const gathering = this.#gather();
    let seat = gathering.find(this.#token);
    if (seat === undefined) {
      seat = {
        id: this.#id,
        token: this.#token,
        inner,
        calls: [call],
        origin: this.#origin ?? new Origin(),
        ...deferred(),
      };
      gathering.add(seat);
    } else seat.calls.push(call);
    this.#seat = seat;
    this.#seated = true;
    return seat.promise;
  }

  /** Its batch waits for it, except while it waits for another process. */
  override waitForServer(): ServerWait {
    const [own, gathered] = [super.waitForServer(), this.#gather().waitForServer()];
    return {
      standBy: (hurry) => {
        own.standBy(hurry);
        gathered.standBy(hurry);
      },
      end: (leads) => {
        own.end();
        gathered.end(leads);
      },
    };
  }

  // Where the function asks for ids, a circle is too likely to wait and see.
  override mayFollow(load: Call | 'another process'): boolean {
    return (load !== 'another process' || this.#askingBatch === undefined) && super.mayFollow(load);
  }

  protected override get carrier(): Strand | undefined {
    return this.#seat?.batch?.strand;
  }

  #gather(): Gathering {
    const batcher = this.#batcher;
    const earlier = this.#seated ? this.#seat?.batch : undefined;
    if (this.#gathering !== undefined && earlier === undefined) return this.#gathering;
    const company = this.#company;
    const gathering = (earlier === undefined ? batcher.gathering : batcher.regathering)(this.#askingBatch);
    if (company !== undefined && gathering !== company) batcher.noteMove(earlier ?? company, gathering);
    this.#gathering = gathering;
    this.#seated = false;
    return gathering;
  }
}
