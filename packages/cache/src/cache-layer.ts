import type { KeyEvent } from '@onefold/core';
import {
  type Call,
  checkTags,
  type Emitter,
  type Fence,
  type Fleet,
  type Flight,
  type Keeper,
  type KeyReader,
  keyReader,
  type Layer,
  type Lifecycle,
  type Lifetime,
  type OpenContext,
  onAbort,
  type Peeked,
  type Renewal,
  type Reservation,
  type Step,
  type Tagger,
  type Tags,
  type Target,
  Troubles,
} from '@onefold/core/internal';
import { type CacheOptions, Freshness } from './freshness.ts';
import { KeyWatches } from './key-watches.ts';
import { Neighbours } from './neighbours.ts';
import { Outages } from './outages.ts';
import { Refresher } from './refresher.ts';
import { ResultTags } from './result-tags.ts';

export interface Entry extends Lifetime {
  readonly value: unknown;
  readonly tags: Tags;
  /** Opened before a store was asked for it. It may have been replaced while the answer travelled. */
  readonly fence?: Fence;
}

export interface CacheStats {
  /** Calls answered at once from this cache, fresh or stale. */
  hits: number;
  misses: number;
  /** Stale values served, at once or in place of a failed or slow load. */
  stale: number;
  /** Values that could not be stored. Absent until there is one. */
  refused?: number;
}

export interface HitEvent extends KeyEvent {
  readonly stale: boolean;
}

/** What both caches do with an entry once they have looked it up: serve it, refresh it, or fall back on it. */
export abstract class CacheLayer implements Layer, Keeper {
  readonly keeper: Keeper = this;
  readonly tags: Tags;
  readonly tagger: Tagger | undefined;
  abstract readonly namespace: string | undefined;
  abstract readonly size: number;
  abstract readonly reachable: boolean | undefined;
  readonly role: 'memory' | 'distributed';
  readonly keyOf: KeyReader;
  readonly troubles: Troubles;
  readonly counters: CacheStats = { hits: 0, misses: 0, stale: 0 };
  readonly hit: Emitter<HitEvent>;
  readonly missed: Emitter<KeyEvent>;
  readonly freshness: Freshness;
  readonly watches: KeyWatches = new KeyWatches();
  readonly refresher: Refresher;
  readonly lifecycle: Lifecycle;
  readonly outages: Outages;
  protected readonly neighbours: Neighbours = new Neighbours();
  readonly #softTimeout: number | undefined;
  readonly #resultTags: ResultTags | undefined;

  constructor(role: 'memory' | 'distributed', options: CacheOptions) {
    if (options.softTimeout !== undefined && !options.staleIfError) {
      throw new TypeError(
        `${role}Cache: option "softTimeout" needs "staleIfError", which keeps the value to serve`,
      );
    }
    if (options.staleBackoff !== undefined && !options.staleIfError && !options.staleWhileRevalidate) {
      throw new TypeError(
        `${role}Cache: option "staleBackoff" needs "staleIfError", which keeps the value to serve`,
      );
    }
    this.role = role;
    this.keyOf = keyReader(options.keyStrategy);
    this.troubles = new Troubles(`${role}Cache`);
    this.hit = this.troubles.emitter();
    this.missed = this.troubles.emitter();
    this.freshness = new Freshness(options);
    this.refresher = new Refresher(options, this.troubles);
    this.lifecycle = this.refresher.flights.lifecycle;
    this.outages = new Outages(options, this.troubles);
    this.#softTimeout = options.softTimeout;
    const { tags } = options;
    if (typeof tags === 'function') this.#resultTags = new ResultTags(tags, this.keyOf, this.troubles);
    else if (tags !== undefined) this.tags = checkTags(tags);
    this.tagger = this.#resultTags?.tagger;
  }

  abstract link(next: Step, fleet: Fleet | undefined): Step;

  abstract peek(key: string, context: OpenContext): Peeked | Promise<Peeked>;

  abstract reserve(key: string, tags: Tags): Reservation;

  /** The key's entry as it is now, after a load failed or was slow. */
  protected abstract lookAgain(key: string, call: Call): Promise<Entry | undefined> | Entry | undefined;

  /** What a caller gets for a value that others hold too. */
  protected handOut(value: unknown): unknown {
    return value;
  }

  linkTagger(next: Step): Step {
    return this.#resultTags?.link(next) ?? next;
  }

  flightsRunning(): number {
    return this.refresher.flights.counters.inFlight;
  }

  meet(layers: readonly Layer[]): void {
    for (const layer of layers) {
      if (layer === this) continue;
      this.neighbours.add(layer);
      if (layer.keeper !== undefined) this.outages.learnFrom((layer as CacheLayer).outages);
    }
  }

  collapsers(): Layer[] {
    return this.neighbours.list().filter((layer) => layer.role === 'collapser');
  }

  drop(target: Target): void {
    this.watches.drop(target);
    this.refresher.drop(target);
    this.#resultTags?.drop(target);
    if (target.type === 'key') this.outages.forget(target.key);
  }

