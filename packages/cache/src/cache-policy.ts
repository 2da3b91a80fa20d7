// The public side that both caches have in common.

import type { KeyEvent, PolicyStats } from '@onefold/core';
import { Policy, withCommonStats } from '@onefold/core/internal';
import type { Event } from 'cockatiel';
import type { CacheLayer, CacheStats, HitEvent } from './cache-layer.ts';

export class CachePolicy<T = unknown> extends Policy<T> {
  readonly #layer: CacheLayer;
  readonly onHit: Event<HitEvent>;
  readonly onMiss: Event<KeyEvent>;

  /** @internal */
  constructor(layer: CacheLayer) {
    super([layer], layer.lifecycle);
    this.#layer = layer;
    this.onHit = layer.hit.on;
    this.onMiss = layer.missed.on;
  }

  override stats(): CacheStats & PolicyStats {
    return withCommonStats(this.#layer.troubles.withRefusals({ ...this.#layer.counters }), super.stats());
  }
}
