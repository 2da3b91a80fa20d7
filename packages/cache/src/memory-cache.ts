import {
  aCloneOption,
  aCount,
  aFunction,
  type CloneOption,
  checkOptions,
  withMethods,
} from '@onefold/core/internal';
import type { InvalidationBus } from './bus.ts';
import { CachePolicy } from './cache-policy.ts';
import { type CacheOptions, cacheRules } from './freshness.ts';
import { MemoryLayer } from './memory-layer.ts';

export interface MemoryCacheOptions<T = unknown> extends CacheOptions<T> {
  /** The most entries to keep; the least recently used goes first. Default: 10,000. */
  max?: number | undefined;
  /** A bound on the entries' total size, as `sizeOf` counts it. */
  maxSize?: number | undefined;
  /** Default: a rough count of bytes. */
  sizeOf?: ((value: T) => number) | undefined;
  /** Keeps a private copy, and gives each caller its own. */
  clone?: CloneOption<T> | undefined;
  /** Sends invalidations to other processes, and hears theirs. */
  bus?: InvalidationBus | undefined;
}

const rules = {
  ...cacheRules,
  max: aCount,
  maxSize: aCount,
  sizeOf: aFunction,
  clone: aCloneOption,
  bus: withMethods('an InvalidationBus', 'publish', 'subscribe'),
};

export class MemoryCachePolicy<T = unknown> extends CachePolicy<T> {
  readonly #layer: MemoryLayer;

  constructor(options: MemoryCacheOptions<T>) {
    checkOptions('memoryCache', options, rules, ['ttl']);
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
