// Remembers the deletes that a store has not confirmed.

import type { Troubles } from '@onefold/core/internal';
import { BoundedMap, copyString } from '@onefold/support/internal';
import type { GuardedStore } from './guarded-store.ts';

const MAX_KEYS = 10_000;

/** Entries that this process knows to be outdated, and has not been able to delete. They are never served here. */
export class PendingDeletes {
  /** The text that is distrusted, or true for whatever the key holds. */
  readonly #byKey: BoundedMap<string | true>;
  /** Keys whose delete is owed, and is not under way. */
  readonly #owed = new Set<string>();

  constructor(troubles: Troubles) {
    this.#byKey = new BoundedMap(MAX_KEYS, (_text, key) => {
      this.#owed.delete(key);
      const message = `More than ${MAX_KEYS} outdated entries could not be deleted from the store, so some may be served again; call clear() once it answers`;
      troubles.advise('store', 'too many pending deletes', key, message);
    });
  }

  has(key: string, text: string): boolean {
    const distrusted = this.#byKey.get(key);
    return distrusted === true || distrusted === text;
  }

  /** Without `text`, the key's delete is owed. */
  add(given: string, text?: string): void {
    const key = copyString(given);
    // After a second unconfirmed write we do not know which landed, so distrust any value of this key.
    this.#byKey.set(key, text === undefined || this.#byKey.has(key) ? true : text);
    if (this.#byKey.get(key) === true) this.#owed.add(key);
  }

  /** Call it when the store has answered again. What made these deletes owed has been reported. */
  retryDeletes(store: GuardedStore): void {
    if (this.#owed.size === 0 || !store.writes.admits()) return;
    for (const key of this.#owed)
      store.delete(key).then(
        () => this.deleted(key),
        () => this.add(key),
      );
    this.#owed.clear();
  }

  /** The key has been written anew, so a delete that has not been sent is no longer owed. */
  overwritten(key: string): void {
    if (this.#owed.delete(key)) this.#byKey.delete(key);
  }

  /** A delete has landed. It does not cover what was distrusted after it was sent. */
  deleted(key: string): void {
    if (!this.#owed.has(key)) this.#byKey.delete(key);
  }
}
