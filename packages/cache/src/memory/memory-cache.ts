// `memoryCache`: a cache in this process.

import { checkOptions } from '@onefold/input/internal';
import { CachePolicy } from '../cache-policy.ts';
import { MemoryLayer } from './memory-layer.ts';
import { type MemoryCacheOptions, memoryRules } from './memory-options.ts';

export class MemoryCachePolicy<T = unknown> extends CachePolicy<T> {
  readonly #layer: MemoryLayer;

  constructor(options: MemoryCacheOptions<T>) {
    checkOptions('memoryCache', options, memoryRules, ['ttl']);
    const layer = new MemoryLayer(options as MemoryCacheOptions);
    super(layer);
    this.#layer = layer;
  }

  /** Empties the cache and leaves its bus. A cache that had a bus keeps nothing afterwards. */
  dispose(): void {
    this.#layer.dispose();
  }
}

export function memoryCache<T = unknown>(options: MemoryCacheOptions<T>): MemoryCachePolicy<NoInfer<T>> {
  return new MemoryCachePolicy(options);
}
