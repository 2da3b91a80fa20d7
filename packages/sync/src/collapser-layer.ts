// The sync collapser's part in a wrap.

import type { KeyEvent, SettleEvent } from '@onefold/core';
import {
  type Binding,
  type Call,
  EXPIRED,
  type Layer,
  LOADED,
  lacksTags,
  type Step,
  type Target,
  Troubles,
  type WrapSettings,
} from '@onefold/core/internal';
import { type KeyReader, keyReader, mergeTags } from '@onefold/input/internal';
import { FlightTimeoutError } from '@onefold/support';
import { describe, type Emitter, messageOf, quote } from '@onefold/support/internal';
import { type Cloner, cloner } from '@onefold/values/internal';
import type { IDisposable } from 'cockatiel';
import type { SyncCollapserOptions } from './collapser-options.ts';
import { hashText } from './hash.ts';
import { marksOf } from './invalidations.ts';
import type { Label } from './labels.ts';
import { AtomicsLock, type SyncLockProvider } from './lock.ts';
import type { Message } from './message.ts';
import type { Ticket, Wakening } from './slots.ts';
import type { Following, Table } from './table.ts';
import { SyncWork } from './work.ts';

type Mishap = 'table-full' | 'took-over';

/** Leads or follows a flight in the shared table. */
export class SyncCollapserLayer implements Layer {
  readonly supportsSync = true;
  readonly troubles: Troubles = new Troubles('syncCollapser');
  readonly loadStarted: Emitter<KeyEvent> = this.troubles.emitter();
  readonly joined: Emitter<KeyEvent> = this.troubles.emitter();
  readonly settled: Emitter<SettleEvent> = this.troubles.emitter();
  readonly keyOf: KeyReader;
  readonly #table: Table;
  readonly #lock: SyncLockProvider;
  readonly clone: Cloner | undefined;
  readonly #timeout: number;
  #running = 0;

  constructor(table: Table, options: SyncCollapserOptions) {
    this.keyOf = keyReader(options.keyStrategy);
    this.#table = table;
    this.#lock = options.lockProvider ?? new AtomicsLock(table.memory);
    this.clone = cloner(options.clone, this.troubles);
    this.#timeout = options.timeout ?? Infinity;
  }

  bind(wrap: WrapSettings): Binding {
    wrap.clone ??= this.clone;
    return { link: (next) => this.#link(next) };
  }

  #link(next: Step): Step {
    return (call) => {
      const key = this.keyOf(call.context);
      if (key === undefined) return next(call);
      const value = this.#run(key, call, next);
      return this.clone === undefined ? value : this.clone(value);
    };
  }

  /** Those of this thread, so that the threads' figures add up. */
  get flightsRunning(): number {
    return this.#running;
  }

  drop(target: Target): void {
    this.#table.invalidations.record(target);
  }

  #run(key: string, call: Call, next: Step): unknown {
    const table = this.#table;
    SyncWork.refuseSelfWait(table, key);
    for (let followed = false; ; followed = true) {
      const label = this.#labelFor(key, call);
      const place = this.#enter(label, call.context.refresh === true);
      if (place === undefined || !('vetted' in place)) {
        table.counters.countLoad(followed);
        return this.#lead(label, place, call, next, place === undefined ? 'table-full' : undefined);
      }

      if (!followed) {
        table.counters.countJoin();
        if (this.joined.heard) this.joined.emit({ key });
      }
      const answer = this.#follow(key, place);
      if (answer === 'timed-out') {
        call.info = { ...LOADED, source: 'joined' };
        throw new FlightTimeoutError(key, this.#timeout);
      }
      if (answer === 'took-over' || answer === 'withheld') {
        table.counters.countLoad(true);
        const ticket = answer === 'took-over' ? place : undefined;
        return this.#lead(this.#labelFor(key, call), ticket, call, next, ticket && 'took-over');
      }
      if (answer !== 'gone' && this.#accept(answer, label, place, call)) {
        if (answer.failed) throw answer.result;
        return answer.result;
      }
    }
  }

