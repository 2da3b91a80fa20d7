import type { CallContext, CollapserStats, KeyEvent, KeyStrategy, SettleEvent } from '@onefold/core';
import {
  aCloneOption,
  aDelay,
  aKeyStrategy,
  type CloneOption,
  type ContextInput,
  checkOptions,
  toContext,
  withMethods,
} from '@onefold/core/internal';
import type { Event } from 'cockatiel';
import { SyncCollapserLayer } from './collapser-layer.ts';
import { openHandle, type SyncCollapserHandle, type TableOptions, tableRules } from './handle.ts';
import { hashText } from './hash.ts';
import type { SyncLockProvider } from './lock.ts';
import { SyncPolicy } from './sync-policy.ts';
import { Table } from './table.ts';

export interface SyncCollapserOptions<T = unknown> extends TableOptions {
  keyStrategy?: KeyStrategy | undefined;
  /** Fails a flight's followers, and frees its key, after this long. Its leader runs on, and stores nothing. */
  timeout?: number | undefined;
  /** Copies the result for each caller, the leader too. */
  clone?: CloneOption<T> | undefined;
  /** Guards the table's bookkeeping. Give every thread the same lock. Default: one on `Atomics`. */
  lockProvider?: SyncLockProvider | undefined;
}

const rules = {
  ...tableRules,
  keyStrategy: aKeyStrategy,
  timeout: aDelay,
  clone: aCloneOption,
  lockProvider: withMethods('a SyncLockProvider', 'acquire'),
};

/** Runs overlapping calls with one key once, across the threads that share its `handle`. It is not a cache. */
export class RequestCollapserPolicy<T = unknown> extends SyncPolicy<T> {
  readonly #table: Table;
  readonly #layer: SyncCollapserLayer;

  /** Send this to another thread, and pass it to `syncCollapser` there. */
  readonly handle: SyncCollapserHandle;
  /** This thread starts a load. */
  readonly onLoad: Event<KeyEvent>;
  /** This thread is about to wait for another one's load. */
  readonly onJoin: Event<KeyEvent>;
  /** A load of this thread ends. */
  readonly onSettle: Event<SettleEvent>;

  constructor(options: SyncCollapserOptions<T> = {}) {
    checkOptions('syncCollapser', options, rules);
    const handle = openHandle(options);
    const table = new Table(handle);
    const layer = new SyncCollapserLayer(table, options as SyncCollapserOptions);
    super([layer]);
    this.#table = table;
    this.#layer = layer;
    this.handle = handle;
    this.onLoad = layer.loadStarted.on;
    this.onJoin = layer.joined.on;
    this.onSettle = layer.settled.on;
  }

  /** Ends joining, in every thread: the next caller starts a new flight, and the running one answers its own. */
  forget<Context extends object = CallContext>(context: ContextInput<Context>): void {
    const key = this.#layer.keyOf(toContext(context));
    if (key !== undefined) this.#table.forget(key, hashText(key));
  }

  /** Totals over all threads. A follower that went on to load counts in both `joined` and `loads`. */
  stats(): CollapserStats {
    return this.#table.counters.stats(this.#table.slots.countLive());
  }
}

export function syncCollapser<T = unknown>(
  options?: SyncCollapserOptions<T>,
): RequestCollapserPolicy<NoInfer<T>> {
  return new RequestCollapserPolicy(options);
}
