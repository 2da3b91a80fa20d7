// Turns what a store holds into an entry that may be served, or into a miss.

import { type Call, Fence, lacksTags, type Troubles } from '@onefold/core/internal';
import { NoAnswerError, type TagVersions } from '@onefold/fleet/internal';
import { MAX_TAGS } from '@onefold/input/internal';
import { type BoundedMap, messageOf, orElse, quote } from '@onefold/support/internal';
import type { Codec } from '@onefold/values/internal';
import type { CacheLayer, Entry } from '../cache-layer.ts';
import { decodeEntry } from './entry-format.ts';
import type { StoreClient } from './store-client.ts';

export interface Reading {
  readonly entry: Entry | undefined;
  /** What the store held, whether or not it could be used: `''` for nothing. Undefined if it did not say. */
  readonly text?: string | undefined;
  /** What the call's tags were. */
  readonly versions: TagVersions | undefined;
  /** The store timed out, or its breaker is open, so this call leaves it alone. */
  readonly silent: boolean;
}

/** Without `troubles`, nothing is reported. */
type Found = {
  text: string;
  versions: TagVersions | undefined;
  fence: Fence | undefined;
  troubles?: Troubles;
};

/** A distributed cache, as its parts see it. */
export interface StoreCache extends CacheLayer {
  /** By key, tags for its next load to name from the start. Those of a result then need no journal. */
  readonly tagHints: BoundedMap<readonly string[]>;
  readonly client: StoreClient;
  readonly codec: Codec;
}

/** There is one for each wrap, since a wrap's collapser may bring the `validate`. */
export class EntryReader {
  readonly #cache: StoreCache;
  readonly validate: Codec['validate'];

  constructor(cache: StoreCache, validate: Codec['validate']) {
    this.#cache = cache;
    this.validate = validate;
  }

  /** Never rejects. The entry and the versions of the call's tags are asked for together. */
  async read(key: string, call: Call): Promise<Reading> {
    const { client, troubles } = this.#cache;
    if (!client.reads.admits()) return { entry: undefined, versions: undefined, silent: true };
    // Callers of this tick join before the store is asked, so its answer covers them.
    await undefined;
    const fence = new Fence(call.context, call.fence);
    fence.shared?.makeJoinersAsk();
    const { tags } = call.context;
    try {
      const reading = client.read(client.storeKey(key));
      const [text, versions] =
        tags === undefined ? [await reading] : await Promise.all([reading, client.tagStore.read(tags)]);
      const entry =
        text === undefined ? undefined : await this.#open(key, call, { text, versions, fence, troubles });
      return { entry, text: text ?? '', versions, silent: false };
    } catch (error) {
      troubles.report('store', key, error);
      return { entry: undefined, versions: undefined, silent: error instanceof NoAnswerError };
    }
  }

  /** `text` is what a claim has read, behind the call's fence. The first read has reported what was wrong with it. */
  async readAgain(
    key: string,
    call: Call,
    text?: string,
    versions?: TagVersions,
  ): Promise<Entry | undefined> {
    if (text === undefined) return (await this.read(key, call)).entry;
    const { client } = this.#cache;
    if (client.pendingDeletes.has(client.storeKey(key), text)) return undefined;
    return this.#open(key, call, { text, versions, fence: call.fence }).catch(() => undefined);
  }

  /** Rejects only if the store fails. */
  async #open(
    key: string,
    call: Call,
    { text, versions, fence, troubles }: Found,
  ): Promise<Entry | undefined> {
    const { client, codec, tagRule, tagHints } = this.#cache;
    const corrupt = (cause: unknown, reason?: string): undefined => {
      const error = new Error(`Ignored the stored entry for ${quote(key)}: ${messageOf(cause)}`, { cause });
      troubles?.report('corrupt-entry', key, error, reason);
    };
    const stored = orElse(() => decodeEntry(text), corrupt);
    if (stored === undefined) return undefined;
    const { refreshAt, freshUntil, keepUntil, tags, owner } = stored;
    if (owner !== undefined && owner !== client.storeKey(key)) {
      const message =
        `The store takes ${quote(client.storeKey(key))} and ${quote(owner)} for the same key, so they evict each other; ` +
        'build such keys with hashKey()';
      return void troubles?.advise('corrupt-entry', 'folded keys', key, message);
    }
    if (tags !== undefined && !(await client.tagStore.areCurrent(stored.versions, versions)))
      return undefined;
    const opened = orElse(() => ({ value: codec.serializer.deserialize(stored.payload) }), corrupt);
    if (opened === undefined) return undefined;
    // Its replacement keeps its tags, or two wraps would go on replacing each other's entry.
    if (lacksTags(call, opened.value, tags, tagRule)) return void tagHints.set(key, tags?.slice(0, MAX_TAGS));
    const entry = { refreshAt, freshUntil, keepUntil, tags, fence, value: opened.value };
    const refuse = (cause: unknown): undefined => corrupt(cause, 'validate');
    return this.validate?.(entry.value).then(() => entry, refuse) ?? entry;
  }
}
