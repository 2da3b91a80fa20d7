import { Call, type Load, Work, withEnd } from '@onefold/core/internal';
import type { AsyncContext } from '@onefold/hosts/internal';
import { SelfWaitError } from '@onefold/support';
import type { Unlisten } from '@onefold/support/internal';
import { keyChanged, type Party } from './parties.ts';
import { isError, valuesFor } from './results.ts';
import { runTraced } from './running-load.ts';
import type { Seat } from './seat.ts';
import type { BatchSource } from './source.ts';
import { type AskingWork, Strand } from './strand.ts';

function handOut(seats: readonly Seat[], values: readonly unknown[], name: string): void {
  for (const [index, { id, origin, resolve, reject }] of seats.entries()) {
    const value = values[index];
    if (isError(value)) reject(value);
    // The function may have read the id at any time.
    else if (typeof id === 'object' && !origin.holds) reject(keyChanged(name));
    else resolve(value);
  }
}

/** One run of the batch function, and of the policies that are inside the innermost layer. */
export class Batch extends Work implements AskingWork {
  readonly strand: Strand = new Strand(undefined, this);
  readonly #asyncContext: AsyncContext;
  /** `start` is on the stack, so this is the right async context. */
  #starting = false;
  readonly #source: BatchSource;
  readonly #seats: readonly Seat[];
  readonly #ids: readonly unknown[];
  /** What the function has returned. Any other result is a fallback's. */
  readonly #returned: unknown[];
  /** The calls that have not been seen to leave. Only the last is watched: while it stays, the batch is wanted. */
  #staying: Call[] = [];
  #unlisten: Unlisten | undefined;

  /** `asker` is the batch whose function waits for these ids. */
  constructor(source: BatchSource, { seats, context: own }: Party, asker: Batch | undefined) {
    const ids = seats.map(({ id }) => id);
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
    super(new Call(load, context));
    this.parent = asker;
    this.probe = seats[0]?.calls[0]?.probe;
    withEnd(this.strand, load);
    this.#asyncContext = own;
    this.#source = source;
    this.#seats = seats;
    this.#ids = ids;
    this.#returned = returned;
    for (const seat of seats) seat.batch = this;
  }

  /** The batch whose function is, directly or not, what `scope` runs for. */
  static #around(scope: Call | undefined): Batch | undefined {
    return scope === undefined || scope instanceof Batch ? scope : Batch.#around(scope.parent);
  }

  noteAsking(): void {
    this.#source.asks = true;
  }

  start(): void {
    this.#starting = true;
    this.#asyncContext.runInAsyncScope(() => this.#run());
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
      result = await (seats[0] as Seat).inner(this);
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
    const carrier = this.probe;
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
    if (this.fence?.broken !== 'aborted') return;
    for (const call of this.#seats.flatMap((seat) => seat.calls)) call.breakOwnFence('aborted');
  }
}
