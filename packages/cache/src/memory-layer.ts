import {
  type Binding,
  type Call,
  type Cloner,
  cloner,
  describe,
  EXPIRED,
  Fence,
  type Layer,
  type Lifetime,
  LOADED,
  mergeTags,
  Neighbours,
  type OpenContext,
  type Reservation,
  type Step,
  type Tags,
  type Target,
  untilAborted,
} from '@onefold/core/internal';
import { BusLink } from './bus.ts';
import { CacheLayer, type Entry } from './cache-layer.ts';
import type { KeyWatch } from './key-watches.ts';
import { MemoryEntries, promiseOf, sizeOfEntry } from './memory-entries.ts';
import type { MemoryCacheOptions } from './memory-options.ts';
import type { CacheSettings } from './outages.ts';

const NEED_PROMISES = ['staleWhileRevalidate', 'earlyRefresh', 'softTimeout', 'bus'] as const;

function entryOf(value: unknown, tags: Tags, { refreshAt, freshUntil, keepUntil }: Lifetime): Entry {
  return { value, tags, refreshAt, freshUntil, keepUntil };
}

export class MemoryLayer extends CacheLayer {
  readonly supportsSync = true;
  readonly #maxSize: number | undefined;
  readonly #sizeOf: MemoryCacheOptions['sizeOf'];
  /** An option that cannot work without promises. */
  readonly #asyncOption: string | undefined;
  /** With a bus: the other caches of its wraps, and the namespaces of their stores and locks. */
  readonly #caches = new Neighbours();
  readonly #namespaces = new Set<string>();
  readonly #entries: MemoryEntries;
  readonly #clone: Cloner | undefined;
  readonly #bus: BusLink | undefined;
  readonly #hasShortcut: boolean;

