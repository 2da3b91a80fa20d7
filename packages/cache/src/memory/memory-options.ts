// The options of `memoryCache`, and their checks.

import { accept, type Rule } from '@onefold/input/internal';
import { aCloneOption, type CloneOption } from '@onefold/values/internal';
import { type CacheOptions, cacheRules } from '../staleness/freshness.ts';
import type { InvalidationBus } from './bus.ts';

export interface MemoryCacheOptions<T = unknown> extends CacheOptions<T> {
  /** The most entries to keep; the least recently used goes first. It may be `Infinity`. Default: 10,000. */
  max?: number | undefined;
  /** A bound on the entries' total size, as `sizeOf` counts it. */
  maxSize?: number | undefined;
  /** An entry's whole size. Default: an estimate of its bytes, with its key, tags and bookkeeping. */
  sizeOf?: ((value: T) => number) | undefined;
  /** Keeps a private copy, and gives each caller its own. */
  clone?: CloneOption<T> | undefined;
  /** Sends invalidations to other processes, and hears theirs. */
  bus?: InvalidationBus | undefined;
}

export const memoryRules: Record<keyof MemoryCacheOptions, Rule> = {
  ...cacheRules,
  max: (value) =>
    value === Infinity || !accept.count(value) ? undefined : `${accept.count(value)}, or Infinity`,
  maxSize: accept.count,
  sizeOf: accept.function,
  clone: aCloneOption,
  bus: accept.methods('an InvalidationBus', 'publish', 'subscribe'),
};
