// What travels outward beside a value: where it came from, and how long it may be kept.

import type { Source } from '@onefold/input';
import type { Probe } from './observer.ts';

/** Wall-clock deadlines of a cached value, in order: `refreshAt <= freshUntil <= keepUntil`. */
export interface Lifetime {
  readonly refreshAt: number;
  readonly freshUntil: number;
  readonly keepUntil: number;
}

/**
 * What inner layers know about a result. It travels outward on the call, beside the value, so that
 * foreign policies never see an envelope. Its lifetime caps any copy that an outer cache makes.
 */
export interface ResultInfo extends Lifetime {
  readonly source: Source;
  /** The leader's `source`, for followers too. */
  readonly origin: Source;
  /** The layer that served it, unless it was loaded. */
  readonly cache: object | undefined;
  readonly shared: boolean;
  readonly stale: boolean;
  /** The background refresh that will replace this value. */
  readonly renewal: { whenEnded(answer: (failed: boolean) => void): void } | undefined;
  /** The probe of the call that led the flight, for followers. */
  readonly leader: Probe | undefined;
}

export const LOADED: ResultInfo = {
  source: 'load',
  origin: 'load',
  cache: undefined,
  shared: false,
  stale: false,
  refreshAt: Infinity,
  freshUntil: Infinity,
  keepUntil: Infinity,
  renewal: undefined,
  leader: undefined,
};

/** The lifetime of a value that a cache turned down for its age. No outer cache keeps it either. */
export const EXPIRED: Lifetime = { refreshAt: 0, freshUntil: 0, keepUntil: 0 };
