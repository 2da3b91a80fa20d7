// `distributedCache`: a cache in a store that processes share.

import { checkOptions } from '@onefold/input/internal';
import { CachePolicy } from '../cache-policy.ts';
import { DistributedLayer } from './distributed-layer.ts';
import { type DistributedCacheOptions, distributedRules } from './distributed-options.ts';

export class DistributedCachePolicy<T = unknown> extends CachePolicy<T> {
  constructor(options: DistributedCacheOptions<T>) {
    checkOptions('distributedCache', options, distributedRules, ['store', 'ttl']);
    super(new DistributedLayer(options));
  }
}

export function distributedCache<T = unknown>(
  options: DistributedCacheOptions<T>,
): DistributedCachePolicy<NoInfer<T>> {
  return new DistributedCachePolicy(options);
}
