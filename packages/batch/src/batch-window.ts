// Gathers the ids of one tick, and decides when their batch is sent.

import type { ServerWait } from '@onefold/core/internal';
import { host } from '@onefold/hosts/internal';
import { dropIfAbandoned, type PendingId } from './pending-id.ts';

/** How much longer than the slowest answer so far a batch waits for its next id. */
const PATIENCE = 50;

export interface Limits {
  readonly window: number;
  /** The window closes early once no id has come for this long. */
  readonly lull?: number;
  readonly maxSize: number;
}

/**
 * The calls of one tick, or of one window. Their ids go together, once none of them is on its way past a server.
 * A call that waits for somebody else's load holds nothing up. If it has to load after all, it goes in a later batch.
 */
export class BatchWindow {
  readonly #maxSize: number;
  readonly #lull: number;
  readonly #send: (items: PendingId[]) => void;
  /** Undefined for one tick. */
  readonly #closesAt: number | undefined;
  #closed = false;
  /** Those that have not been sent, by token. */
  readonly #items = new Map<unknown, PendingId>();
  #asking = 0;
  #slowest = 0;
  /** Hurries each call that waits for another process. */
  readonly #standingBy = new Set<() => void>();
  #reviewDue = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor({ window, lull = Infinity, maxSize }: Limits, send: (items: PendingId[]) => void) {
    this.#maxSize = maxSize;
    this.#lull = lull;
    this.#send = send;
    this.#closesAt = window === 0 ? undefined : performance.now() + window;
    this.#reviewSoon();
  }

  /** New calls belong to it. */
  get open(): boolean {
    return !this.#closed && (this.#closesAt === undefined || performance.now() < this.#closesAt);
  }

  find(token: unknown): PendingId | undefined {
    return this.#items.get(token);
  }

  add(item: PendingId): void {
    this.#items.set(item.token, item);
    this.#reviewSoon();
  }

  waitForServer(): ServerWait {
    let since: number | undefined;
    let hurryUp: (() => void) | undefined;
    const begin = (): void => {
      if (since === undefined) this.#asking++;
      since ??= performance.now();
    };
    const pause = (): void => {
      if (since === undefined) return;
      this.#slowest = Math.max(this.#slowest, performance.now() - since);
      since = undefined;
      this.#asking--;
      this.#reviewSoon();
    };
    begin();
    return {
      standBy: (hurry) => {
        pause();
        hurryUp ??= () => {
          begin();
          hurry();
        };
        this.#standingBy.add(hurryUp);
      },
      end: (leads) => {
        pause();
        if (hurryUp === undefined) return;
        this.#standingBy.delete(hurryUp);
        if (leads) this.#hurryAll();
      },
    };
  }

  /** A leader that has dropped one id has most likely dropped others, which would otherwise trickle in one by one. */
  #hurryAll(): void {
    if (this.#items.size > 0 || this.#asking > 0) return;
    for (const hurryUp of this.#standingBy) hurryUp();
  }

  #reviewSoon(): void {
    if (this.#reviewDue) return;
    this.#reviewDue = true;
    host.atEndOfTick(() => this.#review());
  }

  #review(): void {
    this.#reviewDue = false;
    clearTimeout(this.#timer);
    this.#closed ||= this.#closesAt === undefined;
    const { open } = this;
    const waits = open || this.#asking > 0;
    const length = this.#items.size;
    const staying = waits ? length % this.#maxSize : 0;
    if (staying > 0 && open) {
      const left = Math.ceil((this.#closesAt as number) - performance.now());
      this.#timer = setTimeout(() => this.#close(), Math.min(this.#lull, left));
    } else if (staying > 0)
      this.#timer = setTimeout(() => this.#dispatch(this.#items.size), PATIENCE + this.#slowest);
    this.#dispatch(length - staying);
  }

  #close(): void {
    this.#closed = true;
    this.#review();
  }

  #dispatch(count: number): void {
    // A timer that is kept holds its request's async context.
    if (count === this.#items.size) this.#timer = undefined;
    const due = [...this.#items.values()].slice(0, count);
    for (const { token } of due) this.#items.delete(token);
    const going = due.filter((item) => !dropIfAbandoned(item));
    if (going.length > 0) this.#send(going);
  }
}
