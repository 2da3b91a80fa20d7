// The contract of a store, which users implement.

/**
 * Shared storage for text. `ttl` is in whole milliseconds. Each method must reject if it could not
 * reach its server; a failure must never look like a miss.
 */
export interface CacheStore {
  get(key: string): Promise<string | null | undefined>;
  set(key: string, value: string, ttl: number): Promise<unknown>;
  delete(key: string): Promise<unknown>;
  /** Deletes every key that begins with `prefix`, and voids their tickets first. Only `clear` needs it. */
  deletePrefix?(prefix: string): Promise<unknown>;
  /** With it, an overtaken load is refused atomically, instead of being written and then deleted. */
  readonly tickets?: StoreTickets | undefined;
}

/**
 * A miss takes a ticket before it loads, and needs it to write. A ticket is void once its key is
 * deleted, a newer exclusive ticket is taken, a newer ticket has written, or its `ttl` has passed.
 * A newer ticket that is not exclusive leaves it valid: otherwise steady misses would void each other for ever.
 */
export interface StoreTickets {
  take(key: string, ttl: number, exclusive: boolean): Promise<string>;
  /** `set` if the ticket is valid, in one atomic step. Either way the ticket is used up. */
  redeem(key: string, ticket: string, value: string, ttl: number): Promise<boolean>;
  /** Gives up a ticket that will not be redeemed. */
  discard(key: string, ticket: string): Promise<void>;
}

export function cannotClear(why: string): TypeError {
  return new TypeError(
    `${why}; give the cache one tag (tags: ['all']), and call invalidateTag('all') instead`,
  );
}
