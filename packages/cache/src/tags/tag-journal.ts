// A store's list of recent tag invalidations, for loads that learn their tags only from their result.

import type { TagVersions } from '@onefold/fleet/internal';
import { host } from '@onefold/hosts/internal';
import { digestOf, doNothing, randomToken } from '@onefold/support/internal';
import type { GuardedStore } from '../distributed/guarded-store.ts';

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

/**
 * A namespace's latest tag invalidations, in order. A load that learns its tags at its end cannot have noted their
 * versions, so it notes the journal's last line, and looks at what has come since. No clocks are compared. It exists
 * only once such a load has made it.
 *
 * A plain store cannot append, so one process may overwrite another's line. That line's number is in its marker too.
 */
export class TagJournal {
  readonly #store: GuardedStore;
  readonly #key: string;
  /** The tags that the next write takes. */
  #next: { readonly tags: string[]; readonly written: Promise<number | undefined> } | undefined;
  #lastWrite: Promise<unknown> = Promise.resolve();

  constructor(store: GuardedStore) {
    this.#store = store;
    this.#key = `${store.prefix}%journal`;
  }

  /** The start of a marker, for an invalidation that got this number. */
  static stamp(number: number = 0): string {
    return STAMP + hex(number);
  }

  /** Its last line now. */
  async position(): Promise<string> {
    const { native, writes } = this.#store;
    if (native !== undefined)
      return (await writes.run(() => native.ensureToken(this.#key, TTL))).slice(-LINE);
    const journal = await this.#read();
    return journal.slice(-LINE) || this.#store.makeOnce(this.#key, () => this.#make());
  }

  /** False if one of the tags may have been invalidated after `position`. `versions` must have been opened before this. */
  async isQuietSince(position: string, versions: TagVersions): Promise<boolean> {
    const lines = (await this.#read()).match(/.{32}/g) ?? ([] as string[]);
    const start = lines.indexOf(position);
    const since = new Set(lines.slice(start + 1).map((line) => line.slice(NUMBER, NUMBER + 8)));
    const isOlder = (marker: string): boolean =>
      marker === '' ||
      (marker.startsWith(STAMP) &&
        marker.slice(STAMP.length, STAMP.length + NUMBER) <= position.slice(0, NUMBER));
    return start !== -1 && versions.every(([tag, marker]) => !since.has(digestOf(tag)) && isOlder(marker));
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
      if (this.#store.native === undefined) this.#lastWrite = host.share(written.catch(doNothing), onLost);
    }
    this.#next.tags.push(tag);
    return this.#next.written;
  }

  async #append(tags: string[]): Promise<number | undefined> {
    const store = this.#store;
    const { native, writes } = store;
    const newest = tags.slice(-LONGEST / LINE);
    const linesAt = (number: number): string => newest.map((tag) => lineFor(number, tag)).join('');
    if (native !== undefined) {
      return (await writes.run(() => native.append(this.#key, linesAt(0), LONGEST))) ? 0 : undefined;
    }
    const journal = await this.#read().catch(() => undefined);
    if (journal === '') return undefined;
    const number = Math.max(journal === undefined ? 0 : numberOf(journal) + 1, Date.now());
    try {
      await store.set(this.#key, ((journal ?? '') + linesAt(number)).slice(-LONGEST), TTL);
    } catch {
      // A store that is full still deletes, and a load that finds no journal trusts nothing.
      await store.delete(this.#key);
    }
    return number;
  }

  async #make(): Promise<string> {
    const line = lineFor(Date.now(), '');
    await this.#store.set(this.#key, line, TTL);
    // Another process may have made one at the same time. The last write stands.
    return (await this.#read()).slice(-LINE) || line;
  }

  async #read(): Promise<string> {
    const text: unknown = await this.#store.get(this.#key);
    return typeof text === 'string' && JOURNAL.test(text) ? text : '';
  }
}
