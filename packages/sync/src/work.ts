import { SelfWaitError } from '@onefold/core';
import { acrossCopies, Call, type Fence, type Step, type Watch } from '@onefold/core/internal';
import { now, since } from './clock.ts';
import type { Label } from './labels.ts';
import type { Table } from './table.ts';

/** The innermost load on this thread's stack. */
const stack = acrossCopies('sync stack', () => ({ innermost: undefined as Work | undefined }));

/** A load's own call. It carries no caller's signal, and it watches the fences of inner caches. */
export class Work extends Call implements Watch {
  // Another copy of onefold reads these three, so they cannot be private.
  readonly table: Table;
  readonly label: Label;
  enclosing: Work | undefined;
  readonly #timeout: number;
  readonly #startedAt: number;

  constructor(leader: Call, table: Table, label: Label, timeout: number) {
    super(leader.load, leader.context, undefined, undefined, leader.parent, leader.probe);
    this.wrap = leader.wrap;
    this.table = table;
    this.label = label;
    this.#timeout = timeout;
    this.#startedAt = timeout === Infinity ? 0 : now();
  }

  /** Throws if this thread is inside a load of the key, through any policy on that table. */
  static refuseSelfWait(table: Table, key: string): void {
    for (let work = stack.innermost; work !== undefined; work = work.enclosing) {
      if (work.label.key === key && work.table.id === table.id) throw new SelfWaitError(key);
    }
  }

  /** Also true past the timeout: the key is then free, and a later load may have answered it. */
  get superseded(): boolean {
    if (this.#timeout !== Infinity && since(this.#startedAt) >= this.#timeout) return true;
    if (this.table.invalidations.outdate(this.label)) return true;
    // Only the layers of one call share its context.
    return this.enclosing?.context === this.context && this.enclosing.superseded;
  }

  outdates(): boolean {
    return this.superseded;
  }

  override openFence(): Fence {
    return super.openFence().under(this);
  }

  run(step: Step): unknown {
    this.enclosing = stack.innermost;
    stack.innermost = this;
    try {
      return step(this);
    } finally {
      stack.innermost = this.enclosing;
    }
  }
}
