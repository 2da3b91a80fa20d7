// Reads and invalidates the versions of tags in a store.

import {
  NoAnswerError,
  type TagStore,
  type TagVersion,
  type TagVersions,
  versionsMatch,
} from '@onefold/fleet/internal';
import { TICKET_TTL } from '@onefold/fleet/protocol';
import { randomToken } from '@onefold/support/internal';
import type { GuardedStore } from '../distributed/guarded-store.ts';
import { TagJournal } from './tag-journal.ts';

const TOKEN = /^[0-9a-f]{32}$/;

/**
 * Tags in a store. Each has two records. An invalidation deletes the *generation*, which needs no room and cannot be
 * undone by eviction or by arriving twice. It also changes the *marker*, which is all that the first release reads.
 */
export class TagRecords implements TagStore {
  readonly journal: TagJournal;
  readonly #store: GuardedStore;
  readonly #generationTtl: number;
  /** An entry with no generation has been read, so changing the marker is needed too. */
  #markersMatter = false;

  constructor(store: GuardedStore, longestLife: number) {
    this.#store = store;
    // Entries end with their generation, and a plain store cannot prolong one safely.
    this.#generationTtl = Math.min(store.tagTtl, Math.ceil(TICKET_TTL + 10 * longestLife));
    this.journal = new TagJournal(store);
  }

  /** The tags' versions now. A missing record reads as `''`. */
  read(tags: readonly string[]): Promise<TagVersions> {
    const readOne = async (tag: string): Promise<TagVersion> => [
      tag,
      ...(await Promise.all([this.#get('tag', tag), this.#get('gen', tag)])),
    ];
    return this.#store.reads.run(() => Promise.all(tags.map(readOne)));
  }

  peek(tags: readonly string[]): Promise<TagVersions> {
    return this.#store.native === undefined ? this.read(tags) : this.open(tags);
  }

  async open(tags: readonly string[]): Promise<TagVersions> {
    const { native, writes, report } = this.#store;
    if (native !== undefined) {
      const openOne = async (tag: string): Promise<TagVersion> => {
        const [marker, generation] = await Promise.all([
          this.#get('tag', tag),
          // A full server has no room for a generation, but does change the marker.
          native.ensureToken(this.#store.recordKey('gen', tag), this.#generationTtl).catch(report),
        ]);
        return generation ? [tag, marker, generation] : [tag, marker];
      };
      return writes.run(() => Promise.all(tags.map(openOne)));
    }
    const complete = async ([tag, marker, generation]: TagVersion): Promise<TagVersion> => [
      tag,
      marker,
      generation || (await this.#makeGeneration(tag)),
    ];
    return Promise.all((await this.read(tags)).map(complete));
  }

  /** `known` spares the reads of the tags that it has. It must have been read after the caller arrived. */
  async areCurrent(versions: TagVersions, known: TagVersions = []): Promise<boolean> {
    this.#markersMatter ||= versions.some((version) => version[2] === undefined);
    const others = versions.map(([tag]) => tag).filter((tag) => !known.some(([name]) => name === tag));
    return versionsMatch(versions, others.length === 0 ? known : [...known, ...(await this.read(others))]);
  }

  async invalidate(tag: string): Promise<void> {
    const store = this.#store;
    const { native, tagTtl } = store;
    const key = store.recordKey('tag', tag);
    const deleteGeneration = (): Promise<unknown> => store.delete(store.recordKey('gen', tag));
    if (native !== undefined) {
      const replaceMarker = (): Promise<void> => native.replaceToken(key, tagTtl, TagJournal.stamp());
      const [line] = await Promise.all([
        this.journal.record(tag),
        deleteGeneration(),
        store.writes.run(replaceMarker),
      ]);
      // A load may have made the generation again, and then read the journal before the line was there.
      if (line !== undefined) await deleteGeneration();
      return;
    }
    // In turn, because a Keyv does not say which of two operations has failed.
    const stamp = TagJournal.stamp(await this.journal.record(tag));
    await deleteGeneration();
    await store.set(key, stamp + randomToken().slice(stamp.length), tagTtl).catch((error) => {
      if (this.#markersMatter || error instanceof NoAnswerError) throw error;
      // A store that is full still deletes, and that is enough for every entry that this release writes.
      store.report(error);
    });
  }

  #makeGeneration(tag: string): Promise<string> {
    const store = this.#store;
    const key = store.recordKey('gen', tag);
    const read = (): Promise<string> => store.reads.run(() => this.#get('gen', tag));
    return store.makeOnce(key, async () => {
      const madeMeanwhile = await read();
      if (madeMeanwhile !== '') return madeMeanwhile;
      const generation = randomToken();
      await store.set(key, generation, this.#generationTtl);
      // Another process may have made one at the same time. The last write stands.
      return (await read()) || generation;
    });
  }

  /** Anything but a token is another key's record, in a store that cuts keys short. */
  async #get(kind: 'tag' | 'gen', tag: string): Promise<string> {
    const text: unknown = await this.#store.store.get(this.#store.recordKey(kind, tag));
    return typeof text === 'string' && TOKEN.test(text) ? text : '';
  }
}
