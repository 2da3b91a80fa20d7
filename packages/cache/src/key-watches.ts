// Tells the fences of a cache's running loads what has happened to their keys.
import { type BreakReason, ChangeLog, type Fence, type Target, type Watch } from '@onefold/core/internal';
import { host, type RequestLiveness } from '@onefold/hosts/internal';
import type { Tags } from '@onefold/input/internal';
import { BriefMap, tick } from '@onefold/support/internal';
import { type Decision, decide } from './decide.ts';

/** One key of one cache, while loads of it are under way. Times are `tick()`s. */
export class KeyWatch implements Watch {
  readonly key: string;
  holders: number = 0;
  invalidatedAt: number = 0;
  /** Set on a host where a holder may end without releasing it. */
  liveness: RequestLiveness | undefined;
  readonly #log: ChangeLog;
  /** Loads that began before this are older than the stored value. A refresh need not mind. */
  #storedAt = 0;
  /** When the last refresh that took the key began. */
  #refreshedAt = 0;
  /** When the last load that took the key began. */
  #takenBy = 0;

  constructor(key: string, log: ChangeLog) {
    this.key = key;
    this.#log = log;
  }

  check(fence: Fence): BreakReason | undefined {
    const { openedAt } = fence;
    const reason = this.invalidatedAt > openedAt ? 'invalidated' : this.#log.check(fence);
    const newestAt = fence.refresh && reason === undefined ? this.#refreshedAt : this.#storedAt;
    return newestAt > openedAt && this.#takenBy !== openedAt ? 'superseded' : reason;
  }

  firstChange(tags: Tags, since: number): number {
    return this.#log.firstChange(tags, since);
  }

  /** `decide`, once for all the callers of a load. */
  commit(fence: Fence, storable: boolean): Decision {
    const decision = this.#takenBy === fence.openedAt ? 'leave' : decide(fence, storable);
    if (decision === 'store' || (decision === 'delete' && !fence.broken)) this.take(fence);
    return decision;
  }

  /**
   * Makes the fence's result the key's newest, which supersedes older loads. A refresh supersedes those that began
   * beside it too, since they may have read an older copy.
   */
  take({ refresh, openedAt }: Fence): void {
    this.#takenBy = openedAt;
    this.#storedAt = refresh ? tick() : openedAt;
    if (refresh) this.#refreshedAt = openedAt;
  }
}

/** It remembers nothing once the loads are done. */
export class KeyWatches {
  readonly #watches = new BriefMap<KeyWatch>();
  #log = new ChangeLog();

  get size(): number {
    return this.#watches.size;
  }

  /** Pair with `release`. */
  hold(key: string): KeyWatch {
    const watch = this.#watches.get(key) ?? new KeyWatch(key, this.#log);
    if (watch.holders++ === 0) this.#watches.add(watch);
    watch.liveness ??= host.track?.(() => {
      // A holder that was only stalled stores nothing, and releases nothing.
      watch.invalidatedAt = watch.holders = Infinity;
      this.#watches.delete(key);
    });
    watch.liveness?.runHere();
    return watch;
  }

  release(watch: KeyWatch): void {
    if (--watch.holders > 0) return;
    watch.liveness?.end();
    this.#watches.delete(watch.key);
    const { latest, clearedAt } = this.#log;
    if (this.#watches.size > 0 || latest <= clearedAt) return;
    this.#log = new ChangeLog();
    // A later miss may yet join a load that began before then.
    this.#log.record({ type: 'all' }, clearedAt);
  }

  drop(target: Target): void {
    const watch = target.type === 'key' ? this.#watches.get(target.key) : undefined;
    if (watch !== undefined) watch.invalidatedAt = tick();
    if (target.type === 'all' || this.#watches.size > 0) this.#log.record(target);
  }
}
