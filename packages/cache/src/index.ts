export type { BusSubscriber, InvalidationBus } from './bus.ts';
export type { CacheStats, HitEvent } from './cache-layer.ts';
export {
  type DistributedCacheOptions,
  DistributedCachePolicy,
  distributedCache,
} from './distributed-cache.ts';
export { type MemoryCacheOptions, MemoryCachePolicy, memoryCache } from './memory-cache.ts';
export type { CacheStore, StoreTickets } from './store.ts';
