// `syncCollapser`: collapsing that blocks, across threads.

import type { CollapserStats, KeyEvent, PolicyStats, SettleEvent } from '@onefold/core';
import { withCommonStats } from '@onefold/core/internal';
import type { CallContext } from '@onefold/input';
import { accept, aKeyStrategy, type ContextInput, checkOptions, toContext } from '@onefold/input/internal';
import { aCloneOption } from '@onefold/values/internal';
import type { Event } from 'cockatiel';
import { SyncCollapserLayer } from './collapser-layer.ts';
import type { SyncCollapserOptions } from './collapser-options.ts';
import { openHandle, type SyncCollapserHandle, tableRules } from './handle.ts';
import { hashText } from './hash.ts';
import { SyncPolicy } from './sync-policy.ts';
import { Table } from './table.ts';

const rules = {
  ...tableRules,
  keyStrategy: aKeyStrategy,
  timeout: accept.delay,
  clone: aCloneOption,
  lockProvider: accept.methods('a SyncLockProvider', 'acquire'),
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
  override stats(): CollapserStats & PolicyStats {
    return withCommonStats(this.#table.counters.stats(this.#table.slots.countLive()), super.stats());
  }
}

export function syncCollapser<T = unknown>(
  options?: SyncCollapserOptions<T>,
): RequestCollapserPolicy<NoInfer<T>> {
  return new RequestCollapserPolicy(options);
}
