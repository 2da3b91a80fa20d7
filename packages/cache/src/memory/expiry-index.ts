// Sorts entries by when they end, so that freeing the expired ones needs no search.

/** Entries that end within one period are freed together. */
const PERIOD = 1000;
/** Up to this many periods, finding the earliest is cheaper than waking for each empty one. */
const FEW = 64;

export interface Expiring<T> {
  readonly keepUntil: number;
  /** Its neighbours among the entries of its period. */
  before: T | undefined;
  after: T | undefined;
}

function periodOf({ keepUntil }: Expiring<unknown>): number {
  return Math.ceil(keepUntil / PERIOD);
}

/** Finds expired entries without looking at the others. Adding and removing take constant time. */
export class ExpiryIndex<T extends Expiring<T>> {
  /** One entry of each period, from which the rest are linked. */
  readonly #heads = new Map<number, T>();
  /** No period in use is earlier. */
  #earliest = Infinity;

  /** `expired` finds nothing before this time. */
  get dueAt(): number {
    return this.#earliest * PERIOD;
  }

  add(entry: T): void {
    const period = periodOf(entry);
    const head = this.#heads.get(period);
    if (head === undefined) {
      this.#heads.set(period, entry);
      this.#earliest = Math.min(this.#earliest, period);
      return;
    }
    entry.before = head;
    entry.after = head.after;
    if (head.after !== undefined) head.after.before = entry;
    head.after = entry;
  }

  remove(entry: T): void {
    const { before, after } = entry;
    if (after !== undefined) after.before = before;
    if (before !== undefined) before.after = after;
    else if (after !== undefined) this.#heads.set(periodOf(entry), after);
    else this.#heads.delete(periodOf(entry));
    entry.before = entry.after = undefined;
  }

  /** Any entry whose period has ended. */
  expired(now: number): T | undefined {
    while (this.dueAt <= now) {
      const head = this.#heads.get(this.#earliest);
      if (head !== undefined) return head;
      if (this.#heads.size > FEW + (now - this.dueAt) / PERIOD) this.#earliest++;
      else this.#findEarliest();
    }
    return undefined;
  }

  clear(): void {
    this.#heads.clear();
    this.#earliest = Infinity;
  }

  #findEarliest(): void {
    this.#earliest = Infinity;
    for (const period of this.#heads.keys()) this.#earliest = Math.min(this.#earliest, period);
  }
}
