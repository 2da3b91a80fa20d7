// Collections whose entries are soon deleted, as those of running loads are.

/** A prime, so that each of the collections that take turns here gets its copy. */
const RENEW_EVERY = 2039;
let additions = 0;

/**
 * Call it before adding an entry; now and then it gives a copy. V8 rebuilds a table as entries come and go. Once one is
 * in the old generation so are its successors, and each keeps what it held until a full collection.
 */
export function renewed<Table extends Set<unknown> | Map<unknown, unknown>>(table: Table): Table {
  if (++additions % RENEW_EVERY !== 0 || table.size > RENEW_EVERY) return table;
  return (table instanceof Set ? new Set(table) : new Map(table)) as Table;
}

/** The newest entry is kept beside the Map, which V8 rebuilds each time that it is emptied. */
export class BriefMap<Value extends { readonly key: string }> {
  #newest: Value | undefined;
  #older = new Map<string, Value>();

  get size(): number {
    return this.#older.size + (this.#newest === undefined ? 0 : 1);
  }

  get(key: string): Value | undefined {
    return this.#newest?.key === key ? this.#newest : this.#older.get(key);
  }

  /** Its key must not be in use. */
  add(value: Value): void {
    if (this.#newest !== undefined) this.#older = renewed(this.#older).set(this.#newest.key, this.#newest);
    this.#newest = value;
  }

  delete(key: string): void {
    if (this.#newest?.key === key) this.#newest = undefined;
    else this.#older.delete(key);
  }

  values(): Value[] {
    return [...this.#older.values(), ...(this.#newest === undefined ? [] : [this.#newest])];
  }
}
