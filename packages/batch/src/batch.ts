// Runs one batch, and answers each of its ids.

import { Call, type Load, Work, withEnd } from '@onefold/core/internal';
import type { AsyncContext } from '@onefold/hosts/internal';
import { SelfWaitError } from '@onefold/support';
import type { Unlisten } from '@onefold/support/internal';
import { type ContextGroup, keyChanged } from './context-groups.ts';
import type { PendingId } from './pending-id.ts';
import { isError, valuesFor } from './results.ts';
import { runTraced } from './running-load.ts';
import type { BatchSource } from './source.ts';
import { type AskingWork, WaitNode } from './wait-node.ts';

function handOut(items: readonly PendingId[], values: readonly unknown[], name: string): void {
  for (const [index, { id, origin, resolve, reject }] of items.entries()) {
    const value = values[index];
    if (isError(value)) reject(value);
    // The function may have read the id at any time.
    else if (typeof id === 'object' && !origin.holds) reject(keyChanged(name));
    else resolve(value);
  }
}

/** One run of the batch function, and of the policies that are inside the innermost layer. */
export class Batch extends Work implements AskingWork {
  readonly node: WaitNode = new WaitNode(undefined, this);
  readonly #asyncContext: AsyncContext;
  /** `start` is on the stack, so this is the right async context. */
  #starting = false;
  readonly #source: BatchSource;
  readonly #items: readonly PendingId[];
  readonly #ids: readonly unknown[];
  /** What the function has returned. Any other result is a fallback's. */
  readonly #returned: unknown[];
  /** The calls that have not been seen to leave. Only the last is watched: while it stays, the batch is wanted. */
  #staying: Call[] = [];
  #unlisten: Unlisten | undefined;

  /** `asker` is the batch whose function waits for these ids. */
  constructor(source: BatchSource, { items, context: own }: ContextGroup, asker: Batch | undefined) {
    const ids = items.map(({ id }) => id);
    const returned: unknown[] = [];
    const { loadMany } = source;
    const load: Load = async (context) => {
      const run = (): Promise<unknown> => runTraced(this.node, () => loadMany(ids.slice(), context));
      // A bulkhead starts what it has queued in the async context of whatever has just ended.
      const isOwnContext = this.#starting || items.every(({ origin }) => origin.holds);
      const result = await (isOwnContext ? run() : own.runInAsyncScope(run));
      returned.push(result);
      return result;
    };
    const context = { operationKey: undefined, signal: undefined };
    super(new Call(load, context));
    this.parent = asker;
    this.probe = items[0]?.calls[0]?.probe;
    withEnd(this.node, load);
    this.#asyncContext = own;
    this.#source = source;
    this.#items = items;
    this.#ids = ids;
    this.#returned = returned;
    for (const item of items) item.batch = this;
  }

  /** The batch whose function is, directly or not, what `scope` runs for. */
  static #around(scope: Call | undefined): Batch | undefined {
    return scope === undefined || scope instanceof Batch ? scope : Batch.#around(scope.parent);
  }

  noteAsking(): void {
    this.#source.makesNestedCalls = true;
  }

  start(): void {
    this.#starting = true;
    this.#asyncContext.runInAsyncScope(() => this.#run());
    this.#starting = false;
  }

  /** Settles every id, and never rejects. */
  async #run(): Promise<void> {
    const items = this.#items;
    let values: readonly unknown[] | undefined;
    let result: unknown;
    let failed = false;
    try {
      if (this.parent !== undefined) this.#refuseCircle();
      this.#staying = items.flatMap((item) => item.calls);
      // The first call's probe sees the load, once for all.
      if (this.probe) for (const call of this.#staying) call.probe?.ridesWith?.(this.probe);
      this.#watchLast();
      result = await (items[0] as PendingId).inner(this);
      if (this.#returned.includes(result)) values = valuesFor(this.#ids, result, this.#source);
    } catch (error) {
      [failed, result] = [true, error];
    }
    this.#end();
    if (values !== undefined) handOut(items, values, this.#source.name);
    else for (const { resolve, reject } of items) (failed ? reject : resolve)(result);
  }

  /** Aborts the batch once its calls have all left. `left` is the last that was seen to. */
  #watchLast(left?: Call): void {
    left ??= this.#staying.at(-1);
    while (this.#staying.at(-1)?.aborted) this.#staying.pop();
    const call = this.#staying.at(-1);
    this.#unlisten = call?.onAbort(() => this.#watchLast(this.#staying.pop()));
    if (call === undefined) this.abort(left?.signal?.reason, left?.timedOut === true);
  }

  /** The same ids would ask for the same ids again. */
  #refuseCircle(): void {
    const keysOf = (batch: Batch): unknown[] =>
      batch.#items.map(({ id, origin }) => origin.key ?? batch.#source.keyOf(id) ?? id);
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
    this.node.end();
    // A cooperative timeout has ended it, so it may hold half of the rows.
    if (this.fence?.broken !== 'aborted') return;
    for (const call of this.#items.flatMap((item) => item.calls)) call.breakOwnFence('aborted');
  }
}
