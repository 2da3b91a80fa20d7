import { SelfWaitError } from '@onefold/core';
import { Call, type Step } from '@onefold/core/internal';
import type { Label } from './labels.ts';
import type { Table } from './table.ts';

/** The innermost load on this thread's stack. */
let innermost: Work | undefined;

/** A load's own call. It carries no caller's signal, and inner caches ask it whether they may store. */
export class Work extends Call {
  readonly #table: Table;
  readonly #label: Label;
  #enclosing: Work | undefined;

  constructor(leader: Call, table: Table, label: Label) {
    super(leader.load, leader.context, undefined, undefined, leader.parent, leader.probe);
    this.#table = table;
    this.#label = label;
  }

  /** Throws if this thread is inside a load of the key, through any policy on that table. */
  static refuseSelfWait(table: Table, key: string): void {
    for (let work = innermost; work !== undefined; work = work.#enclosing) {
      if (work.#label.key === key && work.#table.id === table.id) throw new SelfWaitError(key);
    }
  }

  override get superseded(): boolean {
    if (this.#table.invalidations.outdate(this.#label)) return true;
    // Only the layers of one call share its context.
    return this.#enclosing?.context === this.context && this.#enclosing.superseded;
  }

  run(step: Step): unknown {
    this.#enclosing = innermost;
    innermost = this;
    try {
      return step(this);
    } finally {
      innermost = this.#enclosing;
    }
  }
}
