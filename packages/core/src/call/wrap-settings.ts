// What the layers of one wrap learn from each other.

import type { Source } from '@onefold/input';
import type { KeyReader, OpenContext, Tags } from '@onefold/input/internal';
import type { WaitUntil } from '../lifecycle.ts';
import type { Troubles } from '../trouble.ts';

/** One cache's `tags` option. */
export interface TagRule {
  readonly listed: Tags;
  /** Throws if the tags are not valid. */
  readonly ofResult: ((value: unknown, context: OpenContext) => Tags) | undefined;
  readonly keyOf: KeyReader;
  readonly troubles: Troubles;
}

/**
 * Made for one wrap, filled in as its layers are bound, and carried by each of its calls. No layer keeps it, so no
 * setting reaches another wrap of the same policy. Other packages add fields of their own.
 */
export class WrapSettings {
  /** Outermost first. */
  layers: readonly object[] = [];
  /** The wrap's calls, by what answered them. */
  readonly sources: Record<Source, number> = { load: 0, joined: 0, fleet: 0, memory: 0, distributed: 0 };
  /** The `tags` of one cache hold for its whole wrap. Otherwise it would refill from another that lacks them. */
  readonly tagRules: TagRule[] = [];
  /** One of those rules is a function of the result. */
  tagsResults: boolean = false;
  /** It runs without promises. */
  sync: boolean = false;
  /** For the layers that have none of their own. */
  waitUntil: WaitUntil | undefined;
  /** A collapser's `clone`, which `peek` and `set` obey too. */
  clone: ((value: unknown) => unknown) | undefined;
}
