import type { Troubles } from '@onefold/core/internal';
import {
  type Fleet,
  Guard,
  KeyQueue,
  NoAnswerError,
  type Protocol,
  plainProtocol,
  type Shelf,
  TICKET_TTL,
} from '@onefold/fleet/internal';
import { escapePrefix, wireKey } from '@onefold/input/internal';
import { randomToken } from '@onefold/support/internal';
import { StoreMarkers } from '../tags/store-markers.ts';
import { Disowned } from './disowned.ts';
import { type KeyvLike, keyvStore } from './keyv-store.ts';
import { type NativeStore, nativeStore } from './native-store.ts';
import { type CacheStore, cannotClear } from './store.ts';
import { LONGEST_TTL, withTtlCeiling } from './ttl-ceiling.ts';

const NAME_TTL = 7 * 86_400_000;

/** What a store holds for a cache besides entries and tags. */
type RecordKind = 'epoch' | 'rest';

const localNames = new WeakMap<object, string>();

export interface StoreSettings {
  readonly store: CacheStore | KeyvLike;
  readonly namespace: string;
  readonly timeout: number;
  readonly tagTtl: number;
  /** The longest that an entry is kept, as far as the options say. */
  readonly longestLife: number;
}

/** One cache's use of a store: its keys, its time limit, and the order of writes and deletes per key. */
export class StoreClient implements Shelf {
  readonly kind = 'store';
  /** Reads have a breaker of their own: a store that cannot write may still answer hits. */
  readonly reads: Guard;
  readonly tagTtl: number;
  readonly markers: StoreMarkers;
  readonly epoch: (() => Promise<string>) | undefined;
  readonly #writes: Guard;
  readonly #store: CacheStore;
  readonly #troubles: Troubles;
  readonly #given: object;
  readonly #native: NativeStore | undefined;
  readonly #prefix: string;
  readonly #writing = new KeyQueue();
  readonly #erasing = new KeyQueue();
  readonly #disowned: Disowned;

  constructor({ store, namespace, timeout, tagTtl, longestLife }: StoreSettings, troubles: Troubles) {
    this.#prefix = wireKey(escapePrefix(namespace));
    this.#troubles = troubles;
    this.#disowned = new Disowned(troubles);
    this.#native = nativeStore.get(store);
    this.#store = this.#native
      ? (store as CacheStore)
      : withTtlCeiling(keyvStore(store), `${this.#prefix}%ttl`, troubles);
    const connection = this.#native?.connection ?? store;
    this.reads = new Guard('The store', timeout, connection);
    this.#writes = new Guard('The store', timeout, connection);
    this.tagTtl = Math.min(tagTtl, LONGEST_TTL);
    this.epoch = this.#store.deletePrefix && (async () => (await this.readRecord('epoch', '')) ?? '');
    this.#given = store;
    this.markers = new StoreMarkers({
      store: this.#store,
      native: this.#native,
      reads: this.reads,
      writes: this.#writes,
      prefix: this.#prefix,
      markerTtl: this.tagTtl,
      // Entries end with their generation, and a plain store cannot prolong one safely.
      generationTtl: Math.min(this.tagTtl, Math.ceil(TICKET_TTL + 10 * longestLife)),
      report: (error) => troubles.report('store', undefined, error),
    });
  }

