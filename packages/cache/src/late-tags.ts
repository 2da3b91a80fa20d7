import {
  areStorable,
  BoundedMap,
  type Call,
  type Lead,
  mergeTags,
  type Tags,
  type Troubles,
  tick,
  unmarked,
} from '@onefold/core/internal';
import type { StoreMarkers } from './store-markers.ts';

const SET_IN_LOAD =
  'A load changed context.tags, which is too late for the store, so each key is loaded twice before it is stored; ' +
  'use the cache\'s "tags" option, which takes a function of the result';

/** Fences the tags that a load's caller could not name, because they come from its result. */
export class LateTags {
  readonly #markers: StoreMarkers;
  readonly #troubles: Troubles;
  /** The tags of a result that could not be fenced. The key's next load names them, and so needs no journal. */
  readonly #hints = new BoundedMap<readonly string[]>(10_000);

  constructor(markers: StoreMarkers, troubles: Troubles) {
    this.#markers = markers;
    this.#troubles = troubles;
  }

  hintFor(key: string): Tags {
    return this.#hints.size === 0 ? undefined : this.#hints.get(key);
  }

  /** Never rejects. */
  position(key: string): Promise<string | undefined> {
    return this.#markers.journal.position().catch((error) => void this.#troubles.report('store', key, error));
  }

  /** The tags of a call that its load's fence does not cover. */
  uncovered({ context, outcome }: Call, { marks }: Lead): Tags {
    return marks && unmarked(mergeTags(context.tags, outcome.tags), marks);
  }

  /** Gives the lead the tags' marks, or breaks its fence, or does neither if the store cannot tell. Never rejects. */
  async fence(key: string, tags: readonly string[], lead: Lead, position: string | undefined): Promise<void> {
    const { call } = lead;
    if (unmarked(call.context.tags, lead.marks ?? []))
      this.#troubles.advise('not-storable', 'tags set in a load', key, SET_IN_LOAD);
    if (position === undefined) return void this.#hints.set(key, tags);
    try {
      const marks = await this.#markers.open(tags);
      const askedAt = tick();
      const quiet = await this.#markers.journal.isQuietSince(position, marks);
      const goodUpTo = Math.min(call.outcome.goodUpTo, quiet ? askedAt : lead.fence.openedAt);
      call.outcome = { ...call.outcome, goodUpTo };
      if (!quiet) {
        lead.disown();
        this.#hints.set(key, tags);
      } else if (areStorable(marks)) lead.adopt(marks);
    } catch (error) {
      this.#troubles.report('store', key, error);
    }
  }

  stored(key: string): void {
    if (this.#hints.size > 0) this.#hints.delete(key);
  }
}
