import type { AsyncContext } from '@onefold/hosts/internal';
import { quote } from '@onefold/support/internal';
import type { Seat } from './seat.ts';

/** Seats that one run of the function can serve, and the async context in which it can. */
export interface Party {
  readonly seats: readonly Seat[];
  readonly context: AsyncContext;
}

export function keyChanged(name: string): TypeError {
  return new TypeError(
    `withBatch: the key of an id of ${quote(name)} changed between the call and its load; pass a copy of an id ` +
      'that you go on to change, and let "key" and "keyStrategy" read only the id and an AsyncLocalStorage',
  );
}

/** A guess that spares trying each seat in each context: callers who give one id the same key belong together. */
function byLikeness(seats: readonly Seat[]): Iterable<Seat[]> {
  const sample = seats[0]?.origin;
  const groups = new Map<unknown, Seat[]>();
  for (const seat of seats) {
    const key = sample && seat.origin.context.runInAsyncScope(() => sample.keyHere());
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [seat]);
    else group.push(seat);
  }
  return groups.values();
}

/**
 * Splits seats into runs of at most `maxSize`. Each is in the context of one of its callers, and in that context each
 * of its ids has the key that it was asked for under. A seat whose key is gone even in its own context is `changed`.
 */
export function formParties(
  seats: readonly Seat[],
  maxSize: number,
): { parties: Party[]; changed: readonly Seat[] } {
  const parties: Party[] = [];
  const changed: Seat[] = [];
  const groups = [seats];
  for (const group of groups) {
    const strangers: Seat[] = [];
    for (let at = 0; at < group.length; ) {
      const start = at;
      const { context } = (group[start] as Seat).origin;
      const fitting: Seat[] = [];
      const fill = (): void => {
        for (; at < group.length && fitting.length < maxSize; at++) {
          const seat = group[at] as Seat;
          if (seat.origin.holds) fitting.push(seat);
          else if (at > start) strangers.push(seat);
          else return void changed.push(group[at++] as Seat);
        }
      };
      context.runInAsyncScope(fill);
      if (fitting.length > 0) parties.push({ seats: fitting, context });
    }
    if (strangers.length > 0) for (const alike of byLikeness(strangers)) groups.push(alike);
  }
  return { parties, changed };
}
