// What a policy implements to take part in a wrap.

import type { DetailedResult } from '@onefold/input';
import type { KeyReader } from '@onefold/input/internal';
import type { Call, Step } from '../call/call.ts';
import type { Target } from '../call/change-log.ts';
import type { Fence } from '../call/fence.ts';
import type { Lifetime } from '../call/result-info.ts';
import type { WrapSettings } from '../call/wrap-settings.ts';
import type { Lifecycle } from '../lifecycle.ts';
import type { Troubles } from '../trouble.ts';
import type { Activity } from './neighbours.ts';

/** The inside of one of our policies: what all of its wraps share. */
export interface Layer {
  readonly keyOf: KeyReader;
  readonly troubles: Troubles;
  readonly lifecycle?: Lifecycle;
  readonly activity?: Activity;
  /** It can be bound to a wrap that runs without promises. */
  readonly supportsSync?: boolean;
  readonly flightsRunning: number;
  /** Keeps its keys apart from others on a store or a lock. */
  readonly namespace?: string | undefined;
  /** On a cache, and only there: the entries held in this process. */
  readonly size?: number;
  readonly server?: Server | undefined;

  /** Called once for each wrap, outermost layer first. */
  bind(wrap: WrapSettings, layers: readonly Layer[]): Binding;
  /** Drops what this process holds or is loading. */
  drop(target: Target): void;
  /** Layers of any of its wraps whose running loads would bring a dropped value back. */
  refillers?(): Layer[];
}

/** A layer's part in one wrap. */
export interface Binding {
  /** Called once every layer is bound, innermost first. */
  link(next: Step): Step;
  /** Answers a call that has nothing but this key, if that needs no inner layer. */
  shortcut?(key: string, hasSignal: boolean): Promise<unknown> | undefined;
  /** It has no server to ask: it answers at once, or passes the call on. */
  readonly neverWaits?: boolean;
  /** It makes overlapping calls of a key wait for one load, and lets each go when it aborts. */
  readonly collapses?: boolean;
  /** Deletes from a server, and outdates the loads that would refill it. Read after `link`. */
  erase?: ((target: Target) => Promise<void>) | undefined;
  /** Tells other processes to drop these targets, which have no repeats. */
  readonly announce?: ((targets: readonly Target[]) => Promise<void>) | undefined;
  readonly cache?: CacheOperations;
}

/** A store, lock or bus, as `stats()` sees it. */
export interface Server {
  readonly kind: 'store' | 'lock' | 'bus';
  readonly reachable: boolean;
  /** Asks it a question, so that `reachable` is news. */
  probe?(): Promise<void>;
}

/** What a cache does besides answering calls. */
interface CacheOperations {
  /** Only a store's answer is a promise. */
  peek(key: string, call: Call): Peeked | Promise<Peeked>;
  reserve(key: string, call: Call): Reservation;
  /** Undefined unless it cannot keep anything yet. Never rejects. */
  starting?(): Promise<void> | undefined;
}

export type Peeked = DetailedResult<unknown> | undefined;

/** A `set` that one cache expects. */
export interface Reservation {
  readonly fence: Fence;
  /**
   * Returns the lifetime that outer copies may have, which is `EXPIRED` if it was not stored, and throws if the value
   * is refused. No copy may outlive `cap`. `backed`: a store has the value, so memory can do without.
   */
  write(value: unknown, cap: Lifetime, backed: boolean): Lifetime | Promise<Lifetime>;
  release(): void;
}