  #labelFor(key: string, { context }: Call): Label {
    const { invalidations } = this.#table;
    const hash = hashText(key);
    const began = context.refresh ? invalidations.record({ type: 'key', key }) : invalidations.now();
    return { key, hash, began, marks: marksOf(hash, context.tags) };
  }

  /** The lock makes "find or open" one step. Without it a key may get two flights, and nothing worse. */
  #enter(label: Label, refresh: boolean): Following | Ticket | undefined {
    const held = this.#acquire(label.key);
    try {
      return (refresh ? undefined : this.#table.join(label, this.#timeout)) ?? this.#table.open(label);
    } finally {
      try {
        held?.dispose();
      } catch (error) {
        this.troubles.report('lock', label.key, error);
      }
    }
  }

  #acquire(key: string): IDisposable | undefined {
    try {
      const held = this.#lock.acquire(key);
      if (typeof held?.dispose === 'function') return held;
      throw new TypeError(`A SyncLockProvider's acquire() must return a disposable, got ${describe(held)}`);
    } catch (error) {
      this.troubles.report('lock', key, error);
      return undefined;
    }
  }

  #follow(key: string, following: Following): Message | Exclude<Wakening, 'published'> {
    const table = this.#table;
    const joinedAt = performance.now();
    try {
      const wakening = table.slots.wait(following, this.#timeout);
      return wakening === 'published' ? (table.read(following) ?? 'gone') : wakening;
    } catch (cause) {
      this.#reportUnshared(key, cause);
      return 'withheld';
    } finally {
      table.slots.leave(following);
      table.counters.countWait(performance.now() - joinedAt);
    }
  }

  /** False if the message is not for this call, because the slot's label misled it. */
  #accept(message: Message, label: Label, { vetted }: Following, call: Call): boolean {
    if (message.key !== label.key) return false;
    const { began, tags, refreshAt, freshUntil, keepUntil } = message;
    const marks = marksOf(label.hash, mergeTags(call.context.tags, tags));
    const outdated = this.#table.invalidations.outdate({ began, marks });
    // An outdated result is only for those who were already waiting for it.
    if (outdated && !(began >= vetted.began && marks.every((mark) => vetted.marks.includes(mark))))
      return false;
    const storable = !outdated && (message.failed || !lacksTags(call, message.result, tags));
    call.info = {
      ...LOADED,
      ...(storable ? { refreshAt, freshUntil, keepUntil } : EXPIRED),
      source: 'joined',
      shared: true,
    };
    call.openFence().addTags(tags);
    call.answeredBy('joined');
    return true;
  }

  /** Runs the load. Without a ticket it is not listed, and nobody can follow it. */
  #lead(
    label: Label,
    ticket: Ticket | undefined,
    call: Call,
    next: Step,
    mishap: Mishap | undefined,
  ): unknown {
    const { key } = label;
    const work = new SyncWork(call, this.#table, label, this.#timeout);
    const startedAt = this.settled.heard ? performance.now() : undefined;
    let failed = false;
    let result: unknown;
    this.#running++;
    try {
      // Listeners run inside the work, so that one which asks for this key is refused too.
      result = work.run(() => {
        if (mishap !== undefined) this.#reportMishap(key, mishap);
        if (this.loadStarted.heard) this.loadStarted.emit({ key });
        return next(work);
      });
    } catch (error) {
      failed = true;
      result = error;
    }
    this.#running--;

    const served = ticket === undefined ? 0 : this.#share(ticket, label, work, failed, result);
    call.adopt(work);
    if (served > 0) call.info = { ...call.info, shared: true };
    if (this.settled.heard) {
      this.settled.emit({
        key,
        ending: failed ? 'failure' : 'success',
        error: failed ? result : undefined,
        callers: served + 1,
        duration: startedAt === undefined ? undefined : performance.now() - startedAt,
      });
    }
    if (failed) throw result;
    return result;
  }

  /** Ends the flight, and returns how many followers were given its result. */
  #share(ticket: Ticket, { key, began }: Label, work: SyncWork, failed: boolean, result: unknown): number {
    const table = this.#table;
    const followers = table.slots.finish(ticket);
    if (followers === 0) return 0;
    const { source, stale } = work.info;
    if (source === 'memory') {
      // This thread's cache may hold what a follower has invalidated in its own. After a hit the followers
      // choose a new leader; after a failure that a stale value covered, they should not fail in turn.
      table.slots.settle(ticket, stale ? 'withheld' : 'gone');
      return 0;
    }
    const { refreshAt, freshUntil, keepUntil } = work.superseded ? EXPIRED : work.info;
    const tags = work.fence?.tags;
    try {
      table.write(ticket, { key, began, tags, refreshAt, freshUntil, keepUntil, failed, result });
    } catch (cause) {
      table.slots.settle(ticket, 'withheld');
      this.#reportUnshared(key, cause);
      return 0;
    }
    table.slots.settle(ticket, 'published');
    return followers;
  }

  #reportUnshared(key: string, cause: unknown): void {
    const message = `The result of ${quote(key)} cannot be shared, so each thread loads for itself: ${messageOf(cause)}`;
    this.troubles.report('not-shareable', key, new Error(message, { cause }));
  }

  #reportMishap(key: string, mishap: Mishap): void {
    const { maxFlights, takeoverAfter } = this.#table.memory.settings;
    if (mishap === 'table-full') {
      this.#reportUnshared(key, new RangeError(`the table is full ("maxFlights" is ${maxFlights})`));
      return;
    }
    const message =
      `The load of ${quote(key)} has not finished within "takeoverAfter" (${takeoverAfter} ms), ` +
      'so its thread may be dead and this one loads too';
    this.troubles.report('lease-lost', key, new Error(message));
  }
}
