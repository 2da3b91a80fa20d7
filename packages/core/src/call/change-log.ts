// When tags were invalidated, so that an invalidation never has to search for the loads that it concerns.

import type { Tags } from '@onefold/input/internal';
import { BoundedMap, tick } from '@onefold/support/internal';
import type { Fence, Watch } from './fence.ts';

/** What one invalidation drops: a key, a tag, or everything. */
export type Target =
  | { readonly type: 'key'; readonly key: string }
  | { readonly type: 'tag'; readonly tag: string }
  | { readonly type: 'all' };

const MOST_TAGS = 20_000;
const MOST_PER_TAG = 100;

/** Past its bounds it errs towards "invalidated", which only costs a load. */
export class ChangeLog implements Watch {
  /** When everything was last invalidated. */
  clearedAt: number = -Infinity;
  latest: number = -Infinity;
  /** By tag, oldest first. */
  #times: BoundedMap<number[]> | undefined;
  #forgottenUpTo = -Infinity;

  /** Keys are for the owner to track. */
  record(target: Target, at: number = tick()): void {
    if (target.type === 'key') return;
    this.latest = at;
    if (target.type === 'all') this.clearedAt = at;
    else {
      this.#times ??= new BoundedMap(MOST_TAGS, (times) => {
        this.#forgottenUpTo = times.at(-1) as number;
      });
      this.#times.set(target.tag, [...(this.#times.peek(target.tag) ?? []), at].slice(-MOST_PER_TAG));
    }
  }

  check(fence: Fence): 'invalidated' | undefined {
    const since = fence.openedAt;
    if (this.latest < since) return undefined;
    return this.clearedAt > since || this.firstChange(fence.tags, since) < Infinity
      ? 'invalidated'
      : undefined;
  }

  firstChange(tags: Tags, since: number): number {
    if (tags === undefined || this.latest < since) return Infinity;
    const firstOf = (tag: string): number => {
      const times = this.#times?.peek(tag) ?? [];
      const index = times.findIndex((time) => time >= since);
      const forgotten = this.#forgottenUpTo >= since || (index === 0 && times.length === MOST_PER_TAG);
      return forgotten ? since : (times[index] ?? Infinity);
    };
    return Math.min(...tags.map(firstOf));
  }
}
