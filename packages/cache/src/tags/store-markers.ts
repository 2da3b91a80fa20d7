import {
  type Guard,
  type Mark,
  type Markers,
  type Marks,
  marksMatch,
  NoAnswerError,
} from '@onefold/fleet/internal';
import { host } from '@onefold/hosts/internal';
import { wireKey } from '@onefold/input/internal';
import { randomToken } from '@onefold/support/internal';
import type { NativeStore } from '../distributed/native-store.ts';
import type { CacheStore } from '../distributed/store.ts';
import { TagJournal } from './tag-journal.ts';

const TOKEN = /^[0-9a-f]{32}$/;

export interface MarkerSettings {
  readonly store: CacheStore;
  readonly native: NativeStore | undefined;
  readonly reads: Guard;
  readonly writes: Guard;
  /** The escaped namespace. */
  readonly prefix: string;
  readonly markerTtl: number;
  readonly generationTtl: number;
  report(error: unknown): void;
}

/**
 * Tags in a store. Each has two records. An invalidation deletes the *generation*, which needs no room and cannot be
 * undone by eviction or by arriving twice. It also changes the *marker*, which is all that the first release reads.
 */
export class StoreMarkers implements Markers {
  readonly journal: TagJournal;
  readonly #settings: MarkerSettings;
  /** Loads that find the same generation missing share its making. Each would otherwise outdate the others. */
  readonly #making = new Map<string, Promise<string>>();
  /** An entry with no generation has been read, so changing the marker is needed too. */
  #markersMatter = false;

  constructor(settings: MarkerSettings) {
    this.#settings = settings;
    this.journal = new TagJournal(settings);
  }

  /** The tags' marks now. A missing record reads as `''`. */
  read(tags: readonly string[]): Promise<Marks> {
    const readOne = async (tag: string): Promise<Mark> => [
      tag,
      ...(await Promise.all([this.#get(this.#markerKey(tag)), this.#get(this.#generationKey(tag))])),
    ];
    return this.#settings.reads.run(() => Promise.all(tags.map(readOne)));
  }

  peek(tags: readonly string[]): Promise<Marks> {
    return this.#settings.native === undefined ? this.read(tags) : this.open(tags);
  }

  async open(tags: readonly string[]): Promise<Marks> {
    const { native, writes, generationTtl, report } = this.#settings;
    if (native !== undefined) {
      const openOne = async (tag: string): Promise<Mark> => {
        const [marker, generation] = await Promise.all([
          this.#get(this.#markerKey(tag)),
          // A full server has no room for a generation, but does change the marker.
          native.ensureToken(this.#generationKey(tag), generationTtl).catch(report),
        ]);
        return generation ? [tag, marker, generation] : [tag, marker];
      };
      return writes.run(() => Promise.all(tags.map(openOne)));
    }
    const complete = async ([tag, marker, generation]: Mark): Promise<Mark> => [
      tag,
      marker,
      generation || (await this.#makeGeneration(tag)),
    ];
    return Promise.all((await this.read(tags)).map(complete));
  }

  /** `known` spares the reads of the tags that it has. It must have been read after the caller arrived. */
  async hold(marks: Marks, known: Marks = []): Promise<boolean> {
    this.#markersMatter ||= marks.some((mark) => mark[2] === undefined);
    const others = marks.map(([tag]) => tag).filter((tag) => !known.some(([name]) => name === tag));
    return marksMatch(marks, others.length === 0 ? known : [...known, ...(await this.read(others))]);
  }

  async invalidate(tag: string): Promise<void> {
    const { store, native, writes, markerTtl, report } = this.#settings;
    const key = this.#markerKey(tag);
    const deleteGeneration = (): Promise<unknown> => writes.run(() => store.delete(this.#generationKey(tag)));
    if (native !== undefined) {
      const [line] = await Promise.all([
        this.journal.record(tag),
        deleteGeneration(),
        writes.run(() => native.replaceToken(key, markerTtl, TagJournal.stamp())),
      ]);
      // A load may have made the generation again, and then read the journal before the line was there.
      if (line !== undefined) await deleteGeneration();
      return;
    }
    // In turn, because a Keyv does not say which of two operations has failed.
    const stamp = TagJournal.stamp(await this.journal.record(tag));
    await deleteGeneration();
    try {
      await writes.run(() => store.set(key, stamp + randomToken().slice(stamp.length), markerTtl));
    } catch (error) {
      if (this.#markersMatter || error instanceof NoAnswerError) throw error;
      // A store that is full still deletes, and that is enough for every entry that this release writes.
      report(error);
    }
  }

  #makeGeneration(tag: string): Promise<string> {
    const { store, reads, writes, generationTtl } = this.#settings;
    const key = this.#generationKey(tag);
    const read = (): Promise<string> => reads.run(() => this.#get(key));
    const make = async (): Promise<string> => {
      const madeMeanwhile = await read();
      if (madeMeanwhile !== '') return madeMeanwhile;
      const generation = randomToken();
      await writes.run(() => store.set(key, generation, generationTtl));
      // Another process may have made one at the same time. The last write stands.
      return (await read()) || generation;
    };
    const done = (): boolean => this.#making.delete(tag);
    const making =
      this.#making.get(tag) ?? host.share(make().finally(done), done, () => this.#makeGeneration(tag));
    this.#making.set(tag, making);
    return making;
  }

  /** Anything but a token is another key's record, in a store that cuts keys short. */
  async #get(key: string): Promise<string> {
    const text: unknown = await this.#settings.store.get(key);
    return typeof text === 'string' && TOKEN.test(text) ? text : '';
  }

  // An escaped namespace has "%" only before a digit, so no entry can have these keys.
  #markerKey(tag: string): string {
    return `${this.#settings.prefix}%tag:${wireKey(tag)}`;
  }

  #generationKey(tag: string): string {
    return `${this.#settings.prefix}%gen:${wireKey(tag)}`;
  }
}
