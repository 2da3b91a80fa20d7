// What both caches do with an entry once they have looked it up: serve it, refresh it, or fall back on it.

import type { KeyEvent } from '@onefold/core';
import {
  Activity,
  type Binding,
  type Call,
  EXPIRED,
  type Fence,
  type Flight,
  type Layer,
  type Lifecycle,
  type Lifetime,
  LOADED,
  Neighbours,
  type Peeked,
  type Step,
  type TagRule,
  type Target,
  Troubles,
} from '@onefold/core/internal';
import { checkTags, type KeyReader, keyReader, type Tags } from '@onefold/input/internal';
import { type Emitter, orElse, promiseOf } from '@onefold/support/internal';
import { type KeyWatch, KeyWatches } from './key-watches.ts';
import { type CacheOptions, Freshness } from './staleness/freshness.ts';
import { Refresher } from './staleness/refresher.ts';
import { type CacheSettings, StalePolicy } from './staleness/stale-policy.ts';

export interface Entry extends Lifetime {
  readonly value: unknown;
  readonly tags: Tags;
  /** Opened before a store was asked for it. It may have been replaced while the answer travelled. */
  readonly fence?: Fence | undefined;
}

/** One call's way through a cache. */
export interface Lookup {
  readonly key: string;
  readonly call: Call;
  /** Loads and stores. It gets this call, or a detached one. */
  readonly fill: Step;
  /** The key's entry as it is now, after a load failed or was slow. */
  readAgain(): Promise<Entry | undefined> | Entry | undefined;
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
  readonly stalePolicy: StalePolicy;
  readonly tagRule: TagRule | undefined;
  readonly activity: Activity = new Activity(() => this.isIdle);
  protected readonly collapsers: Neighbours<Layer> = new Neighbours();
  readonly #softTimeout: number | undefined;

  constructor(source: 'memory' | 'distributed', options: CacheOptions, entries?: number) {
    const { softTimeout, staleBackoff, staleIfError, staleWhileRevalidate, tags } = options;
    const lacksWindow = (option: string): TypeError =>
      new TypeError(
        `${source}Cache: option "${option}" needs "staleIfError", which keeps the value to serve`,
      );
    if (softTimeout !== undefined && !staleIfError) throw lacksWindow('softTimeout');
    if (staleBackoff !== undefined && !staleIfError && !staleWhileRevalidate)
      throw lacksWindow('staleBackoff');
    this.source = source;
    this.keyOf = keyReader(options.keyStrategy);
    this.troubles = new Troubles(`${source}Cache`);
    this.hit = this.troubles.emitter();
    this.missed = this.troubles.emitter();
    this.freshness = new Freshness(options);
    this.refresher = new Refresher(options, this.troubles, entries);
    this.lifecycle = this.refresher.flights.lifecycle;
    this.stalePolicy = new StalePolicy(options, this.troubles, entries);
    this.#softTimeout = softTimeout;
    const ofResult = typeof tags === 'function' ? tags : undefined;
    this.tagRule = tags && {
      listed: ofResult ? undefined : checkTags(tags),
      ofResult: ofResult && ((value, context) => checkTags(ofResult(value, context) ?? [])),
      keyOf: this.keyOf,
      troubles: this.troubles,
    };
  }

  abstract bind(wrap: CacheSettings, layers: readonly Layer[]): Binding;

  /** What a caller gets for a value that others hold too. */
  protected handOut(value: unknown): unknown {
    return value;
  }

  protected get isIdle(): boolean {
    return this.size === 0 && this.watches.size === 0;
  }

  get flightsRunning(): number {
    return this.refresher.flights.counters.inFlight;
  }

  /** What `bind` does for both caches. */
  protected enter(wrap: CacheSettings, layers: readonly Layer[]): void {
    this.stalePolicy.offerTo(wrap);
    if (this.tagRule && !wrap.tagRules.includes(this.tagRule)) wrap.tagRules.push(this.tagRule);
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
    this.refresher.flights.drop(target);
    if (target.type === 'key') this.endCooldowns(target.key);
  }

  endCooldowns(key: string): void {
    this.refresher.pauses.end(key);
    this.stalePolicy.cooldowns.end(key);
  }

  /** `EXPIRED` if the value may not be kept. */
  lifetimeOf(key: string, { context }: Call, value: unknown, cap: Lifetime, now: number): Lifetime {
    try {
      return this.freshness.lifetimeOf(value, context, cap, now);
    } catch (error) {
      this.troubles.refuse('not-storable', key, error);
      return EXPIRED;
    }
  }

  serve(call: Call, entry: Entry, now: number, renewal?: Flight): unknown {
    const { refreshAt, freshUntil, keepUntil } = entry;
    const { source } = this;
    const stale = now >= freshUntil;
    if (stale) this.counters.stale++;
    call.answeredBy(source);
    const lifetime = { refreshAt, freshUntil, keepUntil };
    call.info = { ...LOADED, source, origin: source, cache: this, stale, ...lifetime, renewal };
    // What a store says holds for the callers who came before it was asked.
    call.fence = entry.fence?.limit(entry.fence.openedAt) ?? call.openFence();
    call.fence.addTags(entry.tags);
    if (stale) call.fence.break('stale');
    return this.handOut(entry.value);
  }

