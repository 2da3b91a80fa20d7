// The fence of a load: the one place that knows whether its result may be stored, and who may have it.

import type { FreezeGuard } from '@onefold/hosts/internal';
import type { CallContext } from '@onefold/input';
import { mergeTags, type Tags } from '@onefold/input/internal';
import { tick } from '@onefold/support/internal';

/**
 * Why a result may not be stored, worst first. `aborted`: it may be half of a result, or be for another key. `stale`: it
 * may be older than the miss that it answers, as after a freeze. `superseded`: a newer value is stored. These three say
 * nothing against an old entry. `unconfirmed`: a server did not say whether it was `invalidated`.
 */
const REASONS = ['aborted', 'stale', 'superseded', 'invalidated', 'unconfirmed'] as const;

export type BreakReason = (typeof REASONS)[number];

function worseOf(one: BreakReason | undefined, other: BreakReason | undefined): BreakReason | undefined {
  if (one === undefined || other === undefined) return one ?? other;
  return REASONS.indexOf(one) < REASONS.indexOf(other) ? one : other;
}

/** Knows of changes in this thread, and is asked each time that a fence is read. */
export interface Watch {
  /** The worst that has happened to the fence's key or tags since it was opened. */
  check(fence: Fence): BreakReason | undefined;
  /** When one of the tags was first invalidated, from `since` on; `Infinity` if none was. */
  firstChange?(tags: Tags, since: number): number;
}

/** A load that many callers share, as the fences inside it see it. */
export interface SharedLoad {
  /** It runs beside a load that may hang, so it must not wait for that load in some other way. */
  readonly rescuing: boolean;
  /** `forget`, `joinWindow` or a refresh has declared it too old for new callers. */
  readonly forgotten: boolean;
  /** The result may not cover those who join from now on. `recheck` asks the server that it depends on again. */
  makeJoinersAsk(recheck?: () => void): void;
  /** Callers whom this fence does not cover need not wait for the load. */
  onOutdated(fence: Fence): void;
}

/**
 * It is opened before a load or a read begins, inside the fence of the layer before, and comes back with the result.
 * A change breaks the fences that were open at the time, so a load that begins later inside a broken fence is sound.
 * No member is `#private`, because fences of two copies of onefold meet.
 */
export class Fence implements Watch {
  /** In `tick()` time. It tells one load from another. */
  readonly openedAt: number;
  /** The load is a `refresh`, whichever of its callers is now storing the value. */
  readonly refresh: boolean;
  /** The nearest shared load that this fence is inside. */
  shared: SharedLoad | undefined;
  /** Resolves when a server has had its last word on the outermost fence that waits for one. */
  settled: Promise<unknown> | undefined;
  /** Set while nobody waits for the load, so that its host may freeze it. Its data is then older than it seems. */
  freezeGuard: FreezeGuard | undefined;
  private readonly context: CallContext;
  private readonly outer: Fence | undefined;
  private readonly watch: Watch | undefined;
  /** The fence of another call's load, if this is that load as one caller sees it. */
  private readonly original: Fence | undefined;
  private resultTags: Tags;
  private reason: BreakReason | undefined;
  private brokenAt = 0;
  private goodUntil = Infinity;

  constructor(context: CallContext, outer: Fence | undefined, watch?: Watch, original?: Fence) {
    this.openedAt = original?.openedAt ?? tick();
    this.refresh = original?.refresh ?? context.refresh === true;
    this.shared = outer?.shared;
    this.settled = outer?.settled;
    this.context = context;
    this.outer = outer;
    this.watch = watch;
    this.original = original;
    this.resultTags = original?.tags;
  }

  get tags(): Tags {
    return mergeTags(this.context.tags, this.resultTags);
  }

  /** Undefined while the result may be stored. */
  get broken(): BreakReason | undefined {
    return this.check(this);
  }

  /**
   * May a caller who arrived at this `tick()` have the result? It goes by time and never by `broken`, since those who
   * came before a change keep their result.
   */
  covers(arrivedAt: number): boolean {
    if (this.resultTags && arrivedAt >= this.firstChange(this.resultTags, this.openedAt)) return false;
    if (arrivedAt >= this.goodUntil || this.original?.covers(arrivedAt) === false) return false;
    return arrivedAt < this.openedAt || this.outer === undefined || this.outer.covers(arrivedAt);
  }

  check(fence: Fence): BreakReason | undefined {
    const own = this.brokenAt > fence.openedAt ? this.reason : undefined;
    const watched = this.freezeGuard?.frozen ? 'stale' : this.watch?.check(fence);
    return worseOf(worseOf(own, watched), worseOf(this.outer?.check(fence), this.original?.check(fence)));
  }

  firstChange(tags: Tags, since: number): number {
    const times = [this.watch, this.outer, this.original].map((watch) => watch?.firstChange?.(tags, since));
    return Math.min(...times.map((time) => time ?? Infinity));
  }

  /** For tags that were not known when it was opened, and so were not checked as callers joined. */
  addTags(tags: Tags): this {
    if (tags === undefined) return this;
    this.resultTags = mergeTags(this.resultTags, tags);
    this.shared?.makeJoinersAsk();
    return this;
  }

  break(reason: BreakReason): this {
    this.reason = worseOf(this.reason, reason);
    this.brokenAt = tick();
    return this;
  }

  /** A caller who arrives from this `tick()` on may have come after an invalidation. */
  limit(goodUntil: number): this {
    this.goodUntil = Math.min(this.goodUntil, goodUntil);
    return this;
  }

  /** `break` and `limit` for a load that is still running. The callers who came too late go again at once. */
  outdate(reason: BreakReason, goodUntil: number): void {
    this.break(reason).limit(goodUntil).shared?.onOutdated(this);
  }
}
