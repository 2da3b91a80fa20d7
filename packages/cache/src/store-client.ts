import { escapePrefix, Guard, NoAnswerError, randomToken, wireKey } from '@onefold/core/internal';
import type { TagMarks } from './entry-format.ts';
import type { CacheStore } from './store.ts';

/** Longer than any load that is worth storing. Only a process that died leaves a ticket to expire. */
const TICKET_TTL = 3_600_000;
const MAX_DISOWNED = 100;

/** One cache's use of a store: its keys, its time limit, and the order of writes and deletes per key. */
export class StoreClient {
  readonly guard: Guard;
  readonly tagTtl: number;
  readonly #store: CacheStore;
  readonly #prefix: string;
  /** The write of each key that is under way. These promises never reject. */
  readonly #writing = new Map<string, Promise<unknown>>();
  readonly #erasing = new Map<string, number>();
  /** Writes that timed out. They may land after an invalidation, so they are never served here. */
  readonly #disowned = new Set<string>();

  constructor(store: CacheStore, namespace: string, timeout: number, tagTtl: number) {
    this.#store = store;
    this.#prefix = wireKey(escapePrefix(namespace));
    this.guard = new Guard('The store', timeout);
    this.tagTtl = tagTtl;
  }

  get hasTickets(): boolean {
    return this.#store.tickets !== undefined;
  }

  storeKey(key: string): string {
    return `${this.#prefix}:${wireKey(key)}`;
  }

  read(key: string): Promise<string | null | undefined> {
    return this.guard.run(() => this.#store.get(this.storeKey(key)));
  }

  isDisowned(text: string): boolean {
    return this.#disowned.size > 0 && this.#disowned.has(text);
  }

  /** Undefined if the store has no tickets. */
  async takeTicket(key: string, exclusive: boolean): Promise<string | undefined> {
    const { tickets } = this.#store;
    return tickets && this.guard.run(() => tickets.take(this.storeKey(key), TICKET_TTL, exclusive));
  }

  async discardTicket(key: string, ticket: string): Promise<void> {
    await this.guard.run(() => this.#store.tickets?.discard(this.storeKey(key), ticket));
  }

  /** Waits for the key's earlier write, then asks `allowed` in the same tick as it sends. False if refused. */
  async write(
    key: string,
    text: string,
    ttl: number,
    ticket: string | undefined,
    allowed: () => boolean,
  ): Promise<boolean> {
    while (this.#writing.has(key)) await this.#writing.get(key);
    if (this.#erasing.has(key) || !allowed()) return false;
    const written = this.#send(this.storeKey(key), text, ttl, ticket);
    const done = (): boolean => this.#writing.delete(key);
    this.#writing.set(key, written.then(done, done));
    return written;
  }

  /** Deletes after any write that is under way. `onDone` runs before another write can be sent. */
  async erase(key: string, onDone?: () => void): Promise<void> {
    this.#erasing.set(key, (this.#erasing.get(key) ?? 0) + 1);
    try {
      await this.#writing.get(key);
      await this.guard.run(() => this.#store.delete(this.storeKey(key)));
    } finally {
      const others = (this.#erasing.get(key) as number) - 1;
      if (others === 0) this.#erasing.delete(key);
      else this.#erasing.set(key, others);
      onDone?.();
    }
  }

  readMarks(tags: readonly string[]): Promise<TagMarks> {
    const readMark = async (tag: string): Promise<[string, string]> => {
      const marker = await this.#store.get(this.#tagKey(tag));
      return [tag, String(marker ?? '')];
    };
    return this.guard.run(() => Promise.all(tags.map(readMark)));
  }

  /** An absent marker passes: one written after the entry's load began would outlive the entry. */
  async marksHold(marks: TagMarks): Promise<boolean> {
    if (marks.length === 0) return true;
    const current = await this.readMarks(marks.map(([tag]) => tag));
    return current.every(([, marker], index) => marker === '' || marker === marks[index]?.[1]);
  }

  async markTag(tag: string): Promise<void> {
    await this.guard.run(() => this.#store.set(this.#tagKey(tag), randomToken(), this.tagTtl));
  }

  // An escaped namespace holds no "%t", so no entry can have this key.
  #tagKey(tag: string): string {
    return `${this.#prefix}%tag:${wireKey(tag)}`;
  }

  async #send(storeKey: string, text: string, ttl: number, ticket: string | undefined): Promise<boolean> {
    const { tickets } = this.#store;
    if (tickets && ticket !== undefined)
      return this.guard.run(() => tickets.redeem(storeKey, ticket, text, ttl));
    const landing = (async () => this.#store.set(storeKey, text, ttl))();
    try {
      await this.guard.run(() => landing);
      return true;
    } catch (error) {
      if (error instanceof NoAnswerError) this.#disown(storeKey, text, landing);
      throw error;
    }
  }

  #disown(storeKey: string, text: string, landing: Promise<unknown>): void {
    if (this.#disowned.size >= MAX_DISOWNED)
      this.#disowned.delete(this.#disowned.values().next().value as string);
    this.#disowned.add(text);
    // The timeout has been reported. If the clean-up fails too, the text stays disowned.
    landing
      .then(() => this.#store.delete(storeKey))
      .then(
        () => this.#disowned.delete(text),
        () => {},
      );
  }
}
