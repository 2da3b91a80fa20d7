// The pages of shared memory through which a result is handed over.

import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import { type Memory, PAGE_SIZE } from './memory.ts';
import { packTicket, type Slots, type Ticket } from './slots.ts';

// A message is its digest, its length and its bytes, across the pages of its flight in rising order.
const DIGEST_SIZE = 32;
const HEADER_SIZE = DIGEST_SIZE + 4;

function digestOf(owner: bigint, message: Uint8Array): Buffer {
  return createHash('sha256').update(`${owner}:`).update(message).digest();
}

/**
 * Room for results. A page names the flight that owns it, and is free as soon as that flight is gone,
 * so there is no list to keep whole and nothing to give back.
 *
 * Nothing can stop a paused writer from finishing its copy into a page that it has lost, and a slow
 * reader may lose its pages too. The digest is what keeps either from being read as a result.
 */
export class Pages {
  readonly #owners: BigInt64Array;
  readonly #bytes: Uint8Array;
  readonly #slots: Slots;

  constructor(memory: Memory, slots: Slots) {
    this.#owners = memory.words('pageOwners');
    this.#bytes = memory.bytes('pages');
    this.#slots = slots;
  }

  /** False if there is no room. */
  write(ticket: Ticket, message: Uint8Array): boolean {
    const owner = packTicket(ticket);
    const header = Buffer.alloc(HEADER_SIZE, digestOf(owner, message));
    header.writeUInt32LE(message.length, DIGEST_SIZE);
    let written = 0;
    for (let page = 0; page < this.#owners.length && written < message.length; page++) {
      const previous = Atomics.load(this.#owners, page);
      if (this.#slots.holdsPages(previous)) continue;
      // If the flight is over, nobody will read the rest.
      if (!this.#slots.holdsPages(owner)) return true;
      if (Atomics.compareExchange(this.#owners, page, previous, owner) !== previous) continue;
      const skip = written === 0 ? HEADER_SIZE : 0;
      if (skip > 0) this.#bytes.set(header, page * PAGE_SIZE);
      const part = message.subarray(written, written + PAGE_SIZE - skip);
      this.#bytes.set(part, page * PAGE_SIZE + skip);
      written += part.length;
    }
    return written === message.length;
  }

  /** A private copy of the flight's message, or undefined if it is no longer whole. */
  read(ticket: Ticket): Buffer | undefined {
    const owner = packTicket(ticket);
    let page = this.#owners.indexOf(owner);
    if (page === -1) return undefined;
    const header = Buffer.from(this.#bytes.subarray(page * PAGE_SIZE, page * PAGE_SIZE + HEADER_SIZE));
    const length = header.readUInt32LE(DIGEST_SIZE);
    if (length > this.#bytes.length) return undefined;
    const message = Buffer.allocUnsafeSlow(length);
    for (let read = 0; read < length; ) {
      if (read > 0) page = this.#owners.indexOf(owner, page + 1);
      if (page === -1) return undefined;
      const start = page * PAGE_SIZE + (read === 0 ? HEADER_SIZE : 0);
      const part = this.#bytes.subarray(start, Math.min((page + 1) * PAGE_SIZE, start + length - read));
      message.set(part, read);
      read += part.length;
    }
    return digestOf(owner, message).equals(header.subarray(0, DIGEST_SIZE)) ? message : undefined;
  }
}