  protected answer(lookup: Lookup, entry: Entry | undefined): unknown {
    const { key, call } = lookup;
    const now = entry === undefined ? 0 : Date.now();
    if (entry !== undefined && this.#servesAtOnce(key, call, entry, now)) {
      const due =
        now >= entry.refreshAt && !call.wrap.sync && !this.stalePolicy.isCoolingDown(key, call, entry, now);
      this.counters.hits++;
      const value = this.serve(call, entry, now, due ? this.#refresh(lookup, entry) : undefined);
      if (this.hit.heard) this.hit.emit({ key, stale: now >= entry.freshUntil });
      return value;
    }
    this.counters.misses++;
    if (this.missed.heard) this.missed.emit({ key });
    if (entry === undefined || !this.freshness.servesOnError(entry, now)) return this.#load(lookup);
    return this.#softTimeout ? this.#loadUnlessSlow(lookup, entry) : this.#loadOrServeStale(lookup);
  }

  protected peeked(key: string, call: Call, entry: Entry | undefined): Peeked {
    const now = Date.now();
    if (entry === undefined || !this.#servesAtOnce(key, call, entry, now)) return undefined;
    const stale = now >= entry.freshUntil;
    return { value: this.handOut(entry.value), source: this.source, shared: false, stale };
  }

  #servesAtOnce(key: string, call: Call, entry: Entry, now: number): boolean {
    if (this.freshness.servesAtOnce(entry, now)) return true;
    return this.freshness.servesOnError(entry, now) && this.stalePolicy.isCoolingDown(key, call, entry, now);
  }

  #refresh(lookup: Lookup, entry: Entry): Flight | undefined {
    const { key, call, fill } = lookup;
    const running = this.refresher.flights.peek(key);
    return running ?? this.#coolDownIfFailed(lookup, entry, this.refresher.start(key, call, fill));
  }

  /** For a load that no caller is bound to, which may also end by `refreshTimeout`. */
  #coolDownIfFailed({ key, call }: Lookup, entry: Entry, flight: Flight | undefined): Flight | undefined {
    const { stalePolicy } = this;
    flight?.whenEnded((failed, error) => {
      if (failed && stalePolicy.backoffFor(call) && stalePolicy.allowsStale(key, call, error))
        stalePolicy.noteFailure(key, call, entry);
    });
    return flight;
  }

  #load({ key, call, fill }: Lookup): unknown {
    const { flights } = this.refresher;
    if (call.context.refresh) flights.drop({ type: 'key', key });
    if (call.wrap.sync || flights.peek(key, call.context.tags) === undefined) return fill(call);
    call.wantsInfo = true;
    return flights.run(key, call, fill).then((value) => this.handOut(value));
  }

  #loadOrServeStale(lookup: Lookup): unknown {
    const { key, call } = lookup;
    const before = call.fence;
    const recover = (error: unknown): unknown => {
      const ofFailure = call.fence;
      call.fence = before;
      const serveOrThrow = (entry: Entry | undefined): unknown => {
        const now = Date.now();
        const isUsable = entry !== undefined && !call.aborted && this.freshness.servesOnError(entry, now);
        if (!isUsable || !this.stalePolicy.allowsStale(key, call, error)) {
          call.fence = ofFailure;
          throw error;
        }
        this.stalePolicy.noteFailure(key, call, entry);
        // The leader reports a shared failure, once.
        if (call.info.source !== 'joined') this.troubles.report('load', key, error);
        return this.serve(call, entry, now);
      };
      const entry = call.aborted ? undefined : lookup.readAgain();
      return entry !== undefined && 'then' in entry ? entry.then(serveOrThrow) : serveOrThrow(entry);
    };
    const load = (): unknown => this.#load(lookup);
    return call.wrap.sync ? orElse(load, recover) : promiseOf(load, undefined).catch(recover);
  }

  async #loadUnlessSlow(lookup: Lookup, entry: Entry): Promise<unknown> {
    const { key, call, fill } = lookup;
    const { flights } = this.refresher;
    call.throwIfAborted();
    // The load is a background flight, so it carries on when this caller stops waiting.
    const waiting = new AbortController();
    const waiter = Object.assign(call.detach(waiting.signal), { fence: call.fence, wantsInfo: true });
    const unlisten = call.onAbort((reason) => waiting.abort(reason));
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      const leads = flights.peek(key) === undefined;
      const load = flights.run(key, waiter, fill);
      if (leads) this.#coolDownIfFailed(lookup, entry, flights.peek(key));
      const servesStale = await new Promise<boolean>((resolve) => {
        timer = setTimeout(resolve, this.#softTimeout, true);
        load.then(
          () => resolve(false),
          (error) => resolve(!waiter.aborted && this.stalePolicy.allowsStale(key, call, error)),
        );
      });
      const current = servesStale && !call.aborted ? await lookup.readAgain() : undefined;
      const now = Date.now();
      if (current !== undefined && this.freshness.servesOnError(current, now))
        return this.serve(call, current, now);
      const value = await load;
      call.adopt(waiter);
      call.answeredBy(waiter.info.source);
      return this.handOut(value);
    } finally {
      clearTimeout(timer);
      unlisten();
      waiting.abort();
    }
  }
}
