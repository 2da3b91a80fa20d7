// Claims, follows and ends flights in the table that threads share.

import { Counters } from './counters.ts';
import type { SyncCollapserHandle } from './handle.ts';
import { type Basis, Invalidations } from './invalidations.ts';
import { type Label, Labels } from './labels.ts';
import { Memory } from './memory.ts';
import { decode, encode, type Message } from './message.ts';
import { Pages } from './pages.ts';
import { Slots, type Ticket } from './slots.ts';

/** A follower's place in a flight. */
export interface Following extends Ticket {
  /** Nothing had outdated this when the follower joined. */
  readonly vetted: Basis;
}

/** One thread's view of the shared table. */
export class Table {
  readonly id: string;
  readonly memory: Memory;
  readonly slots: Slots;
  readonly invalidations: Invalidations;
  readonly counters: Counters;
  readonly #labels: Labels;
  readonly #pages: Pages;

  constructor({ id, buffer, settings }: SyncCollapserHandle) {
    this.id = id;
    this.memory = new Memory(buffer, settings);
    this.slots = new Slots(this.memory);
    this.invalidations = new Invalidations(this.memory);
    this.counters = new Counters(this.memory);
    this.#labels = new Labels(this.memory);
    this.#pages = new Pages(this.memory, this.slots);
  }

  /** Follows the key's flight, if it has one that is younger than `maxAge` and not outdated. */
  join(label: Label, maxAge: number): Following | undefined {
    for (let slot = this.slots.used - 1; slot >= 0; slot--) {
      const ticket = this.#flightOf(slot, label.key, label.hash, maxAge);
      if (ticket === undefined) continue;
      const vetted = this.#labels.basisFor(slot, label);
      if (!this.invalidations.outdate(vetted) && this.slots.join(ticket)) return { ...ticket, vetted };
    }
    return undefined;
  }

  /** Lists a new flight. Undefined if the table is full. */
  open(label: Label): Ticket | undefined {
    const ticket = this.slots.claim();
    if (ticket === undefined) return undefined;
    this.#labels.write(ticket.slot, label);
    this.slots.start(ticket);
    return ticket;
  }

  forget(key: string, hash: number): void {
    for (let slot = this.slots.used - 1; slot >= 0; slot--) {
      const ticket = this.#flightOf(slot, key, hash, Infinity);
      if (ticket !== undefined) this.slots.forget(ticket);
    }
  }

  /** Leaves a message for a finished flight's followers. Throws if it cannot. */
  write(ticket: Ticket, message: Message): void {
    const bytes = encode(message);
    const { maxResultSize } = this.memory.settings;
    if (bytes.length > maxResultSize) {
      throw new RangeError(`it takes ${bytes.length} bytes, and "maxResultSize" is ${maxResultSize}`);
    }
    if (!this.#pages.write(ticket, bytes)) {
      throw new RangeError('other results fill the shared memory; a higher "maxResultSize" makes more');
    }
  }

  /** Undefined if the message was lost to a thread that was paused, this one or another. */
  read(ticket: Ticket): Message | undefined {
    const bytes = this.#pages.read(ticket);
    return bytes && decode(bytes);
  }

  #flightOf(slot: number, key: string, hash: number, maxAge: number): Ticket | undefined {
    if (!this.#labels.hasHash(slot, hash)) return undefined;
    // The ticket comes first: if the label changes after it, so has the generation.
    const ticket = this.slots.joinable(slot, maxAge);
    return ticket !== undefined && this.#labels.hasKey(slot, key) ? ticket : undefined;
  }
}
