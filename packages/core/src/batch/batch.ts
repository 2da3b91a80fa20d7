import { Call, type Load } from '../call/call.ts';
import type { Watch } from '../call/fence.ts';
import { LOADED } from '../call/outcome.ts';
import { type AskingScope, loadOf } from '../call/rider.ts';
import { runTraced } from '../call/running-load.ts';
import type { Scope } from '../call/scope.ts';
import { Strand } from '../call/strand.ts';
import { Attempt } from '../flight/attempt.ts';
import type { Unlisten } from '../support/abort.ts';
import { SelfWaitError } from '../support/errors.ts';
import type { AsyncContext } from './origin.ts';
import { keyChanged, type Party } from './parties.ts';
import { isError, valuesFor } from './results.ts';
import type { Seat } from './seat.ts';
import type { Source } from './source.ts';

/** Each id has a fence of its own, which was opened before it took its seat. */
const UNWATCHED: Watch = { outdates: () => false };

function handOut(seats: readonly Seat[], values: readonly unknown[], name: string): void {
  for (let index = 0; index < seats.length; index++) {
    const seat = seats[index] as Seat;
    const { origin, resolve, reject } = seat;
    const value = values[index];
    if (isError(value)) reject(value);
    // The function may have read the id at any time.
    else if (typeof seat.id === 'object' && !origin.holds) reject(keyChanged(name));
    else resolve(value);
  }
}

/** One run of the batch function, and of the policies that are inside the innermost layer. */
export class Batch extends Attempt implements AskingScope {
  readonly strand: Strand = new Strand(undefined, this);
  readonly #context: AsyncContext;
  /** `start` is on the stack, so this is the right async context. */
  #starting = false;
  readonly #source: Source;
  readonly #seats: readonly Seat[];
  readonly #ids: readonly unknown[];
  /** What the function has returned. Any other result is a fallback's. */
  readonly #returned: unknown[];
  /** The calls that have not been seen to leave. Only the last is watched: while it stays, the batch is wanted. */
  #staying: Call[] = [];
  #unlisten: Unlisten | undefined;

  /** `asker` is the batch whose function waits for these ids. */
  constructor(source: Source, { seats, context: own }: Party, asker: Batch | undefined) {
    const ids = new Array<unknown>(seats.length);
    const returned: unknown[] = [];
    const { loadMany } = source;
    const load: Load = async (context) => {
      const run = (): Promise<unknown> => runTraced(this.strand, () => loadMany(ids.slice(), context));
      // A bulkhead starts what it has queued in the async context of whatever has just ended.
      const result = await (this.#starting || seats.every(({ origin }) => origin.holds)
        ? run()
        : own.runInAsyncScope(run));
      returned.push(result);
      return result;
    };
    const context = { operationKey: undefined, signal: undefined };
    super(new Call(load, context, undefined, undefined, asker, seats[0]?.calls[0]?.probe), UNWATCHED);
    loadOf(this.strand, load);
    this.#context = own;
    this.#source = source;
    this.#seats = seats;
    this.#ids = ids;
    this.#returned = returned;
    for (let index = 0; index < seats.length; index++) {
      const seat = seats[index] as Seat;
      ids[index] = seat.id;
      seat.batch = this;
    }
  }

  /** The batch whose function is, directly or not, what `scope` runs for. */
  static #around(scope: Scope | undefined): Batch | undefined {
    return scope === undefined || scope instanceof Batch ? scope : Batch.#around(scope.parent);
  }

  noteAsking(): void {
    this.#source.asks = true;
  }

  start(): void {
    this.#starting = true;
    this.#context.runInAsyncScope(() => this.#run());
    this.#starting = false;
  }

  /** Settles every seat, and never rejects. */
  async #run(): Promise<void> {
    const seats = this.#seats;
    let values: readonly unknown[] | undefined;
    let result: unknown;
    let failed = false;
    try {
      if (this.parent !== undefined) this.#refuseCircle();
      this.#introduceProbes();
      this.#staying = seats.flatMap((seat) => seat.calls);
      this.#watchLast();
      result = await (seats[0] as Seat).inner(this.work);
      if (this.#returned.includes(result)) values = valuesFor(this.#ids, result, this.#source);
    } catch (error) {
      [failed, result] = [true, error];
    }
    this.#end();
    if (values !== undefined) handOut(seats, values, this.#source.name);
    else for (const { resolve, reject } of seats) (failed ? reject : resolve)(result);
  }

  /** Aborts the batch once its calls have all left. */
  #onLeave(reason: unknown): void {
    const staying = this.#staying;
    const last = staying.pop();
    if (last === undefined) return;
    while (staying.at(-1)?.aborted) staying.pop();
    if (staying.length === 0) this.abort(reason, last.timedOut);
    else this.#watchLast();
  }

  /** The first call's probe sees the load, once for all. */
  #introduceProbes(): void {
    const carrier = this.work.probe;
    if (carrier === undefined) return;
    for (const call of this.#seats.flatMap((seat) => seat.calls)) call.probe?.ridesWith?.(carrier);
  }

  #watchLast(): void {
    const call = this.#staying.at(-1);
    if (call?.aborted) this.#onLeave(call.signal?.reason);
    else this.#unlisten = call?.onAbort((reason) => this.#onLeave(reason));
  }

  /** The same ids would ask for the same ids again. */
  #refuseCircle(): void {
    const keysOf = (batch: Batch): unknown[] =>
      batch.#seats.map(({ id, origin }) => origin.key ?? batch.#source.keyOf(id) ?? id);
    for (let asker = Batch.#around(this.parent); asker !== undefined; asker = Batch.#around(asker.parent)) {
      if (asker.#source !== this.#source || asker.#ids.length !== this.#ids.length) continue;
      const [ours, theirs] = [keysOf(this), new Set(keysOf(asker))];
      if (ours.every((key) => theirs.has(key))) throw new SelfWaitError(String(ours[0]));
    }
  }

  #end(): void {
    this.#unlisten?.();
    this.#staying.length = 0;
    this.parent = undefined;
    this.strand.end();
    // A cooperative timeout has ended it, so it may hold half of the rows.
    if (!this.work.outcome.fence?.cutShort) return;
    for (const call of this.#seats.flatMap((seat) => seat.calls))
      call.outcome = { ...LOADED, fence: call.openFence().abort() };
  }
}
