import type { ChangeLog, Fence } from '@onefold/core/internal';
import { mergeTags, type Tags } from '@onefold/input/internal';
import { areComplete, type Marks, marksMatch, NO_MARKS, unmarked } from '../protocol/marks.ts';
import type { ReceivedVerdict } from '../protocol/verdict.ts';

/** A verdict's `took` ends as the release is sent. This allows for its way to the lock. */
const SLOWEST_RELEASE = 2000;

const SHORTEST_LOAD = 20;

/** When a question was sent, in `tick()` time and in `performance.now()` time. */
export interface Moment {
  readonly tick: number;
  readonly time: number;
}

const NEVER: Moment = { tick: 0, time: -Infinity };

/** What a follower has seen of one holder of the lease, and so whom that holder's result is good for. */
export class Sighting {
  readonly holder: string;
  /** Opened before the holder was first seen. */
  readonly fence: Fence;
  /** Its predecessor still held the lease then, so its load began later. */
  readonly #after: Moment;
  #firstSeenAt = Infinity;
  #heldAt: Moment = NEVER;
  #marks: Marks | undefined;
  /** The last `tick()` at which it held the lease, and the tags had `#marks`. */
  #markedAt = 0;

  constructor(holder: string, fence: Fence, predecessor: Sighting | undefined) {
    this.holder = holder;
    this.fence = fence;
    this.#after = predecessor === undefined ? NEVER : predecessor.#heldAt;
  }

  /** The last `tick()` at which it was seen to be current. */
  get goodUpTo(): number {
    return Math.max(this.#after.tick, this.#markedAt);
  }

  /** False for a holder that had the lease only in passing. */
  get wasLoading(): boolean {
    return this.#heldAt.time - this.#firstSeenAt >= SHORTEST_LOAD;
  }

  /** `marks` is false if the holder is known to have seen others. Returns whether it is still worth joining. */
  see(at: Moment, marks: Marks | undefined | false): boolean {
    this.#heldAt = at;
    this.#firstSeenAt = Math.min(this.#firstSeenAt, at.time);
    if (marks === false) return false;
    if (!areComplete(this.#marks)) this.#marks = marks ?? this.#marks;
    else if (marks !== undefined && !marksMatch(this.#marks ?? NO_MARKS, marks)) return false;
    if (marks !== undefined || this.#marks === undefined) this.#markedAt = at.tick;
    return true;
  }

  /**
   * The last `tick()` at which a caller could arrive and still get the verdict; 0 for nobody. It breaks the fence
   * unless the verdict may be stored. `hold` says whether the verdict's marks hold now.
   */
  judge(verdict: ReceivedVerdict, ownTags: Tags, hold: boolean | undefined, heard: ChangeLog): number {
    const { flaw, marks = NO_MARKS, took } = verdict;
    const tags = mergeTags(verdict.tags, ownTags);
    // For tags that have no mark to go by, all that is known is what this process has heard.
    const began = Math.max(this.#after.time, this.#heldAt.time - took - SLOWEST_RELEASE);
    const suspect = heard.firstChange(hold === undefined ? tags : unmarked(tags, marks), began) < Infinity;
    // The first release tells of a tag's invalidation by the bus alone, unless there is a store.
    const deaf =
      tags !== undefined && began <= heard.clearedAt && marks.every((mark) => mark[2] === undefined);
    if (flaw !== undefined || hold !== true || suspect || deaf) this.fence.break('unconfirmed');

    const seen = this.#marks;
    const sawItsMarks = seen !== undefined && marksMatch(marks, seen);
    // It could not read the marks of tags that we could, so nothing dates its load.
    const blind =
      verdict.cache !== undefined && Boolean(seen?.length) && unmarked(verdict.tags, marks) !== undefined;
    // A tag's invalidation explains a doubt, and the marks show whether it came before us.
    if (suspect || blind || flaw === 'unseen' || (flaw === 'doubted' && hold !== false))
      return this.#after.tick;
    if (hold === true || (hold === undefined && seen === undefined)) return this.#heldAt.tick;
    return sawItsMarks ? this.#markedAt : this.#after.tick;
  }
}
