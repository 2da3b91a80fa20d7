// The options of `distributedCache`, and their checks.

import { accept, type Rule } from '@onefold/input/internal';
import { type CodecOptions, codecRules } from '@onefold/values/internal';
import { type CacheOptions, cacheRules } from '../staleness/freshness.ts';
import type { KeyvLike } from './keyv-store.ts';
import type { CacheStore } from './store.ts';

export interface DistributedCacheOptions<T = unknown> extends CacheOptions<T>, CodecOptions<T> {
  /** A Keyv, or a `CacheStore` such as `redisStore(client)`. */
  store: CacheStore | KeyvLike;
  /** Keeps this cache's keys and tags apart from others in the store. Default: `'onefold'`. */
  namespace?: string | undefined;
  /** The longest wait for one store operation. Default: 1 s. */
  storeTimeout?: number | undefined;
  /**
   * How long a tag's invalidation is remembered, and so the longest life of a tagged entry. It must be
   * the same in every process. Default: 24 hours.
   */
  tagTtl?: number | undefined;
}

export const distributedRules: Record<keyof DistributedCacheOptions, Rule> = {
  ...cacheRules,
  store: accept.methods('a Keyv or a CacheStore', 'get', 'set', 'delete'),
  namespace: accept.name,
  ...codecRules,
  storeTimeout: accept.delay,
  tagTtl: accept.count,
};
