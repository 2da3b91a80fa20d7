// Keeps a Map whose entries are soon deleted cheap to collect.

const RENEW_EVERY = 2048;

/**
 * Once a Map's table is in V8's old generation so are its successors, and each keeps what it held until a full
 * collection. A copy ends that. `additions` counts the entries that the map has had.
 */
export function renewed<Key, Value>(map: Map<Key, Value>, additions: number): Map<Key, Value> {
  return additions % RENEW_EVERY === 0 && map.size < RENEW_EVERY ? new Map(map) : map;
}
