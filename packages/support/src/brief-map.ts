// A map for entries that are soon deleted, as those of running loads are.

const RENEW_EVERY = 2048;

/**
 * The newest entry is kept beside the Map, which V8 rebuilds each time that it is emptied. The Map is copied now and
 * then: once its table is in the old generation so are its successors, and each keeps what it held until a full collection.
 */
export class BriefMap<Value extends { readonly key: string }> {
  #newest: Value | undefined;
  #older = new Map<string, Value>();
  /** The key that was last missed. Whoever adds one asks for it more than once first. */
  #absent: string | undefined;
  #moves = 0;

  get size(): number {
    return this.#older.size + (this.#newest === undefined ? 0 : 1);
  }

  get(key: string): Value | undefined {
    if (this.#newest?.key === key) return this.#newest;
    const value = key === this.#absent ? undefined : this.#older.get(key);
    if (value === undefined) this.#absent = key;
    return value;
  }

  /** Its key must not be in use. */
  add(value: Value): void {
    if (this.#newest !== undefined) this.#older.set(this.#newest.key, this.#newest);
    if (++this.#moves % RENEW_EVERY === 0 && this.#older.size < RENEW_EVERY)
      this.#older = new Map(this.#older);
    this.#newest = value;
    this.#absent = undefined;
  }

  delete(key: string): void {
    if (this.#newest?.key === key) this.#newest = undefined;
    else this.#older.delete(key);
  }

  values(): Value[] {
    return [...this.#older.values(), ...(this.#newest === undefined ? [] : [this.#newest])];
  }
}
