// What a follower has seen of a leader, and so which of its callers may have that leader's result.
import type { ChangeLog, Fence } from '@onefold/core/internal';
import { mergeTags, type Tags } from '@onefold/input/internal';
import type { ReceivedResult } from '../protocol/published-result.ts';
import {
  areComplete,
  NO_VERSIONS,
  type TagVersions,
  unversioned,
  versionsMatch,
} from '../protocol/tag-versions.ts';

/** A result's `took` ends as the release is sent. This allows for its way to the lock. */
const SLOWEST_RELEASE = 2000;

const SHORTEST_LOAD = 20;

/** When a question was sent, in `tick()` time and in `performance.now()` time. */
export interface Moment {
  readonly tick: number;
  readonly time: number;
}

const NEVER: Moment = { tick: 0, time: -Infinity };

/** What a follower has seen of one holder of the lease, and so whom that holder's result is good for. */
export class LeaderObservation {
  readonly holder: string;
  /** Opened before the holder was first seen. */
  readonly fence: Fence;
  /** Its predecessor still held the lease then, so its load began later. */
  readonly #after: Moment;
  #firstSeenAt = Infinity;
  #heldAt: Moment = NEVER;
  #versions: TagVersions | undefined;
  /** The last `tick()` at which it held the lease, and the tags had `#versions`. */
  #versionsSeenAt = 0;

  constructor(holder: string, fence: Fence, predecessor: LeaderObservation | undefined) {
    this.holder = holder;
    this.fence = fence;
    this.#after = predecessor === undefined ? NEVER : predecessor.#heldAt;
  }

  /** The last `tick()` at which it was seen to be current. */
  get goodUntil(): number {
    return Math.max(this.#after.tick, this.#versionsSeenAt);
  }

  /** False for a holder that had the lease only in passing. */
  get wasLoading(): boolean {
    return this.#heldAt.time - this.#firstSeenAt >= SHORTEST_LOAD;
  }

  /** `versions` is false if the holder is known to have seen others. Returns whether it is still worth joining. */
  see(at: Moment, versions: TagVersions | undefined | false): boolean {
    this.#heldAt = at;
    this.#firstSeenAt = Math.min(this.#firstSeenAt, at.time);
    if (versions === false) return false;
    if (!areComplete(this.#versions)) this.#versions = versions ?? this.#versions;
    else if (versions !== undefined && !versionsMatch(this.#versions ?? NO_VERSIONS, versions)) return false;
    if (versions !== undefined || this.#versions === undefined) this.#versionsSeenAt = at.tick;
    return true;
  }

  /**
   * The last `tick()` at which a caller could arrive and still get the result; 0 for nobody. It breaks the fence
   * unless the result may be stored. `hold` says whether the result's versions are still current.
   *
   * | The result | covers those who arrived before |
   * | has current versions | the holder was last seen with the lease |
   * | has versions that were current while we waited | we last saw those versions |
   * | may have been invalidated, nobody knows when | its predecessor was last seen, and so before its load began |
   */
  judge(result: ReceivedResult, ownTags: Tags, hold: boolean | undefined, heard: ChangeLog): number {
    const { flaw, marks: versions = NO_VERSIONS, took } = result;
    const tags = mergeTags(result.tags, ownTags);
    // For tags that have no version to go by, all that is known is what this process has heard.
    const began = Math.max(this.#after.time, this.#heldAt.time - took - SLOWEST_RELEASE);
    const heardOfChange =
      heard.firstChange(hold === undefined ? tags : unversioned(tags, versions), began) < Infinity;
    // The first release tells of a tag's invalidation by the bus alone, unless there is a store.
    const mayHaveMissedOne =
      tags !== undefined && began <= heard.clearedAt && versions.every((version) => version[2] === undefined);
    if (flaw !== undefined || hold !== true || heardOfChange || mayHaveMissedOne)
      this.fence.break('unconfirmed');

    const seen = this.#versions;
    const sawItsVersions = seen !== undefined && versionsMatch(versions, seen);
    // It could not read the versions of tags that we could, so nothing dates its load.
    const isUndated =
      result.cache !== undefined && Boolean(seen?.length) && unversioned(result.tags, versions) !== undefined;
    // A tag's invalidation explains a doubt, and the versions show whether it came before us.
    if (heardOfChange || isUndated || flaw === 'unseen' || (flaw === 'doubted' && hold !== false))
      return this.#after.tick;
    if (hold === true || (hold === undefined && seen === undefined)) return this.#heldAt.tick;
    return sawItsVersions ? this.#versionsSeenAt : this.#after.tick;
  }
}
