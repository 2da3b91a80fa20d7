// What a memory cache holds: entries in an lru-cache, found by key, by tag, or by when they expire.

import type { TagRule, Target } from '@onefold/core/internal';
import { copyString } from '@onefold/support/internal';
import { estimateSize } from '@onefold/values/internal';
import { LRUCache } from 'lru-cache';
import type { Entry } from '../cache-layer.ts';
import { type Expiring, ExpiryIndex } from './expiry-index.ts';
import { SweepTimer } from './sweep-timer.ts';

/** More than one, so that calls alone free entries faster than they add them. */
const FREED_PER_CALL = 8;
/** About a millisecond of work. */
const FREED_PER_SWEEP = 2000;
/** In bytes: the record, its deadlines, its promise and its slots in the lru-cache. */
const ENTRY_SIZE = 264;
/** A tag's place in the index, when no other entry has it. */
const TAG_SIZE = 220;

export interface MemoryEntry extends Entry, Expiring<MemoryEntry> {
  readonly key: string;
  /** The rules of the wrap that stored it, whose tags it is known to have. */
  readonly taggedBy: readonly TagRule[] | undefined;
  /** The value as a settled promise, made on the first hit so that later ones allocate nothing. */
  promise: Promise<unknown> | undefined;
}

export function sizeOfEntry(key: string, { value, tags = [] }: Entry): number {
  const own = tags.reduce((sum, tag) => sum + TAG_SIZE + estimateSize(tag), ENTRY_SIZE + estimateSize(key));
  return own + estimateSize(value);
}

export class MemoryEntries {
  /** For reading. */
  byKey: LRUCache<string, MemoryEntry>;
  readonly #keysByTag = new Map<string, Set<string>>();
  readonly #expiries = new ExpiryIndex<MemoryEntry>();
  readonly #timer = new SweepTimer(this);
  readonly #max: number;

  constructor(max: number, maxSize: number = Number.MAX_SAFE_INTEGER) {
    this.#max = max;
    this.byKey = this.#newLru(maxSize);
  }

  /** `size` is a whole number from 1 to `maxSize`. */
  set(key: string, given: Entry, size: number, now: number, taggedBy?: readonly TagRule[]): void {
    const { value, tags, refreshAt, freshUntil, keepUntil } = given;
    this.freeExpired(now);
    if (this.byKey.size >= this.#max && !this.byKey.has(key)) this.byKey.pop();
    const entry: MemoryEntry = {
      value,
      tags: tags?.map(copyString),
      refreshAt,
      freshUntil,
      keepUntil,
      taggedBy,
      promise: undefined,
      key: copyString(key),
      before: undefined,
      after: undefined,
    };
    this.byKey.set(entry.key, entry, { size });
    this.#expiries.add(entry);
    this.#timer.wakeBy(this.#expiries.dueAt, now);
    for (const tag of entry.tags ?? []) {
      this.#keysByTag.set(tag, (this.#keysByTag.get(tag) ?? new Set<string>()).add(entry.key));
    }
  }

  delete(key: string): void {
    // An empty lru-cache keeps the slots that it has had, and wipes them all each time that it is emptied.
    if (this.byKey.delete(key) && this.byKey.size === 0) this.#clear();
  }

  drop(target: Target): void {
    if (target.type === 'all') this.#clear();
    else if (target.type === 'key') this.delete(target.key);
    else for (const key of this.#keysByTag.get(target.tag) ?? []) this.delete(key);
  }

  /** Calls do a share of the sweeping, since no timer fires in a thread that blocks. */
  freeExpired(now: number, most: number = FREED_PER_CALL): void {
    for (let freed = 0; freed < most; freed++) {
      const entry = this.#expiries.expired(now);
      if (entry === undefined) return;
      this.delete(entry.key);
    }
  }

  sweep(): void {
    const now = Date.now();
    this.freeExpired(now, FREED_PER_SWEEP);
    this.#timer.wakeBy(this.#expiries.dueAt, now);
  }

  /** lru-cache is not given `max`, since it would allocate that many slots at once. */
  #newLru(maxSize: number): LRUCache<string, MemoryEntry> {
    return new LRUCache({ maxSize, dispose: (entry) => this.#unindex(entry) });
  }

  /** lru-cache's own `clear` would visit every entry. */
  #clear(): void {
    this.byKey = this.#newLru(this.byKey.maxSize);
    this.#keysByTag.clear();
    this.#expiries.clear();
    this.#timer.stop();
  }

  #unindex(entry: MemoryEntry): void {
    this.#expiries.remove(entry);
    for (const tag of entry.tags ?? []) {
      const keys = this.#keysByTag.get(tag);
      if (keys?.delete(entry.key) && keys.size === 0) this.#keysByTag.delete(tag);
    }
  }
}
