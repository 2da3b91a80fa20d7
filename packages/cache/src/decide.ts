// What a cache does with a result. Both caches ask here, and nothing but the fence is read.
import type { Fence } from '@onefold/core/internal';

export type Decision = 'store' | 'delete' | 'leave';

/**
 * A result that cannot be stored still shows that the old entry is outdated, unless it is half a result, or no newer
 * than what the cache may hold. `storable`: the cache would take it, going by its ttl.
 */
export function decide({ broken }: Fence, storable: boolean): Decision {
  if (broken === undefined) return storable ? 'store' : 'delete';
  return broken === 'invalidated' || broken === 'unconfirmed' ? 'delete' : 'leave';
}
