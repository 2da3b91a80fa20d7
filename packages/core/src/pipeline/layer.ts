import type { Step } from '../call/call.ts';
import type { DetailedResult, OpenContext } from '../call/context.ts';
import type { Target } from '../call/invalidation-log.ts';
import type { KeyReader } from '../call/keys.ts';
import type { Lifetime } from '../call/outcome.ts';
import type { Tagger, Tags } from '../call/tags.ts';
import type { Fleet } from '../fleet/fleet.ts';
import type { Lifecycle } from '../support/lifecycle.ts';
import type { Troubles } from '../support/trouble.ts';
import type { Cloner } from '../values/clone.ts';

/** The inside of one of our policies: what `wrap` links, and what `invalidate` reaches. */
export interface Layer {
  readonly role: 'collapser' | 'memory' | 'distributed';
  readonly keyOf: KeyReader;
  readonly troubles: Troubles;
  /** Present if it can have work under way between two turns of the event loop. */
  readonly lifecycle?: Lifecycle;
  /** A collapser's lock. `wrap` decides where it is taken. */
  readonly fleet?: Fleet | undefined;
  /** A collapser's way to give each caller a copy. */
  readonly clone?: Cloner | undefined;
  /** Present on a cache. */
  readonly keeper?: Keeper;

  /** `fleet` is given only to the distributed cache that takes a collapser's lock. */
  link(next: Step, fleet: Fleet | undefined): Step;
  /** Present if the layer can run without promises. May refuse by throwing. */
  linkSync?(next: Step): Step;
  /** Answers a call that has nothing but this key and a signal that has not aborted, if that needs no inner layer. */
  shortcut?(operationKey: string, signal: AbortSignal | undefined): Promise<unknown> | undefined;
  flightsRunning(): number;

  /** Told of the other layers of each wrap that it is part of. */
  meet?(layers: readonly Layer[]): void;
  /** The collapsers it has met. Their flights would bring an invalidated value back. */
  collapsers?(): Iterable<Layer>;
  /** Drops what this process holds or is loading. */
  drop(target: Target): void;
  /** Deletes from a shared store, and outdates the loads that would refill it. `fleet` is as in `link`. */
  erase?(target: Target, fleet: Fleet | undefined): Promise<void>;
  /** Tells other processes to drop these targets, which have no repeats. */
  announce?(targets: readonly Target[]): Promise<void>;
}

/** A value that `set` was given. Its context has all of its tags. */
export interface Write {
  readonly value: unknown;
  readonly context: OpenContext;
  /** No copy may outlive this. */
  readonly cap: Lifetime;
  /** A store has been given it, so memory can do without. */
  readonly backed: boolean;
}

/** A `set` that one cache expects. An invalidation in between makes it a no-op. */
export interface Reservation {
  readonly intact: boolean;
  /** The lifetime that outer copies may have, which is `EXPIRED` if it was not stored. Throws if it is refused. */
  write(write: Write, fleet: Fleet | undefined): Lifetime | Promise<Lifetime>;
  release(): void;
}

/** What a cache does besides answering calls. */
export interface Keeper {
  /** Tags for every call. */
  readonly tags: Tags;
  readonly tagger: Tagger | undefined;
  /** A store's namespace. */
  readonly namespace: string | undefined;
  /** The entries held in this process. */
  readonly size: number;
  /** Whether its store or its bus answers. Undefined if it has neither. */
  readonly reachable: boolean | undefined;
  /** Present while it cannot keep anything yet. Never rejects. */
  readonly starting?: Promise<void> | undefined;
  /** Asks its store a question, so that `reachable` is news. */
  probe?(): Promise<void>;
  /** Puts the tagger's tags on the outcome of what `next` loads. */
  linkTagger(next: Step): Step;
  /** Only a store's answer is a promise. */
  peek(key: string, context: OpenContext): Peeked | Promise<Peeked>;
  reserve(key: string, tags: Tags): Reservation;
}

export type Peeked = DetailedResult<unknown> | undefined;
