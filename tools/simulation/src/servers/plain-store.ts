import type { CacheStore, StoreTickets } from '../../../../src/index.ts';
import type { Link } from '../world/link.ts';
import type { Random } from '../world/random.ts';
import { Keyspace } from './keyspace.ts';

/** A store that keeps the contracts of `CacheStore` and `StoreTickets`, and no more. */
export class PlainStore {
  readonly #entries = new Keyspace<string>();
  /** The valid tickets of a key, oldest first. None lives long enough to expire. */
  readonly #tickets = new Keyspace<string[]>();
  readonly #isFull: () => boolean;
  #issued = 0;

  constructor(isFull: () => boolean) {
    this.#isFull = isFull;
  }

  evict(random: Random): void {
    this.#entries.evict(random);
    this.#tickets.evict(random);
  }

  client(link: Link, withTickets: boolean): CacheStore {
    return {
      get: (key) => link.request(['get', key], () => this.#entries.get(key)),
      set: (key, value, ttl) =>
        this.#write(link, ['set', key, value], () => this.#entries.set(key, value, ttl)),
      delete: (key) =>
        link.request(['delete', key], () => {
          this.#tickets.delete(key);
          this.#entries.delete(key);
        }),
      deletePrefix: (prefix) => this.#deletePrefix(link, prefix),
      tickets: withTickets ? this.#ticketClient(link) : undefined,
    };
  }

  /** It lists and then deletes, so a key that is written between the two stays. */
  async #deletePrefix(link: Link, prefix: string): Promise<void> {
    for (const records of [this.#tickets, this.#entries]) {
      const keys = await link.request(['list', prefix], () =>
        records.keys().filter((key) => key.startsWith(prefix)),
      );
      await link.request(['delete', ...keys], () => keys.map((key) => records.delete(key)));
    }
  }

  #ticketClient(link: Link): StoreTickets {
    const valid = (key: string): string[] => this.#tickets.get(key) ?? [];
    return {
      take: (key, _ttl, exclusive) =>
        this.#write(link, ['take', key, exclusive], () => {
          const ticket = `ticket${++this.#issued}`;
          this.#tickets.set(key, exclusive ? [ticket] : [...valid(key), ticket]);
          return ticket;
        }),
      redeem: (key, ticket, value, ttl) =>
        this.#write(link, ['redeem', key, ticket, value], () => {
          const rank = valid(key).indexOf(ticket);
          if (rank === -1) return false;
          this.#tickets.set(key, valid(key).slice(rank + 1));
          this.#entries.set(key, value, ttl);
          return true;
        }),
      discard: (key, ticket) =>
        link.request(['discard', key, ticket], () => {
          const others = valid(key).filter((other) => other !== ticket);
          this.#tickets.set(key, others);
        }),
    };
  }

  #write<T>(link: Link, command: unknown[], write: () => T): Promise<T> {
    return link.request(command, () => {
      if (this.#isFull()) throw new Error('The store is full');
      return write();
    });
  }
}
