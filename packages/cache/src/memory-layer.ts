import {
  type Call,
  type Cloner,
  cloner,
  describe,
  estimateSize,
  LOADED,
  mergeTags,
  type Step,
  type Target,
  tick,
  untilAborted,
} from '@onefold/core/internal';
import { BusLink } from './bus.ts';
import { CacheLayer, type Entry } from './cache-layer.ts';
import type { MemoryCacheOptions } from './memory-cache.ts';
import { MemoryEntries } from './memory-entries.ts';
import type { Claim } from './pending-loads.ts';

const NEED_PROMISES = ['staleWhileRevalidate', 'earlyRefresh', 'softTimeout', 'bus'] as const;

export class MemoryLayer extends CacheLayer {
  readonly #options: MemoryCacheOptions;
  readonly #entries: MemoryEntries;
  readonly #clone: Cloner | undefined;
  readonly #bus: BusLink | undefined;
  readonly #hasShortcut: boolean;

  constructor(options: MemoryCacheOptions) {
    super('memory', options);
    this.#options = { ...options };
    this.#entries = new MemoryEntries(options.max ?? 10_000, options.maxSize);
    this.#clone = cloner(options.clone);
    this.#hasShortcut = options.keyStrategy === undefined && this.#clone === undefined;
    this.#bus =
      options.bus &&
      new BusLink(options.bus, this.troubles, (target) => {
        for (const layer of [this, ...this.neighbours.list()]) layer.drop(target);
      });
  }

  shortcut(operationKey: string): Promise<unknown> | undefined {
    if (!this.#hasShortcut || this.hit.heard) return undefined;
    const entry = this.#entries.get(operationKey);
    if (entry === undefined || Date.now() >= entry.refreshAt) return undefined;
    this.counters.hits++;
    entry.promise ??= Promise.resolve(entry.value);
    return entry.promise;
  }

  link(next: Step): Step {
    const step: Step = (call) => {
      const key = this.keyOf(call.context);
      if (key === undefined) return next(call);
      if (this.#bus?.starting) return this.#awaitBus(this.#bus, call).then(() => step(call));
      return this.answer(key, call, this.#lookUp(key, call), (work) => this.#fill(key, work, next));
    };
    return step;
  }

  linkSync(next: Step): Step {
    const asyncOption = NEED_PROMISES.find((name) => this.#options[name]);
    if (asyncOption !== undefined) {
      throw new TypeError(
        `memoryCache: option "${asyncOption}" needs an event loop, so it cannot be used in wrapSync`,
      );
    }
    return (call) => {
      const key = this.keyOf(call.context);
      if (key === undefined) return next(call);
      const entry = this.#lookUp(key, call);
      const now = Date.now();
      if (entry !== undefined && now < entry.freshUntil) return this.serveHit(key, call, entry, now);
      this.countMiss(key);
      const claim = this.#claim(key, call);
      const began = tick();
      try {
        return this.#keep(claim, began, call, next(call));
      } catch (error) {
        return this.serveOnError(key, call, this.#lookUp(key, call), error);
      } finally {
        this.pending.release(claim);
      }
    };
  }

  override drop(target: Target): void {
    super.drop(target);
    this.#entries.drop(target);
  }

  async announce(targets: readonly Target[]): Promise<void> {
    await this.#bus?.announce(targets);
  }

  dispose(): void {
    this.#bus?.dispose();
    this.drop({ type: 'all' });
  }

  protected lookAgain(key: string): Entry | undefined {
    return this.#entries.get(key);
  }

  protected override handOut(value: unknown): unknown {
    return this.#clone === undefined ? value : this.#clone(value);
  }

  async #awaitBus(bus: BusLink, call: Call): Promise<void> {
    const { signal } = call;
    await (signal === undefined ? bus.whenStarted() : untilAborted(bus.whenStarted(), signal));
    // The connection drops every flight, but this one has read nothing yet.
    call.flight?.revive();
  }

  #lookUp(key: string, call: Call): Entry | undefined {
    if (call.context.refresh) return undefined;
    const entry = this.#entries.get(key);
    if (entry === undefined || Date.now() < entry.keepUntil) return entry;
    this.#entries.delete(key);
    return undefined;
  }

  #claim(key: string, call: Call): Claim {
    call.wantsOutcome = true;
    call.outcome = LOADED;
    return this.pending.hold(key, call.context.refresh === true);
  }

  async #fill(key: string, call: Call, next: Step): Promise<unknown> {
    const claim = this.#claim(key, call);
    const began = tick();
    try {
      return this.#keep(claim, began, call, await next(call));
    } finally {
      this.pending.release(claim);
    }
  }

  /** Stores a result if it may be stored, and returns what its caller gets. */
  #keep(claim: Claim, began: number, call: Call, value: unknown): unknown {
    const { outcome, context } = call;
    const refresh = context.refresh === true || outcome.refreshed;
    const tags = mergeTags(context.tags, outcome.tags);
    // A stale value is not copied: it could only be mistaken for a fresh one.
    const usable = !outcome.stale && Date.now() < outcome.freshUntil && this.#bus?.connected !== false;
    if (
      (usable || refresh) &&
      call.storable &&
      this.pending.win(claim, outcome.asOf || began, tags, refresh)
    ) {
      // Even if the new value is not kept, the old one is outdated.
      this.#entries.delete(claim.key);
      if (usable) this.#store(claim.key, call, this.handOut(value), tags);
    }
    return this.handOut(value);
  }

  #store(key: string, call: Call, value: unknown, tags: Entry['tags']): void {
    try {
      const lifetime = this.freshness.lifetimeOf(value, call.context, call.outcome);
      if (lifetime === undefined) return;
      this.#entries.set(key, { value, tags, ...lifetime }, this.#measure(value));
      if (Date.now() < lifetime.refreshAt) this.refresher.resume(key);
    } catch (error) {
      this.troubles.report('not-storable', key, error);
    }
  }

  #measure(value: unknown): number | undefined {
    const { maxSize, sizeOf = estimateSize } = this.#options;
    if (maxSize === undefined) return undefined;
    const size = sizeOf(value);
    if (typeof size !== 'number' || !(size >= 0)) {
      throw new TypeError(`The "sizeOf" function must return a number, 0 or more, got ${describe(size)}`);
    }
    if (size > maxSize)
      throw new RangeError(`A value of size ${size} does not fit in "maxSize" (${maxSize})`);
    return Math.max(1, Math.ceil(size));
  }
}
