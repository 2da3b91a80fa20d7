// The options of `syncCollapser`.

import type { KeyStrategy } from '@onefold/input';
import type { CloneOption } from '@onefold/values/internal';
import type { TableOptions } from './handle.ts';
import type { SyncLockProvider } from './lock.ts';

export interface SyncCollapserOptions<T = unknown> extends TableOptions {
  keyStrategy?: KeyStrategy | undefined;
  /** Fails a flight's followers, and frees its key, after this long. Its leader runs on, and stores nothing. */
  timeout?: number | undefined;
  /** Copies the result for each caller, the leader too. */
  clone?: CloneOption<T> | undefined;
  /** Guards the table's bookkeeping. Give every thread the same lock. Default: one on `Atomics`. */
  lockProvider?: SyncLockProvider | undefined;
}
