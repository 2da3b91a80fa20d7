// What a cache lends to the plain protocol, which knows nothing of caches.

import type { ServerTimeout } from '../server/server-timeout.ts';

/** A cache's store, as the plain protocol uses it. Each method rejects if the store fails. */
export interface StoreAdapter {
  readonly hasTickets: boolean;
  readonly writes: ServerTimeout;
  read(key: string): Promise<string | undefined>;
  takeTicket(key: string, exclusive: boolean): Promise<string | undefined>;
  discardTicket(key: string, ticket: string): Promise<void>;
  /** Asks `allowed` in the same tick as it sends. False if that, or the ticket, refused. */
  write(key: string, text: string, ttl: number, allowed: () => boolean, ticket?: string): Promise<boolean>;
  erase(key: string): Promise<void>;
  /** A token that every `clear` changes. Undefined for a store that cannot be cleared. */
  readonly epoch: (() => Promise<string>) | undefined;
  /** The entry is outdated, and could not be deleted. */
  deleteLater(key: string): void;
  /** A name for this store that holds in this process. */
  readonly localName: string;
  /** The name that the store keeps for itself, which all processes see. */
  sharedName(create: boolean): Promise<string | undefined>;
}
