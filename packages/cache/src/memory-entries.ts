import type { Target } from '@onefold/core/internal';
import { LRUCache } from 'lru-cache';
import type { Entry } from './cache-layer.ts';

export interface MemoryEntry extends Entry {
  /** The value as a settled promise, made on the first hit so that later ones allocate nothing. */
  promise: Promise<unknown> | undefined;
  /** The count of promotions when this entry last went to the front of the eviction order. */
  promotedAt: number;
}

/**
 * A bounded set of entries, found by key or by tag. An entry in the youngest quarter of the cache is far
 * from eviction, so a hit on it leaves the order alone, and costs one Map lookup.
 */
export class MemoryEntries {
  readonly #byKey = new Map<string, MemoryEntry>();
  readonly #keysByTag = new Map<string, Set<string>>();
  readonly #order: LRUCache<string, MemoryEntry>;
  #promotions = 0;
  /** A quarter of the fewest entries at which eviction can begin. */
  #youngest: number;

  constructor(max: number, maxSize: number | undefined) {
    this.#order = new LRUCache({ max, maxSize, dispose: (entry, key) => this.#unindex(key, entry) });
    this.#youngest = Math.floor(max / 4);
  }

  get(key: string): MemoryEntry | undefined {
    const entry = this.#byKey.get(key);
    if (entry !== undefined && this.#promotions - entry.promotedAt >= this.#youngest) {
      entry.promotedAt = ++this.#promotions;
      this.#order.get(key);
    }
    return entry;
  }

  /** `size` is given if there is a `maxSize`, and is within it. */
  set(key: string, { value, tags, refreshAt, freshUntil, keepUntil }: Entry, size: number | undefined): void {
    const promotedAt = ++this.#promotions;
    const entry = { value, tags, refreshAt, freshUntil, keepUntil, promise: undefined, promotedAt };
    this.#order.set(key, entry, { size });
    this.#byKey.set(key, entry);
    if (size !== undefined) this.#youngest = Math.floor(this.#byKey.size / 4);
    for (const tag of tags ?? []) {
      this.#keysByTag.set(tag, (this.#keysByTag.get(tag) ?? new Set<string>()).add(key));
    }
  }

  delete(key: string): void {
    this.#order.delete(key);
  }

  drop(target: Target): void {
    if (target.type === 'all') this.#order.clear();
    else if (target.type === 'key') this.delete(target.key);
    else for (const key of this.#keysByTag.get(target.tag) ?? []) this.delete(key);
  }

  #unindex(key: string, { tags }: MemoryEntry): void {
    this.#byKey.delete(key);
    for (const tag of tags ?? []) {
      const keys = this.#keysByTag.get(tag);
      if (keys?.delete(key) && keys.size === 0) this.#keysByTag.delete(tag);
    }
  }
}
