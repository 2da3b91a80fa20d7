// Splits a batch so that each id is loaded in an async context that gives it the same key.

import type { AsyncContext } from '@onefold/hosts/internal';
import { quote } from '@onefold/support/internal';
import type { PendingId } from './pending-id.ts';

/** Ids that one run of the function can serve, and the async context in which it can. */
export interface ContextGroup {
  readonly items: readonly PendingId[];
  readonly context: AsyncContext;
}

export function keyChanged(name: string): TypeError {
  return new TypeError(
    `withBatch: the key of an id of ${quote(name)} changed between the call and its load; pass a copy of an id ` +
      'that you go on to change, and let "key" and "keyStrategy" read only the id and an AsyncLocalStorage',
  );
}

/** A guess that spares trying each id in each context: callers who give one id the same key belong together. */
function byLikeness(items: readonly PendingId[]): Iterable<PendingId[]> {
  const sample = items[0]?.origin;
  const groups = new Map<unknown, PendingId[]>();
  for (const item of items) {
    const key = sample && item.origin.context.runInAsyncScope(() => sample.keyHere());
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [item]);
    else group.push(item);
  }
  return groups.values();
}

/**
 * Splits ids into runs of at most `maxSize`. Each is in the context of one of its callers, and in that context each
 * of its ids has the key that it was asked for under. An id whose key is gone even in its own context is `changed`.
 */
export function groupByContext(
  items: readonly PendingId[],
  maxSize: number,
): { fits: ContextGroup[]; changed: readonly PendingId[] } {
  const fits: ContextGroup[] = [];
  const changed: PendingId[] = [];
  const groups = [items];
  for (const group of groups) {
    const strangers: PendingId[] = [];
    for (let at = 0; at < group.length; ) {
      const start = at;
      const { context } = (group[start] as PendingId).origin;
      const fitting: PendingId[] = [];
      const fill = (): void => {
        for (; at < group.length && fitting.length < maxSize; at++) {
          const item = group[at] as PendingId;
          if (item.origin.holds) fitting.push(item);
          else if (at > start) strangers.push(item);
          else return void changed.push(group[at++] as PendingId);
        }
      };
      context.runInAsyncScope(fill);
      if (fitting.length > 0) fits.push({ items: fitting, context });
    }
    if (strangers.length > 0) for (const alike of byLikeness(strangers)) groups.push(alike);
  }
  return { fits, changed };
}
