// The call that a sync flight's load runs as.

import { type BreakReason, Call, type Step, type Watch } from '@onefold/core/internal';
import { SelfWaitError } from '@onefold/support';
import { acrossCopies } from '@onefold/support/internal';
import { now, since } from './clock.ts';
import type { Label } from './labels.ts';
import type { Table } from './table.ts';

/** The innermost load on this thread's stack. */
const stack = acrossCopies('sync stack', () => ({ innermost: undefined as SyncWork | undefined }));

/** A load's own call. It carries no caller's signal, and it watches the fences of inner caches. */
export class SyncWork extends Call implements Watch {
  // Another copy of onefold reads these three, so they cannot be private.
  readonly table: Table;
  readonly label: Label;
  enclosing: SyncWork | undefined;
  readonly #timeout: number;
  readonly #startedAt: number;

  constructor(leader: Call, table: Table, label: Label, timeout: number) {
    super(leader.load, leader.context, undefined, leader);
    this.table = table;
    this.label = label;
    this.#timeout = timeout;
    this.#startedAt = timeout === Infinity ? 0 : now();
    this.openFence(this);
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

  override get signal(): undefined {
    return undefined;
  }

  override get aborted(): boolean {
    return false;
  }

  check(): BreakReason | undefined {
    return this.superseded ? 'invalidated' : undefined;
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
