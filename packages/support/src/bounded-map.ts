// A map of notes by key, of which the least recently used make room.

import { LRUCache } from 'lru-cache';
import { copyString } from './copy-string.ts';

/** Only for notes whose loss costs a load at most. It allocates nothing in advance. */
export class BoundedMap<Value extends {}> extends LRUCache<string, Value> {
  /** `onOverflow` hears of each note that had to go. */
  constructor(most: number, onOverflow?: (value: Value, key: string) => void) {
    super({
      maxSize: most,
      sizeCalculation: () => 1,
      dispose: (value, key, reason) => reason === 'evict' && onOverflow?.(value, key),
    });
  }

  override set(key: string, value: Value): this {
    return super.set(copyString(key), value);
  }
}
