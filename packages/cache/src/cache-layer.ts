import type { KeyEvent } from '@onefold/core';
import {
  Activity,
  type Binding,
  type Call,
  checkTags,
  type Emitter,
  type Fence,
  type Flight,
  type KeyReader,
  keyReader,
  type Layer,
  type Lifecycle,
  type Lifetime,
  Neighbours,
  onAbort,
  type Peeked,
  type Renewal,
  type Step,
  type TagRule,
  type Tags,
  type Target,
  Troubles,
} from '@onefold/core/internal';
import { type CacheOptions, Freshness } from './freshness.ts';
import { type KeyWatch, KeyWatches } from './key-watches.ts';
import { type CacheSettings, Outages } from './outages.ts';
import { Refresher } from './refresher.ts';
import { ResultTags } from './result-tags.ts';

export interface Entry extends Lifetime {
  readonly value: unknown;
  readonly tags: Tags;
  /** Opened before a store was asked for it. It may have been replaced while the answer travelled. */
  readonly fence?: Fence;
}

type LookAgain = () => Promise<Entry | undefined> | Entry | undefined;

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
export abstract class CacheLayer implements Layer {
  abstract readonly size: number;
  readonly source: 'memory' | 'distributed';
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
  readonly activity: Activity = new Activity(() => this.size === 0 && this.watches.size === 0);
  protected readonly collapsers: Neighbours = new Neighbours();
  readonly #tagRule: TagRule | undefined;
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
    this.source = role;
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
    this.#tagRule = tags && {
      listed: typeof tags === 'function' ? undefined : checkTags(tags),
      ofResult: this.#resultTags?.tagger,
      linkTagger: (next) => this.#resultTags?.link(next) ?? next,
    };
  }

  abstract bind(wrap: CacheSettings, layers: readonly Layer[]): Binding;

  /** What a caller gets for a value that others hold too. */
  protected handOut(value: unknown): unknown {
    return value;
  }

  get flightsRunning(): number {
    return this.refresher.flights.counters.inFlight;
  }

  /** What `bind` does for both caches. */
  protected enter(wrap: CacheSettings, layers: readonly Layer[]): void {
    this.outages.offerTo(wrap);
    if (this.#tagRule && !wrap.tagRules.includes(this.#tagRule)) wrap.tagRules.push(this.#tagRule);
    for (const layer of layers) if (layer.size === undefined) this.collapsers.add(layer);
  }

  refillers(): Layer[] {
    return this.collapsers.busy();
  }

  /** Pair with `watches.release`. */
  watch(key: string): KeyWatch {
    this.activity.wake(this);
    return this.watches.hold(key);
  }

  drop(target: Target): void {
    this.watches.drop(target);
    this.refresher.drop(target);
    this.#resultTags?.drop(target);
    if (target.type === 'key') this.outages.forget(target.key);
  }

  /** `fill` loads and stores. It gets this call, or a detached one. */
  protected answer(
    key: string,
    call: Call,
    entry: Entry | undefined,
    fill: Step,
    lookAgain: LookAgain,
  ): unknown {
    const now = entry === undefined ? 0 : Date.now();
    if (entry !== undefined && this.servesAtOnce(key, call, entry, now)) {
      const due = now >= entry.refreshAt && !this.outages.isResting(key, call, entry, now);
      return this.serveHit(key, call, entry, now, due ? this.#refresh(key, call, entry, fill) : undefined);
    }
    this.countMiss(key);
    if (entry === undefined || !this.freshness.servesOnError(entry, now)) return this.#load(key, call, fill);
    return this.#loadOrServeStale(key, call, entry, fill, lookAgain);
  }

  protected peeked(key: string, call: Call, entry: Entry | undefined): Peeked {
    const now = Date.now();
    if (entry === undefined || !this.servesAtOnce(key, call, entry, now)) return undefined;
    return {
      value: this.handOut(entry.value),
      source: this.source,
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
    call.answeredBy(this.source);
    call.outcome = {
      source: this.source,
      origin: this.source,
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
    if (!this.outages.covers(key, call, error)) throw error;
    this.outages.noteFailure(key, call, entry);
    // The leader reports a shared failure, once.
    if (call.outcome.source !== 'joined') this.troubles.report('load', key, error);
    return this.serve(call, entry, now);
  }

  protected servesAtOnce(key: string, call: Call, entry: Entry, now: number): boolean {
    if (this.freshness.servesAtOnce(entry, now)) return true;
    return this.freshness.servesOnError(entry, now) && this.outages.isResting(key, call, entry, now);
  }

  #refresh(key: string, call: Call, entry: Entry, fill: Step): Renewal | undefined {
    const running = this.refresher.flights.peek(key);
    if (running !== undefined) return running;
    const started = this.refresher.start(key, call, fill);
    this.#restIfFailed(key, call, entry, started);
    return started;
  }

  /** For a load that no caller is bound to, which may also end by `refreshTimeout`. */
  #restIfFailed(key: string, call: Call, entry: Entry, flight: Flight | undefined): void {
    if (this.outages.backoffFor(call) === undefined) return;
    flight?.whenEnded((failed, error) => {
      if (failed && this.outages.covers(key, call, error)) this.outages.noteFailure(key, call, entry);
    });
  }

  #load(key: string, call: Call, fill: Step): unknown {
    const { flights } = this.refresher;
    if (call.context.refresh) flights.drop({ type: 'key', key });
    if (flights.peek(key, call.context.tags) === undefined) return fill(call);
    call.wantsOutcome = true;
    return flights.run(key, call, fill).then((value) => this.handOut(value));
  }

  async #loadOrServeStale(
    key: string,
    call: Call,
    entry: Entry,
    fill: Step,
    lookAgain: LookAgain,
  ): Promise<unknown> {
    if (this.#softTimeout !== undefined) return this.#loadUnlessSlow(key, call, entry, fill, lookAgain);
    try {
      return await this.#load(key, call, fill);
    } catch (error) {
      return this.serveOnError(key, call, call.aborted ? undefined : await lookAgain(), error);
    }
  }

  async #loadUnlessSlow(
    key: string,
    call: Call,
    entry: Entry,
    fill: Step,
    lookAgain: LookAgain,
  ): Promise<unknown> {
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
      if (leads) this.#restIfFailed(key, call, entry, flights.peek(key));
      let turnedDown = false;
      const loadedInTime = await new Promise<boolean>((resolve) => {
        timer = setTimeout(resolve, this.#softTimeout, false);
        load.then(
          () => resolve(true),
          (error) => {
            turnedDown = !waiter.aborted && !this.outages.covers(key, call, error);
            resolve(false);
          },
        );
      });
      const current = loadedInTime || call.aborted ? undefined : await lookAgain();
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
