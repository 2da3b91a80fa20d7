import { copyString } from '@onefold/core/internal';

const MAX_KEYS = 10_000;

/** Entries that this process knows to be outdated, and has not been able to delete. They are never served here. */
export class Disowned {
  /** The text that is disowned, or true for whatever the key holds. */
  readonly #byKey = new Map<string, string | true>();
  /** Keys whose delete is owed, and is not under way. */
  readonly #owed = new Set<string>();

  get owesDeletes(): boolean {
    return this.#owed.size > 0;
  }

  has(key: string, text: string): boolean {
    const disowned = this.#byKey.size === 0 ? undefined : this.#byKey.get(key);
    return disowned === true || disowned === text;
  }

  /** Without `text`, the key's delete is owed. */
  add(given: string, text?: string): void {
    const key = copyString(given);
    if (this.#byKey.size >= MAX_KEYS) this.#forget(this.#byKey.keys().next().value as string);
    // One text cannot stand for two writes.
    this.#byKey.set(key, text === undefined || this.#byKey.has(key) ? true : text);
    if (this.#byKey.get(key) === true) this.#owed.add(key);
  }

  takeOwed(): string[] {
    const keys = [...this.#owed];
    this.#owed.clear();
    return keys;
  }

  /** The key has been written anew, so a delete that has not been sent is no longer owed. */
  overwritten(key: string): void {
    if (this.#owed.delete(key)) this.#byKey.delete(key);
  }

  /** A delete has landed. It does not cover what was disowned after it was sent. */
  paid(key: string): void {
    if (!this.#owed.has(key)) this.#byKey.delete(key);
  }

  #forget(key: string): void {
    this.#byKey.delete(key);
    this.#owed.delete(key);
  }
}
