// The end of the pipeline for the calls of `withBatch`: in place of running a function, each adds its id to a batch.

import type { Call, ServerWait, Step } from '@onefold/core/internal';
import { host } from '@onefold/hosts/internal';
import { deferred, quote } from '@onefold/support/internal';
import { Batch } from './batch.ts';
import { BatchWindow, type Limits } from './batch-window.ts';
import { groupByContext, keyChanged } from './context-groups.ts';
import { Origin } from './origin.ts';
import type { PendingId } from './pending-id.ts';
import type { BatchSource } from './source.ts';
import { WaitNode } from './wait-node.ts';

/** Attempts that are due together have a timer each, and so a tick each. */
const REPEATS = { window: 50, lull: 5 };

/** Ids that were together have fallen apart once they are in this many later batches. */
const SCATTERED = 3;

/** Gives the window that is open. What one batch asks for stays apart, so that a circle can be traced. */
type Windows = (asker?: Batch) => BatchWindow;

/** Turns the calls of one batch function into batches. */
export class Batcher {
  readonly source: BatchSource;
  readonly window: Windows;
  /** For ids that have been in a batch already. */
  readonly repeatWindow: Windows;
  readonly #maxSize: number;
  /** Where the ids of a tick, or of a batch, have gone since. */
  readonly #moves = new WeakMap<object, { last: BatchWindow; count: number }>();

  constructor(source: BatchSource, { window, maxSize }: Limits) {
    this.source = source;
    this.#maxSize = maxSize;
    this.window = this.#windows({ window, maxSize });
    const repeats = {
      window: Math.max(window, REPEATS.window),
      lull: Math.max(window, REPEATS.lull),
      maxSize,
    };
    // Where requests are isolated, a window would take in others, and its timer would end with the first.
    this.repeatWindow = host.isolatesRequests ? this.window : this.#windows(repeats);
  }

  /** A policy outside has moved an id away from those that it was `together` with. */
  noteMove(together: object, to: BatchWindow): void {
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

  #windows(limits: Limits): Windows {
    let current: BatchWindow | undefined;
    const byAsker = new WeakMap<Batch, BatchWindow>();
    return (asker) => {
      const last = asker === undefined ? current : byAsker.get(asker);
      if (last?.open) return last;
      const next = new BatchWindow(limits, (items) => this.#send(items, asker));
      if (asker === undefined) current = next;
      else byAsker.set(asker, next);
      return next;
    };
  }

  #send(items: readonly PendingId[], asker: Batch | undefined): void {
    const { fits, changed } = groupByContext(items, this.#maxSize);
    // All are made before one runs, so that a function which asks for an id knows whether that has been sent.
    const batches = fits.map((group) => new Batch(this.source, group, asker));
    for (const item of changed) item.reject(keyChanged(this.source.name));
    for (const batch of batches) batch.start();
  }
}

/** One call for one id. Each of its attempts, and any refresh that it starts, puts the id in a window. */
export class BatchedCall extends WaitNode {
  readonly #batcher: Batcher;
  readonly #id: unknown;
  readonly #token: unknown;
  readonly #origin: Origin | undefined;
  /** The batch that waits for this call, if this function is known to ask in turn. */
  readonly #askingBatch: Batch | undefined;
  /** The calls of its tick, if a policy might hold it back from them. */
  readonly #firstWindow: BatchWindow | undefined;
  /** Chosen when it is first needed, so a hit in memory schedules nothing. */
  #window: BatchWindow | undefined;
  #item: PendingId | undefined;
  /** `#item` is of `#window`. */
  #queued = false;

  constructor(batcher: Batcher, id: unknown, key: string | undefined, origin?: Origin, asker?: WaitNode) {
    super(asker);
    this.#batcher = batcher;
    this.#id = id;
    // With no key of its own, only the id tells it from others, and that says nothing of what a strategy reads.
    this.#token = key === undefined && origin?.key !== undefined ? this : (origin?.key ?? key ?? id);
    this.#origin = origin;
    this.#askingBatch = batcher.source.makesNestedCalls ? (this.batch as Batch | undefined) : undefined;
    this.#firstWindow = batcher.source.hasOuterPolicy ? batcher.window(this.#askingBatch) : undefined;
  }

  run(call: Call, inner: Step): Promise<unknown> {
    const window = this.#findWindow();
    let item = window.find(this.#token);
    if (item === undefined) {
      const origin = this.#origin ?? new Origin();
      item = { id: this.#id, token: this.#token, inner, calls: [call], origin, ...deferred() };
      window.add(item);
    } else item.calls.push(call);
    this.#item = item;
    this.#queued = true;
    return item.promise;
  }

  /** Its batch waits for it, except while it waits for another process. */
  override waitForServer(): ServerWait {
    const [own, ofWindow] = [super.waitForServer(), this.#findWindow().waitForServer()];
    return {
      standBy: (hurry) => {
        own.standBy(hurry);
        ofWindow.standBy(hurry);
      },
      end: (leads) => {
        own.end();
        ofWindow.end(leads);
      },
    };
  }

  // Where the function asks for ids, a circle is too likely to wait and see.
  override mayFollow(load: Call | 'another process'): boolean {
    return (load !== 'another process' || this.#askingBatch === undefined) && super.mayFollow(load);
  }

  protected override get sentWith(): WaitNode | undefined {
    return this.#item?.batch?.node;
  }

  #findWindow(): BatchWindow {
    const batcher = this.#batcher;
    const earlier = this.#queued ? this.#item?.batch : undefined;
    if (this.#window !== undefined && earlier === undefined) return this.#window;
    const firstWindow = this.#firstWindow;
    const window = (earlier === undefined ? batcher.window : batcher.repeatWindow)(this.#askingBatch);
    if (firstWindow !== undefined && window !== firstWindow) batcher.noteMove(earlier ?? firstWindow, window);
    this.#window = window;
    this.#queued = false;
    return window;
  }
}
