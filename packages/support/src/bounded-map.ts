// A map of notes by key, of which the least recently used make room.

import { LRUCache } from 'lru-cache';
import { copyString } from './copy-string.ts';

/** It allocates nothing in advance. If losing a note can cost more than a load, tell the user in `onOverflow`. */
export class BoundedMap<Value extends {}> extends LRUCache<string, Value> {
  /** `onOverflow` hears of each note that had to go. */
  constructor(most: number, onOverflow?: (value: Value, key: string) => void) {
    super({
      maxSize: most,
      sizeCalculation: () => 1,
      dispose: (value, key, reason) => reason === 'evict' && onOverflow?.(value, key),
    });
  }

  /** A value of undefined deletes the key. */
  override set(key: string, value: Value | undefined): this {
    return super.set(copyString(key), value);
  }
}
