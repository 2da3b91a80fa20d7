// One cache's entries in a store: their keys, and the order of writes and deletes for each.

import type { Troubles } from '@onefold/core/internal';
import {
  type Fleet,
  KeyQueue,
  NoAnswerError,
  plainProtocol,
  type StoreAdapter,
} from '@onefold/fleet/internal';
import { type Protocol, TICKET_TTL } from '@onefold/fleet/protocol';
import { wireKey } from '@onefold/input/internal';
import { doNothing, randomToken } from '@onefold/support/internal';
import { TagRecords } from '../tags/tag-records.ts';
import type { DistributedCacheOptions } from './distributed-options.ts';
import { GuardedStore } from './guarded-store.ts';
import { PendingDeletes } from './pending-deletes.ts';
import { cannotClear } from './store.ts';

const NAME_TTL = 7 * 86_400_000;

const localNames = new WeakMap<object, string>();

export class StoreClient extends GuardedStore implements StoreAdapter {
  readonly tagStore: TagRecords;
  readonly pendingDeletes: PendingDeletes;
  readonly epoch: (() => Promise<string>) | undefined;
  readonly #given: object;
  readonly #writing = new KeyQueue();
  readonly #erasing = new KeyQueue();

  /** `longestLife` is the longest that an entry is kept, as far as the options say. */
  constructor(options: DistributedCacheOptions, troubles: Troubles, longestLife: number) {
    super(options, troubles);
    this.tagStore = new TagRecords(this, longestLife);
    this.pendingDeletes = new PendingDeletes(troubles);
    this.epoch = this.store.deletePrefix && (async () => (await this.get(this.recordKey('epoch', ''))) ?? '');
    this.#given = options.store;
  }

  /** Made on first use: a Worker gets no random numbers at start-up. */
  get localName(): string {
    const name = localNames.get(this.#given) ?? randomToken();
    localNames.set(this.#given, name);
    return name;
  }

  get hasTickets(): boolean {
    return this.store.tickets !== undefined;
  }

  async probe(): Promise<void> {
    await this.get(this.recordKey('epoch', ''));
  }

  protocolWith(fleet: Fleet | undefined): Protocol {
    const parts = {
      leases: fleet?.leases,
      tagStore: this.tagStore,
      guard: this.writes,
      deleteLater: this.deleteLater,
    };
    return this.native?.protocol(parts) ?? plainProtocol({ ...parts, adapter: this });
  }

  storeKey(key: string): string {
    return `${this.prefix}:${wireKey(key)}`;
  }

  async read(key: string): Promise<string | undefined> {
    const text = await this.get(key);
    const trusted = text !== undefined && !this.pendingDeletes.has(key, text);
    this.pendingDeletes.retryDeletes(this);
    return trusted ? text : undefined;
  }

  async takeTicket(key: string, exclusive: boolean): Promise<string | undefined> {
    return this.writes.run(() => this.store.tickets?.take(key, TICKET_TTL, exclusive));
  }

  async discardTicket(key: string, ticket: string): Promise<void> {
    await this.writes.run(() => this.store.tickets?.discard(key, ticket));
  }

  /** Waits for the key's earlier write first. */
  write(key: string, text: string, ttl: number, allowed: () => boolean, ticket?: string): Promise<boolean> {
    const send = async (): Promise<boolean> =>
      !this.#erasing.endOf(key) && allowed() && this.#send(key, text, ttl, ticket);
    // A write whose request has ended may still land, after an invalidation.
    return this.#writing.run(key, send, () => this.pendingDeletes.add(key, text));
  }

  /** Deletes after any write that is under way, and turns down those that come meanwhile. */
  async erase(key: string): Promise<void> {
    await this.#erasing.add(
      key,
      Promise.resolve(this.#writing.endOf(key)).then(() => this.delete(key)),
    );
  }

  readonly deleteLater = (key: string): void => this.pendingDeletes.add(key);

  /** The epoch goes first, so that no running load can write behind the sweep. */
  async clear(): Promise<void> {
    const { store } = this;
    if (store.deletePrefix === undefined)
      throw cannotClear('the store has no way to list its keys (deletePrefix)');
    const epochKey = this.recordKey('epoch', '');
    const sweep = async (): Promise<unknown> => store.deletePrefix?.(`${this.prefix}:`);
    const turnEpoch = (): Promise<unknown> => this.set(epochKey, randomToken(), TICKET_TTL * 24);
    await this.#writing.all();
    await turnEpoch().catch(async (error) => {
      if (error instanceof NoAnswerError) throw error;
      // A store that is full has room after this. If it is still full, it takes no load's write either.
      await sweep();
      await turnEpoch().catch((refusal) => this.report(refusal) ?? this.delete(epochKey));
    });
    await sweep();
  }

  async sharedName(create: boolean): Promise<string | undefined> {
    const key = `${this.prefix}%name`;
    const name = await this.get(key);
    if (typeof name === 'string' || !create) return name;
    const made = randomToken();
    await this.set(key, made, NAME_TTL);
    return made;
  }

  async #send(key: string, text: string, ttl: number, ticket: string | undefined): Promise<boolean> {
    const { store, pendingDeletes } = this;
    const { tickets } = store;
    if (tickets && ticket !== undefined) return this.writes.run(() => tickets.redeem(key, ticket, text, ttl));
    const landing = (async () => store.set(key, text, ttl))();
    try {
      await this.writes.run(() => landing);
      return true;
    } catch (error) {
      if (!(error instanceof NoAnswerError)) throw error;
      // It may land after an invalidation.
      pendingDeletes.add(key, text);
      landing.then(() => store.delete(key)).then(() => pendingDeletes.deleted(key), doNothing);
      throw error;
    }
  }
}
