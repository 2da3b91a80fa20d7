// An id that waits for its batch.

import type { Call, Step } from '@onefold/core/internal';
import type { Deferred } from '@onefold/support/internal';
import type { Origin } from './origin.ts';
import type { WaitNode } from './wait-node.ts';

/** One id of a batch, however many calls want it. */
export interface PendingId extends Deferred {
  readonly id: unknown;
  /** What tells it from other ids. */
  readonly token: unknown;
  /** The policies to run around its batch. */
  readonly inner: Step;
  readonly calls: Call[];
  batch?: { readonly node: WaitNode };
  readonly origin: Origin;
}

/** True if every call has left, in which case the id is not to be loaded. */
export function dropIfAbandoned({ calls, reject }: PendingId): boolean {
  if (!calls.every((call) => call.aborted)) return false;
  reject(calls[0]?.signal?.reason);
  return true;
}