  constructor(options: MemoryCacheOptions) {
    super('memory', options);
    this.#maxSize = options.maxSize;
    this.#sizeOf = options.sizeOf;
    this.#asyncOption = NEED_PROMISES.find((name) => options[name]);
    this.#entries = new MemoryEntries(options.max ?? 10_000, options.maxSize);
    this.#clone = cloner(options.clone, this.troubles);
    this.#hasShortcut = options.keyStrategy === undefined && this.#clone === undefined;
    this.#bus =
      options.bus &&
      new BusLink(options.bus, this.troubles, {
        drop: (target, starting) => {
          // At the start, the flights around this cache are waiting for it, and have read nothing.
          for (const layer of starting ? [this] : [this, ...this.#caches.busy(), ...this.refillers()])
            layer.drop(target);
        },
        names: () => [...this.#namespaces],
      });
    this.lifecycle.onClosed(() => this.dispose());
  }

  get size(): number {
    return this.#entries.count;
  }

  get server(): BusLink | undefined {
    return this.#bus;
  }

  bind(wrap: CacheSettings, layers: readonly Layer[]): Binding {
    const [{ lock }, bus] = [wrap, this.#bus];
    if (wrap.sync && this.#asyncOption !== undefined) {
      throw new TypeError(
        `memoryCache: option "${this.#asyncOption}" needs an event loop, so it cannot be used in wrapSync`,
      );
    }
    this.enter(wrap, layers);
    for (const layer of bus === undefined ? [] : layers) {
      if (layer !== this && layer.size !== undefined) this.#caches.add(layer);
      if (layer.namespace) this.#namespaces.add(layer.namespace);
    }
    const binding: Binding = {
      neverWaits: true,
      link: (next) => (wrap.sync ? this.#linkSync(next) : this.#link(lock?.linkAt(binding, next) ?? next)),
      shortcut: (key) => this.#shortcut(key, wrap),
      announce: bus && ((targets) => bus.announce(targets)),
      cache: {
        peek: (key, call) => this.peeked(key, call, this.#entries.peek(key)),
        reserve: (key, call) => this.#reserve(key, call),
        starting: () => (bus?.starting ? bus.whenStarted() : undefined),
      },
    };
    lock?.passOn(binding);
    return binding;
  }

  #shortcut(operationKey: string, wrap: CacheSettings): Promise<unknown> | undefined {
    if (!this.#hasShortcut || this.hit.heard) return undefined;
    const entry = this.#entries.get(operationKey);
    if (entry === undefined || Date.now() >= entry.refreshAt) return undefined;
    this.counters.hits++;
    wrap.sources.memory++;
    entry.promise ??= promiseOf(entry);
    return entry.promise;
  }

  #link(next: Step): Step {
    const lookUp = (key: string, call: Call): unknown => {
      if (this.#bus?.starting) return this.#awaitBus(this.#bus, call).then(() => step(call));
      return this.answer(
        key,
        call,
        this.#lookUp(key, call),
        (work) => this.#fill(key, work, next),
        () => this.#entries.get(key),
      );
    };
    const step: Step = (call) => {
      const key = this.keyOf(call.context);
      return key === undefined || this.lifecycle.turnsAway() ? next(call) : lookUp(key, call);
    };
    return step;
  }

  #linkSync(next: Step): Step {
    return (call) => {
      const key = this.keyOf(call.context);
      if (key === undefined || this.lifecycle.turnsAway()) return next(call);
      const entry = this.#lookUp(key, call);
      const now = Date.now();
      this.#entries.freeExpired(now);
      if (entry !== undefined && this.servesAtOnce(key, call, entry, now))
        return this.serveHit(key, call, entry, now);
      this.countMiss(key);
      const watch = this.#watch(key, call);
      const fence = call.openFence();
      try {
        return this.#keep(watch, fence, call, next(call));
      } catch (error) {
        this.#dropIfTurnedDown(watch, fence, call, error);
        return this.serveOnError(key, call, this.#lookUp(key, call), error);
      } finally {
        this.watches.release(watch);
      }
    };
  }

  #reserve(key: string, { context }: Call): Reservation {
    const watch = this.watch(key);
    return {
      fence: new Fence({ tags: context.tags, refresh: true }, watch),
      write: (value, cap, backed) => this.#put(key, value, context, cap, backed),
      release: () => this.watches.release(watch),
    };
  }

  /** Another cache of the wrap has dropped its entry for a failure that `staleWhen` turned down. */
  async evict(call: Call): Promise<void> {
    const key = this.keyOf(call.context);
    if (key === undefined) return;
    this.#entries.delete(key);
    const task = this.lifecycle.begin(call.wrap.waitUntil);
    await this.#bus
      ?.announce([{ type: 'key', key }])
      .catch((error) => this.troubles.report('bus', key, error));
    task.end();
  }

  override drop(target: Target): void {
    super.drop(target);
    this.#entries.drop(target);
  }

  dispose(): void {
    this.#bus?.dispose();
    this.drop({ type: 'all' });
  }

  protected override handOut(value: unknown): unknown {
    return this.#clone === undefined ? value : this.#clone(value);
  }

  async #awaitBus(bus: BusLink, call: Call): Promise<void> {
    const { signal } = call;
    await (signal === undefined ? bus.whenStarted() : untilAborted(bus.whenStarted(), signal));
  }

  #lookUp(key: string, call: Call): Entry | undefined {
    if (call.context.refresh) return undefined;
    const entry = this.#entries.get(key);
    if (entry === undefined || Date.now() < entry.keepUntil) return entry;
    this.#entries.delete(key);
    return undefined;
  }

  #watch(key: string, call: Call): KeyWatch {
    call.wantsOutcome = true;
    call.outcome = LOADED;
    return this.watch(key);
  }

  #fill(key: string, call: Call, next: Step): Promise<unknown> {
    const watch = this.#watch(key, call);
    const fence = call.openFence();
    const keep = (value: unknown): unknown => {
      try {
        return this.#keep(watch, fence, call, value);
      } finally {
        this.watches.release(watch);
      }
    };
    const fail = (error: unknown): never => {
      this.#dropIfTurnedDown(watch, fence, call, error);
      this.watches.release(watch);
      throw error;
    };
    try {
      return Promise.resolve(next(call)).then(keep, fail);
    } catch (error) {
      return Promise.reject(error).catch(fail);
    }
  }

  #dropIfTurnedDown(watch: KeyWatch, own: Fence, call: Call, error: unknown): void {
    if (call.aborted || watch.hasNewer(own) || this.outages.covers(watch.key, call, error)) return;
    if (this.#entries.peek(watch.key) !== undefined) this.evict(call);
    // An older load may have been allowed what this one was not.
    watch.take(own);
  }

  get #mayKeep(): boolean {
    return this.#bus?.reachable !== false && !this.lifecycle.closed;
  }

