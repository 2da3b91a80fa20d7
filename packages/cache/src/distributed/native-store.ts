// How a store offers a protocol of its own, as `redisStore` does, in place of the plain one.

import type { Leases, ServerTimeout, TagStore } from '@onefold/fleet/internal';
import type { Protocol } from '@onefold/fleet/protocol';
import { type Hidden, hidden } from '@onefold/support/internal';

/** What a cache lends to a store's own protocol. */
export interface ProtocolContext {
  readonly leases: Leases | undefined;
  readonly tagStore: TagStore;
  readonly guard: ServerTimeout;
  /** The entry is outdated, and could not be deleted. */
  deleteLater(key: string): void;
}

/** What one of our own stores can do beyond `CacheStore`. */
export interface NativeStore {
  /** Stores and locks with the same connection wait behind each other's commands. */
  readonly connection: object;
  /** The key's token, made if there is none, and kept for `ttl` at least. Sent twice, it never makes the same one. */
  ensureToken(key: string, ttl: number): Promise<string>;
  /** Gives the key a token that it has never had, and that begins with `stamp`, even on a server that is full. */
  replaceToken(key: string, ttl: number, stamp: string): Promise<void>;
  /** Adds lines to a key that exists, and keeps its last `length` characters. The last line gets a random end. */
  append(key: string, lines: string, length: number): Promise<boolean>;
  /** Undefined unless the lock, if there is one, is on the same connection. */
  protocol(context: ProtocolContext): Protocol | undefined;
}

export const nativeStore: Hidden<NativeStore> = hidden('native store');
