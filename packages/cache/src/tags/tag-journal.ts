import type { Guard, Marks } from '@onefold/fleet/internal';
import { host } from '@onefold/hosts/internal';
import { digestOf, randomToken } from '@onefold/support/internal';
import type { NativeStore } from '../distributed/native-store.ts';
import type { CacheStore } from '../distributed/store.ts';

// A line is 32 hex digits: 11 of a number that rises, 8 of its tag's digest, and 13 at random.
const LINE = 32;
const NUMBER = 11;
const LONGEST = 100 * LINE;
const TTL = 86_400_000;
const JOURNAL = /^([0-9a-f]{32})+$/;
/** Begins the markers whose invalidation went into the journal. The line's number follows. */
const STAMP = 'f01d0c';

const hex = (number: number): string => number.toString(16).padStart(NUMBER, '0');
const numberOf = (journal: string): number => Number.parseInt(journal.slice(-LINE, NUMBER - LINE), 16);
const lineFor = (number: number, tag: string): string =>
  hex(number) + digestOf(tag) + randomToken().slice(0, 13);

export interface JournalSettings {
  readonly store: CacheStore;
  readonly native: NativeStore | undefined;
  readonly reads: Guard;
  readonly writes: Guard;
  readonly prefix: string;
}

/**
 * A namespace's latest tag invalidations, in order. A load that learns its tags at its end cannot have noted their
 * marks, so it notes the journal's last line, and looks at what has come since. No clocks are compared. It exists
 * only once such a load has made it.
 *
 * A plain store cannot append, so one process may overwrite another's line. That line's number is in its marker too.
 */
export class TagJournal {
  readonly #settings: JournalSettings;
  readonly #key: string;
  #making: Promise<string> | undefined;
  /** The tags that the next write takes. */
  #next: { readonly tags: string[]; readonly written: Promise<number | undefined> } | undefined;
  #lastWrite: Promise<unknown> = Promise.resolve();

  constructor(settings: JournalSettings) {
    this.#settings = settings;
    this.#key = `${settings.prefix}%journal`;
  }

  /** The start of a marker, for an invalidation that got this number. */
  static stamp(number: number = 0): string {
    return STAMP + hex(number);
  }

  /** Its last line now. */
  async position(): Promise<string> {
    const { native, writes } = this.#settings;
    if (native !== undefined)
      return (await writes.run(() => native.ensureToken(this.#key, TTL))).slice(-LINE);
    const journal = await this.#read();
    if (journal !== '') return journal.slice(-LINE);
    const done = (): void => {
      this.#making = undefined;
    };
    this.#making ??= host.share(this.#make().finally(done), done, () => this.position());
    return this.#making;
  }

  /** False if one of the tags may have been invalidated after `position`. `marks` must have been opened before this. */
  async isQuietSince(position: string, marks: Marks): Promise<boolean> {
    const lines = (await this.#read()).match(/.{32}/g) ?? ([] as string[]);
    const start = lines.indexOf(position);
    const since = new Set(lines.slice(start + 1).map((line) => line.slice(NUMBER, NUMBER + 8)));
    const isOlder = (marker: string): boolean =>
      marker === '' ||
      (marker.startsWith(STAMP) &&
        marker.slice(STAMP.length, STAMP.length + NUMBER) <= position.slice(0, NUMBER));
    return start !== -1 && marks.every(([tag, marker]) => !since.has(digestOf(tag)) && isOlder(marker));
  }

  /** The number of the tag's line; undefined if there is no journal. The tags of one tick go together. */
  record(tag: string): Promise<number | undefined> {
    if (this.#next === undefined) {
      const tags: string[] = [];
      const written = this.#lastWrite.then(() => {
        this.#next = undefined;
        return this.#append(tags);
      });
      const onLost = (): void => {
        if (this.#next?.tags === tags) this.#next = undefined;
      };
      this.#next = { tags, written: host.share(written, onLost, () => this.#append(tags)) };
      if (this.#settings.native === undefined)
        this.#lastWrite = host.share(
          written.catch(() => {}),
          onLost,
        );
    }
    this.#next.tags.push(tag);
    return this.#next.written;
  }

  async #append(tags: string[]): Promise<number | undefined> {
    const { store, native, writes } = this.#settings;
    const linesAt = (number: number): string =>
      tags
        .slice(-LONGEST / LINE)
        .map((tag) => lineFor(number, tag))
        .join('');
    if (native !== undefined) {
      return (await writes.run(() => native.append(this.#key, linesAt(0), LONGEST))) ? 0 : undefined;
    }
    const journal = await this.#read().catch(() => undefined);
    if (journal === '') return undefined;
    const number = Math.max(journal === undefined ? 0 : numberOf(journal) + 1, Date.now());
    try {
      await writes.run(() => store.set(this.#key, ((journal ?? '') + linesAt(number)).slice(-LONGEST), TTL));
    } catch {
      // A store that is full still deletes, and a load that finds no journal trusts nothing.
      await writes.run(() => store.delete(this.#key));
    }
    return number;
  }

  async #make(): Promise<string> {
    const { store, writes } = this.#settings;
    const line = lineFor(Date.now(), '');
    await writes.run(() => store.set(this.#key, line, TTL));
    // Another process may have made one at the same time. The last write stands.
    return (await this.#read()).slice(-LINE) || line;
  }

  async #read(): Promise<string> {
    const { store, reads } = this.#settings;
    const text: unknown = await reads.run(() => store.get(this.#key));
    return typeof text === 'string' && JOURNAL.test(text) ? text : '';
  }
}
