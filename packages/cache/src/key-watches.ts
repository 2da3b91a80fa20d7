import {
  type Fence,
  InvalidationLog,
  ON_WORKERS,
  SHORT_PATIENCE,
  type Tags,
  type Target,
  Tether,
  tick,
  type Watch,
} from '@onefold/core/internal';

/** What has happened to one key of one cache while loads of it were under way, in `tick()` time. */
export class KeyWatch implements Watch {
  readonly key: string;
  holders: number = 0;
  invalidatedAt: number = 0;
  /** On Workers, where a holder may end without releasing it. */
  declare tether?: Tether;
  readonly #log: InvalidationLog;
  /** Loads that began before this are older than the stored value. A refresh need not mind. */
  #storedAt = 0;
  /** When the last refresh that took the key began. */
  #refreshedAt = 0;
  #taker: Fence | undefined;

  constructor(key: string, log: InvalidationLog) {
    this.key = key;
    this.#log = log;
  }

  outdates(fence: Fence, tags: Tags): boolean {
    return this.invalidatedAt > fence.openedAt || this.hasNewer(fence) || this.#log.outdates(fence, tags);
  }

  /** The fence was outdated, and a load that began later has stored its value. */
  hasReplaced(fence: Fence, tags: Tags): boolean {
    return this.#storedAt > fence.openedAt && this.outdates(fence, tags);
  }

  hasNewer({ refresh, openedAt }: Fence): boolean {
    return (refresh ? this.#refreshedAt : this.#storedAt) > openedAt;
  }

  /**
   * Makes the fence's result the key's newest, which breaks older fences. A refresh breaks those that opened beside
   * it too, since their loads may have read an older copy. False if another caller of the same load has done it.
   */
  take(fence: Fence): boolean {
    if (this.#taker === fence) return false;
    this.#taker = fence;
    this.#storedAt = fence.refresh ? tick() : fence.openedAt;
    if (fence.refresh) this.#refreshedAt = fence.openedAt;
    return true;
  }
}

/** A cache's watches on the keys that are being loaded. It remembers nothing once they are done. */
export class KeyWatches {
  readonly #watches = new Map<string, KeyWatch>();
  #log = new InvalidationLog();

  get size(): number {
    return this.#watches.size;
  }

  /** Pair with `release`. */
  hold(key: string): KeyWatch {
    let watch = this.#watches.get(key);
    if (watch === undefined) {
      watch = new KeyWatch(key, this.#log);
      this.#watches.set(key, watch);
    }
    watch.holders++;
    if (ON_WORKERS) this.#tie(watch);
    return watch;
  }

  release(watch: KeyWatch): void {
    if (--watch.holders === 0) {
      watch.tether?.end();
      this.#watches.delete(watch.key);
    }
    const { latest, clearedAt } = this.#log;
    if (this.#watches.size > 0 || latest <= clearedAt) return;
    this.#log = new InvalidationLog();
    // A later miss may yet join a load that began before then.
    this.#log.record({ type: 'all' }, clearedAt);
  }

  drop(target: Target): void {
    if (target.type === 'key') {
      const watch = this.#watches.get(target.key);
      if (watch !== undefined) watch.invalidatedAt = tick();
    } else if (target.type === 'all' || this.#watches.size > 0) this.#log.record(target, tick());
  }

  #tie(watch: KeyWatch): void {
    watch.tether ??= new Tether(SHORT_PATIENCE, () => {
      // A holder that was only stalled stores nothing, and releases nothing.
      watch.invalidatedAt = watch.holders = Infinity;
      this.#watches.delete(watch.key);
    });
    watch.tether.runHere();
  }
}