  /** Made on first use: a Worker gets no random numbers at start-up. */
  get localName(): string {
    const name = localNames.get(this.#given) ?? randomToken();
    localNames.set(this.#given, name);
    return name;
  }

  get hasTickets(): boolean {
    return this.#store.tickets !== undefined;
  }

  /** A store that refuses writes, as a full one does, is reachable. */
  get reachable(): boolean {
    const { reads } = this;
    return (
      Math.max(reads.failedAt, this.#writes.silentAt) <= Math.max(reads.succeededAt, this.#writes.succeededAt)
    );
  }

  async probe(): Promise<void> {
    await this.readRecord('epoch', '');
  }

  protocolWith(fleet: Fleet | undefined): Protocol {
    const leases = fleet?.leases;
    const disown = (key: string): void => this.disown(key);
    return (
      this.#native?.protocol({ leases, markers: this.markers, guard: this.#writes, disown }) ??
      plainProtocol({ leases, shelf: this, markers: this.markers })
    );
  }

  storeKey(key: string): string {
    return `${this.#prefix}:${wireKey(key)}`;
  }

  admitsWrites(): boolean {
    return this.#writes.admits();
  }

  async read(key: string): Promise<string | undefined> {
    const text = (await this.reads.run(() => this.#store.get(key))) ?? undefined;
    const owned = text !== undefined && this.owns(key, text);
    if (this.#disowned.owesDeletes && this.#writes.admits()) this.#payDeletes();
    return owned ? text : undefined;
  }

  owns(key: string, text: string): boolean {
    return !this.#disowned.has(key, text);
  }

  async takeTicket(key: string, exclusive: boolean): Promise<string | undefined> {
    return this.#writes.run(() => this.#store.tickets?.take(key, TICKET_TTL, exclusive));
  }

  async discardTicket(key: string, ticket: string): Promise<void> {
    await this.#writes.run(() => this.#store.tickets?.discard(key, ticket));
  }

  /** Waits for the key's earlier write first. */
  write(
    key: string,
    text: string,
    ttl: number,
    ticket: string | undefined,
    allowed: () => boolean,
  ): Promise<boolean> {
    const send = async (): Promise<boolean> =>
      !this.#erasing.endOf(key) && allowed() && this.#send(key, text, ttl, ticket);
    // A write whose request has ended may still land, after an invalidation.
    return this.#writing.run(key, send, () => this.#disowned.add(key, text));
  }

  /** Deletes after any write that is under way, and turns down those that come meanwhile. */
  async erase(key: string): Promise<void> {
    const remove = (): Promise<unknown> => this.#writes.run(() => this.#store.delete(key));
    await this.#erasing.add(key, Promise.resolve(this.#writing.endOf(key)).then(remove));
  }

  disown(key: string): void {
    this.#disowned.add(key);
  }

  overwritten(key: string): void {
    this.#disowned.overwritten(key);
  }

  async readRecord(kind: RecordKind, key: string): Promise<string | undefined> {
    return (await this.reads.run(() => this.#store.get(this.#recordKey(kind, key)))) ?? undefined;
  }

  async writeRecord(kind: RecordKind, key: string, text: string, ttl: number): Promise<void> {
    await this.#writes.run(() => this.#store.set(this.#recordKey(kind, key), text, ttl));
  }

  /** The epoch goes first, so that no running load can write behind the sweep. */
  async clear(): Promise<void> {
    const store = this.#store;
    if (store.deletePrefix === undefined)
      throw cannotClear('the store has no way to list its keys (deletePrefix)');
    const sweep = async (): Promise<unknown> => store.deletePrefix?.(`${this.#prefix}:`);
    const turnEpoch = (): Promise<void> => this.writeRecord('epoch', '', randomToken(), TICKET_TTL * 24);
    await this.#writing.all();
    await turnEpoch().catch(async (error) => {
      if (error instanceof NoAnswerError) throw error;
      // A store that is full has room after this.
      await sweep();
      await turnEpoch().catch((refusal) => {
        // If it is still full, it takes no load's write either.
        this.#troubles.report('store', undefined, refusal);
        return this.#writes.run(() => store.delete(this.#recordKey('epoch', '')));
      });
    });
    await sweep();
  }

  #recordKey(kind: RecordKind, key: string): string {
    return `${this.#prefix}%${kind}:${wireKey(key)}`;
  }

  async sharedName(create: boolean): Promise<string | undefined> {
    const key = `${this.#prefix}%name`;
    const name = await this.reads.run(() => this.#store.get(key));
    if (typeof name === 'string' || !create) return name ?? undefined;
    const made = randomToken();
    await this.#writes.run(() => this.#store.set(key, made, NAME_TTL));
    return made;
  }

  /** The store answers again. What made these owed has been reported. */
  #payDeletes(): void {
    for (const key of this.#disowned.takeOwed()) {
      this.#writes
        .run(() => this.#store.delete(key))
        .then(
          () => this.#disowned.paid(key),
          () => this.#disowned.add(key),
        );
    }
  }

  async #send(key: string, text: string, ttl: number, ticket: string | undefined): Promise<boolean> {
    const { tickets } = this.#store;
    if (tickets && ticket !== undefined)
      return this.#writes.run(() => tickets.redeem(key, ticket, text, ttl));
    const landing = (async () => this.#store.set(key, text, ttl))();
    try {
      await this.#writes.run(() => landing);
      return true;
    } catch (error) {
      if (!(error instanceof NoAnswerError)) throw error;
      // It may land after an invalidation.
      this.#disowned.add(key, text);
      landing
        .then(() => this.#store.delete(key))
        .then(
          () => this.#disowned.paid(key),
          () => {},
        );
      throw error;
    }
  }
}
