import type { Target } from '@onefold/core/internal';
import { LRUCache } from 'lru-cache';
import type { Entry } from './cache-layer.ts';

export interface MemoryEntry extends Entry {
  /** The value as a settled promise, made on the first hit so that later ones allocate nothing. */
  promise: Promise<unknown> | undefined;
}

/** A bounded set of entries, found by key or by tag. */
export class MemoryEntries {
  readonly #byKey: LRUCache<string, MemoryEntry>;
  readonly #keysByTag = new Map<string, Set<string>>();

  constructor(max: number, maxSize: number | undefined) {
    this.#byKey = new LRUCache({ max, maxSize, dispose: (entry, key) => this.#unindex(key, entry) });
  }

  get(key: string): MemoryEntry | undefined {
    return this.#byKey.get(key);
  }

  set(key: string, entry: MemoryEntry, size: number | undefined): void {
    this.#byKey.set(key, entry, { size });
    for (const tag of entry.tags ?? []) {
      this.#keysByTag.set(tag, (this.#keysByTag.get(tag) ?? new Set<string>()).add(key));
    }
  }

  delete(key: string): void {
    this.#byKey.delete(key);
  }

  drop(target: Target): void {
    if (target.type === 'all') this.#byKey.clear();
    else if (target.type === 'key') this.delete(target.key);
    else for (const key of this.#keysByTag.get(target.tag) ?? []) this.delete(key);
  }

  #unindex(key: string, { tags }: MemoryEntry): void {
    for (const tag of tags ?? []) {
      const keys = this.#keysByTag.get(tag);
      if (keys?.delete(key) && keys.size === 0) this.#keysByTag.delete(tag);
    }
  }
}
