export type { CacheStats, HitEvent } from './cache-layer.ts';
export {
  DistributedCachePolicy,
  distributedCache,
} from './distributed/distributed-cache.ts';
export type { DistributedCacheOptions } from './distributed/distributed-options.ts';
export type { CacheStore, StoreTickets } from './distributed/store.ts';
export type { BusSubscriber, InvalidationBus } from './memory/bus.ts';
export { MemoryCachePolicy, memoryCache } from './memory/memory-cache.ts';
export type { MemoryCacheOptions } from './memory/memory-options.ts';