  /** `fill` loads and stores. It gets this call, or a detached one. */
  protected answer(key: string, call: Call, entry: Entry | undefined, fill: Step): unknown {
    const now = entry === undefined ? 0 : Date.now();
    if (entry !== undefined && this.servesAtOnce(key, entry, now)) {
      const due = now >= entry.refreshAt && !this.outages.isResting(key, entry, now);
      return this.serveHit(key, call, entry, now, due ? this.#refresh(key, call, entry, fill) : undefined);
    }
    this.countMiss(key);
    if (entry === undefined || !this.freshness.servesOnError(entry, now)) return this.#load(key, call, fill);
    return this.#loadOrServeStale(key, call, entry, fill);
  }

  protected peeked(key: string, entry: Entry | undefined): Peeked {
    const now = Date.now();
    if (entry === undefined || !this.servesAtOnce(key, entry, now)) return undefined;
    return {
      value: this.handOut(entry.value),
      source: this.role,
      shared: false,
      stale: now >= entry.freshUntil,
    };
  }

  protected serveHit(key: string, call: Call, entry: Entry, now: number, renewal?: Renewal): unknown {
    this.counters.hits++;
    const value = this.serve(call, entry, now, renewal);
    if (this.hit.heard) this.hit.emit({ key, stale: now >= entry.freshUntil });
    return value;
  }

  protected countMiss(key: string): void {
    this.counters.misses++;
    if (this.missed.heard) this.missed.emit({ key });
  }

  serve(call: Call, entry: Entry, now: number, renewal?: Renewal): unknown {
    const { refreshAt, freshUntil, keepUntil, tags, fence } = entry;
    const stale = now >= freshUntil;
    if (stale) this.counters.stale++;
    call.answeredBy(this.role);
    call.outcome = {
      source: this.role,
      origin: this.role,
      shared: false,
      stale,
      fence: fence ?? call.openFence(),
      goodUpTo: fence?.openedAt ?? Infinity,
      refreshAt,
      freshUntil,
      keepUntil,
      tags,
      renewal,
      leader: undefined,
    };
    return this.handOut(entry.value);
  }

  /** Serves the entry in place of a failed load, or throws that load's error. */
  protected serveOnError(key: string, call: Call, entry: Entry | undefined, error: unknown): unknown {
    const now = Date.now();
    if (call.aborted || entry === undefined || !this.freshness.servesOnError(entry, now)) throw error;
    if (!this.outages.covers(key, error)) throw error;
    this.outages.noteFailure(key, entry);
    // The leader reports a shared failure, once.
    if (call.outcome.source !== 'joined') this.troubles.report('load', key, error);
    return this.serve(call, entry, now);
  }

  protected servesAtOnce(key: string, entry: Entry, now: number): boolean {
    if (this.freshness.servesAtOnce(entry, now)) return true;
    return this.freshness.servesOnError(entry, now) && this.outages.isResting(key, entry, now);
  }

  #refresh(key: string, call: Call, entry: Entry, fill: Step): Renewal | undefined {
    const running = this.refresher.flights.peek(key);
    if (running !== undefined) return running;
    const started = this.refresher.start(key, call, fill);
    this.#restIfFailed(key, entry, started);
    return started;
  }

  /** For a load that no caller is bound to, which may also end by `refreshTimeout`. */
  #restIfFailed(key: string, entry: Entry, flight: Flight | undefined): void {
    if (this.outages.backoff === undefined) return;
    flight?.whenEnded((failed, error) => {
      if (failed && this.outages.covers(key, error)) this.outages.noteFailure(key, entry);
    });
  }

  #load(key: string, call: Call, fill: Step): unknown {
    const { flights } = this.refresher;
    if (call.context.refresh) flights.drop({ type: 'key', key });
    if (flights.peek(key, call.context.tags) === undefined) return fill(call);
    call.wantsOutcome = true;
    return flights.run(key, call, fill).then((value) => this.handOut(value));
  }

  async #loadOrServeStale(key: string, call: Call, entry: Entry, fill: Step): Promise<unknown> {
    if (this.#softTimeout !== undefined) return this.#loadUnlessSlow(key, call, entry, fill);
    try {
      return await this.#load(key, call, fill);
    } catch (error) {
      return this.serveOnError(key, call, call.aborted ? undefined : await this.lookAgain(key, call), error);
    }
  }

  async #loadUnlessSlow(key: string, call: Call, entry: Entry, fill: Step): Promise<unknown> {
    // The load is a background flight, so it carries on when this caller stops waiting.
    const waiting = new AbortController();
    const waiter = call.detach(waiting.signal);
    waiter.wantsOutcome = true;
    const { signal } = call;
    signal?.throwIfAborted();
    const unlisten = onAbort(signal, (reason) => waiting.abort(reason));
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      const { flights } = this.refresher;
      const leads = flights.peek(key) === undefined;
      const load = flights.run(key, waiter, fill);
      if (leads) this.#restIfFailed(key, entry, flights.peek(key));
      let turnedDown = false;
      const loadedInTime = await new Promise<boolean>((resolve) => {
        timer = setTimeout(resolve, this.#softTimeout, false);
        load.then(
          () => resolve(true),
          (error) => {
            turnedDown = !waiter.aborted && !this.outages.covers(key, error);
            resolve(false);
          },
        );
      });
      const current = loadedInTime || call.aborted ? undefined : await this.lookAgain(key, call);
      const now = Date.now();
      if (current !== undefined && !turnedDown && this.freshness.servesOnError(current, now))
        return this.serve(call, current, now);
      const value = await load;
      call.outcome = waiter.outcome;
      call.answeredBy(waiter.outcome.source);
      return this.handOut(value);
    } finally {
      clearTimeout(timer);
      unlisten();
      waiting.abort();
    }
  }
}
