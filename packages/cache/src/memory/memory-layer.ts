// The memory cache's part in a wrap.
import {
  type Binding,
  type Call,
  EXPIRED,
  Fence,
  type Layer,
  lacksTags,
  Neighbours,
  type Reservation,
  type Step,
  type Target,
  type WrapSettings,
} from '@onefold/core/internal';
import { outsideRequest } from '@onefold/hosts/internal';
import { MAX_TAGS, mergeTags } from '@onefold/input/internal';
import { describe, orElse, promiseOf, untilAborted } from '@onefold/support/internal';
import { type Cloner, cloner } from '@onefold/values/internal';
import { CacheLayer, type Entry } from '../cache-layer.ts';
import type { KeyWatch } from '../key-watches.ts';
import type { CacheSettings } from '../staleness/stale-policy.ts';
import { BusLink } from './bus.ts';
import { MemoryEntries, type MemoryEntry, sizeOfEntry } from './memory-entries.ts';
import type { MemoryCacheOptions } from './memory-options.ts';

const NEED_PROMISES = ['staleWhileRevalidate', 'earlyRefresh', 'softTimeout', 'bus'] as const;

export class MemoryLayer extends CacheLayer {
  readonly supportsSync = true;
  readonly #maxSize: number | undefined;
  readonly #sizeOf: MemoryCacheOptions['sizeOf'];
  /** An option that cannot work without promises. */
  readonly #asyncOption: string | undefined;
  /** With a bus: the other caches of its wraps. */
  readonly #caches = new Neighbours<Layer>();
  /** With a bus: those of its wraps' stores and locks, and `''` once a wrap that has none has been used. */
  readonly #namespaces = new Set<string>();
  readonly #entries: MemoryEntries;
  readonly #clone: Cloner | undefined;
  readonly #bus: BusLink | undefined;
  readonly #hasShortcut: boolean;

  constructor(options: MemoryCacheOptions) {
    super('memory', options, options.max);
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
    return this.#entries.byKey.size;
  }

