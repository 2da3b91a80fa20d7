import type { Serializer } from '@onefold/core';
import {
  type Call,
  type Fence,
  type Marks,
  messageOf,
  NoAnswerError,
  quote,
  type Troubles,
  type Validator,
} from '@onefold/core/internal';
import type { Entry } from './cache-layer.ts';
import { decodeEntry, type StoredEntry } from './entry-format.ts';
import type { StoreClient } from './store-client.ts';

export interface Reading {
  readonly entry: Entry | undefined;
  /** What the store held, whether or not it could be used: `''` for nothing. Undefined if it did not say. */
  readonly text?: string | undefined;
  /** What the call's tags were. */
  readonly marks: Marks | undefined;
  /** The store timed out, or its breaker is open, so this call leaves it alone. */
  readonly silent: boolean;
}

/** Turns what a store holds into an entry that may be served, or into a miss. */
export class EntryReader {
  readonly #client: StoreClient;
  readonly #serializer: Serializer;
  readonly validate: Validator | undefined;
  readonly #troubles: Troubles;

  constructor(
    client: StoreClient,
    serializer: Serializer,
    validate: Validator | undefined,
    troubles: Troubles,
  ) {
    this.validate = validate;
    this.#client = client;
    this.#serializer = serializer;
    this.#troubles = troubles;
  }

  /** Never rejects. The entry and the marks of the call's tags are asked for together. */
  async read(key: string, call: Call): Promise<Reading> {
    const client = this.#client;
    if (!client.reads.admits()) return { entry: undefined, marks: undefined, silent: true };
    // Callers of this tick join before the store is asked, so its answer covers them.
    await undefined;
    call.scope?.restOnServer();
    const fence = call.openFence();
    const { tags } = call.context;
    try {
      const storeKey = client.storeKey(key);
      const reading = client.read(storeKey);
      const [text, marks] =
        tags === undefined ? [await reading] : await Promise.all([reading, client.markers.read(tags)]);
      const stored = text === undefined ? undefined : this.#decode(key, storeKey, text);
      const valid = stored?.tags === undefined || (await client.markers.hold(stored.marks, marks));
      let entry = stored && valid ? this.#open(key, stored, fence) : undefined;
      if (entry !== undefined && this.validate !== undefined) {
        await this.validate(entry.value).catch((cause) => {
          entry = undefined;
          this.#reportCorrupt(key, cause, 'validate');
        });
      }
      return { entry, text: text ?? '', marks, silent: false };
    } catch (error) {
      this.#troubles.report('store', key, error);
      return { entry: undefined, marks: undefined, silent: error instanceof NoAnswerError };
    }
  }

  /** The same for a text that a claim read, behind `fence`. What was wrong with it has been reported by the read. */
  async accept(
    key: string,
    text: string,
    marks: Marks | undefined,
    fence: Fence,
  ): Promise<Entry | undefined> {
    const client = this.#client;
    try {
      const stored = decodeEntry(text);
      const storeKey = client.storeKey(key);
      const ours = (stored.owner ?? storeKey) === storeKey && client.owns(storeKey, text);
      if (!ours || Date.now() >= stored.refreshAt || !(await client.markers.hold(stored.marks, marks)))
        return undefined;
      const entry = this.#entryOf(stored, fence);
      if (this.validate !== undefined) await this.validate(entry.value);
      return entry;
    } catch {
      return undefined;
    }
  }

  #decode(key: string, storeKey: string, text: string): StoredEntry | undefined {
    try {
      const stored = decodeEntry(text);
      if (stored.owner === undefined || stored.owner === storeKey) return stored;
      const message =
        `The store takes ${quote(storeKey)} and ${quote(stored.owner)} for the same key, so they evict each other; ` +
        'build such keys with hashKey()';
      this.#troubles.advise('corrupt-entry', 'folded keys', key, message);
    } catch (cause) {
      this.#reportCorrupt(key, cause);
    }
    return undefined;
  }

  #open(key: string, stored: StoredEntry, fence: Fence): Entry | undefined {
    try {
      return this.#entryOf(stored, fence);
    } catch (cause) {
      this.#reportCorrupt(key, cause);
      return undefined;
    }
  }

  #entryOf({ refreshAt, freshUntil, keepUntil, tags, payload }: StoredEntry, fence: Fence): Entry {
    return { refreshAt, freshUntil, keepUntil, tags, fence, value: this.#serializer.deserialize(payload) };
  }

  #reportCorrupt(key: string, cause: unknown, reason?: string): void {
    const error = new Error(`Ignored the stored entry for ${quote(key)}: ${messageOf(cause)}`, { cause });
    this.#troubles.report('corrupt-entry', key, error, reason);
  }
}