  #put(key: string, value: unknown, context: OpenContext, cap: Lifetime, backed: boolean): Lifetime {
    const now = Date.now();
    const lifetime = now < cap.freshUntil ? this.freshness.lifetimeOf(value, context, cap) : undefined;
    if (lifetime === undefined) return EXPIRED;
    if (backed) {
      if (this.#mayKeep) this.#store(key, value, context.tags, lifetime, now);
    } else if (this.#mayKeep) {
      const entry = entryOf(this.handOut(value), context.tags, lifetime);
      this.#entries.set(key, entry, this.#measure(key, entry), now);
    } else
      throw new Error(
        `memory keeps nothing ${this.lifecycle.closed ? 'after close()' : 'while its bus is not connected'}`,
      );
    return lifetime;
  }

  /** Stores a result if it may be stored, and returns what its caller gets. */
  #keep(watch: KeyWatch, own: Fence, call: Call, value: unknown): unknown {
    const { outcome, context } = call;
    const tags = mergeTags(context.tags, outcome.tags);
    const fence = call.fenceOfResult(own).tagged(tags).under(watch);
    // A stale value is not copied: it could only be mistaken for a fresh one.
    const now = Date.now();
    const fresh = !outcome.stale && now < outcome.freshUntil;
    const lifetime = fresh ? this.#lifetimeOf(watch.key, call, value, now) : undefined;
    if (fresh && lifetime === undefined) call.outcome = { ...outcome, ...EXPIRED, fence };
    else if (outcome.fence !== fence) call.outcome = { ...outcome, fence };

    const keeps = fresh && fence.intact && this.#mayKeep;
    // Even if a refresh's value is not kept, the old one is outdated.
    const replaces = fence.refresh && !fence.cutShort && !watch.outdates(fence, tags);
    if ((keeps || replaces) && watch.take(fence)) {
      if (keeps && lifetime) this.#store(watch.key, value, tags, lifetime, now);
      else this.#entries.delete(watch.key);
    }
    return this.handOut(value);
  }

  #lifetimeOf(key: string, { context, outcome }: Call, value: unknown, now: number): Lifetime | undefined {
    try {
      return this.freshness.lifetimeOf(value, context, outcome, now);
    } catch (error) {
      this.troubles.refuse('not-storable', key, error);
      return undefined;
    }
  }

  #store(key: string, value: unknown, tags: Tags, lifetime: Lifetime, now: number): void {
    try {
      const entry = entryOf(this.handOut(value), tags, lifetime);
      this.#entries.set(key, entry, this.#measure(key, entry), now);
      if (now < entry.refreshAt) this.refresher.resume(key);
      this.outages.forget(key);
    } catch (error) {
      this.#entries.delete(key);
      this.troubles.refuse('not-storable', key, error);
    }
  }

  #measure(key: string, entry: Entry): number {
    const [maxSize, sizeOf] = [this.#maxSize, this.#sizeOf];
    if (maxSize === undefined) return 1;
    const size = sizeOf === undefined ? sizeOfEntry(key, entry) : sizeOf(entry.value);
    if (typeof size !== 'number' || !(size >= 0)) {
      throw new TypeError(`The "sizeOf" function must return a number, 0 or more, got ${describe(size)}`);
    }
    if (size > maxSize)
      throw new RangeError(`A value of size ${size} does not fit in "maxSize" (${maxSize})`);
    return Math.max(1, Math.ceil(size));
  }
}