  /** With a bus, it speaks for other processes' copies even while it is empty. */
  protected override get isIdle(): boolean {
    return super.isIdle && (this.#bus === undefined || this.lifecycle.closed);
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
    const isUnnamed = bus !== undefined && !layers.some((layer) => layer.namespace);
    const noteUse = (): unknown => isUnnamed && this.#namespaces.add('');
    const binding: Binding = {
      neverWaits: true,
      link: (next) => this.#link(lock?.linkAt(binding, next) ?? next, noteUse),
      shortcut: (key) => this.#shortcut(key, wrap),
      announce:
        bus &&
        ((targets) => {
          noteUse();
          return bus.announce(targets);
        }),
      cache: {
        peek: (key, call) => this.peeked(key, call, this.#usable(this.#entries.byKey.peek(key), call)),
        reserve: (key, call) => this.#reserve(key, call),
        starting: () => (bus?.starting ? bus.whenStarted() : undefined),
      },
    };
    lock?.passOn(binding);
    return binding;
  }

  /** Drops an entry that a load has shown to be outdated, here and in other processes. */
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

  #shortcut(key: string, { tagRules, sources }: WrapSettings): Promise<unknown> | undefined {
    const entry = this.#hasShortcut && !this.hit.heard ? this.#entries.byKey.get(key) : undefined;
    if (entry === undefined || Date.now() >= entry.refreshAt) return undefined;
    if (entry.taggedBy !== tagRules && tagRules.length > 0) return undefined;
    this.counters.hits++;
    sources.memory++;
    return entry.promise ?? keepPromise(entry);
  }

  #link(next: Step, noteUse: () => void): Step {
    const step: Step = (call) => {
      const key = this.keyOf(call.context);
      if (key === undefined || this.lifecycle.turnsAway()) return next(call);
      if (this.#bus?.starting)
        return untilAborted(this.#bus.whenStarted(), call.signal).then(() => step(call));
      noteUse();
      if (call.wrap.sync) this.#entries.freeExpired(Date.now());
      const fill: Step = (work) => this.#fill(key, work, next);
      return this.answer({ key, call, fill, readAgain: () => this.#read(key, call) }, this.#read(key, call));
    };
    return step;
  }

  #read(key: string, call: Call): Entry | undefined {
    const entry = call.context.refresh ? undefined : this.#entries.byKey.get(key);
    if (entry === undefined || Date.now() < entry.keepUntil) return this.#usable(entry, call);
    this.#entries.delete(key);
    return undefined;
  }

  #usable(entry: MemoryEntry | undefined, call: Call): Entry | undefined {
    if (entry === undefined || entry.taggedBy === call.wrap.tagRules) return entry;
    if (!lacksTags(call, entry.value, entry.tags, this.tagRule)) return entry;
    // Its replacement keeps its tags, or two wraps would go on replacing each other's entry.
    call.context.tags = mergeTags(call.context.tags, entry.tags?.slice(0, MAX_TAGS));
    return undefined;
  }

  #fill(key: string, call: Call, next: Step): unknown {
    const watch = this.watch(key);
    const fence = call.openFence(watch);
    const keep = (value: unknown): unknown => {
      this.#commit(watch, call, value);
      this.watches.release(watch);
      return this.handOut(value);
    };
    const fail = (error: unknown): never => {
      const turnedDown = !call.aborted && !this.stalePolicy.allowsStale(key, call, error);
      // The load got a final error, such as a 403. This also stops older loads from storing the value again.
      if (turnedDown && watch.commit(fence, false) === 'delete' && this.#entries.byKey.peek(key))
        this.evict(call);
      this.watches.release(watch);
      throw error;
    };
    return call.wrap.sync ? keep(orElse(() => next(call), fail)) : promiseOf(next, call).then(keep, fail);
  }

  get #mayKeep(): boolean {
    return this.#bus?.reachable !== false && !this.lifecycle.closed;
  }

  /** Never throws. */
  #commit(watch: KeyWatch, call: Call, value: unknown): void {
    const [{ key }, fence, now] = [watch, call.resultFence(), Date.now()];
    const lifetime = this.lifetimeOf(key, call, value, call.info, now);
    if (lifetime === EXPIRED && !call.info.stale) call.info = { ...call.info, ...EXPIRED };
    const decision = watch.commit(fence, lifetime !== EXPIRED && this.#mayKeep);
    if (decision === 'delete') this.#entries.delete(key);
    if (decision === 'store') this.#storeOrReport(key, call, { value, tags: fence.tags, ...lifetime }, now);
  }

  #reserve(key: string, call: Call): Reservation {
    const watch = this.watch(key);
    const { tags } = call.context;
    const fence = new Fence({ tags, refresh: true }, undefined, watch);
    const write: Reservation['write'] = (value, cap, backed) => {
      const now = Date.now();
      const lifetime = this.freshness.lifetimeOf(value, call.context, cap, now);
      if (lifetime === EXPIRED || (backed && !this.#mayKeep)) return lifetime;
      const when = this.lifecycle.closed ? 'after close()' : 'while its bus is not connected';
      if (!this.#mayKeep) throw new Error(`memory keeps nothing ${when}`);
      watch.take(fence);
      if (backed) this.#storeOrReport(key, call, { value, tags, ...lifetime }, now);
      else this.#store(key, call, { value, tags, ...lifetime }, now);
      return lifetime;
    };
    return { fence, write, release: () => this.watches.release(watch) };
  }

  #storeOrReport(key: string, call: Call, entry: Entry, now: number): void {
    try {
      this.#store(key, call, entry, now);
    } catch (error) {
      this.#entries.delete(key);
      this.troubles.refuse('not-storable', key, error);
    }
  }

  #store(key: string, { wrap }: Call, given: Entry, now: number): void {
    const entry = this.#clone === undefined ? given : { ...given, value: this.#clone(given.value) };
    this.#entries.set(key, entry, this.#measure(key, entry), now, wrap.tagRules);
    if (now < entry.refreshAt) this.endCooldowns(key);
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

/** Before Node 24, a promise holds the AsyncLocalStorage stores of whoever made it. */
function keepPromise(entry: MemoryEntry): Promise<unknown> {
  entry.promise = outsideRequest(() => Promise.resolve(entry.value));
  return entry.promise;
}
