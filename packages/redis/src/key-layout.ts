// Names our keys and channels. Every release must use the same names.

import { hexUnit } from '@onefold/support/internal';

const VERSION = 'v1';
const UNSAFE = /[%{}\p{Surrogate}]/u;
const EVERY_UNSAFE = new RegExp(UNSAFE, 'gu');

/**
 * The names in Redis. All that belong to one key start with `<prefix>{v1:<key>}`. That hash tag is never
 * empty and holds no brace, so they share a cluster slot, and no key can pass for another key or kind.
 */
export class KeyLayout {
  readonly #opening: string;
  readonly #clientPrefix: string;
  /** Stands for the prefix, in full. */
  readonly name: string;
  readonly busChannel: string;

  constructor(clientPrefix: string, prefix: string) {
    this.#opening = `${prefix}{${VERSION}:`;
    this.#clientPrefix = clientPrefix;
    this.name = `redis:${clientPrefix}${prefix}`;
    this.busChannel = `${clientPrefix}${prefix}${VERSION}:bus`;
  }

  entry(key: string): string {
    return this.#name(key, '}:entry');
  }

  tickets(key: string): string {
    return this.#name(key, '}:tickets');
  }

  lease(key: string): string {
    return this.#name(key, '}:lease');
  }

  outcome(key: string, owner: string): string {
    return this.#name(key, `}:outcome:${escapeName(owner)}`);
  }

  /** An escaped owner has "%" only before a hex digit, so no outcome has this name. */
  staged(key: string, owner: string): string {
    return this.#name(key, `}:outcome:%staged:${escapeName(owner)}`);
  }

  spare(key: string): string {
    return this.#name(key, '}:spare:lease');
  }

  aside(key: string): string {
    return this.#name(key, '}:aside:lease');
  }

  /** What all the names of the keys that begin with `prefix` begin with. */
  start(prefix: string): string {
    return this.#name(prefix, '');
  }

  leaseChannel(key: string): string {
    return this.#clientPrefix + this.lease(key);
  }

  #name(key: string, ending: string): string {
    return this.#opening + escapeName(key) + ending;
  }
}

/** UTF-8 would turn every lone surrogate into the same character. */
function escapeName(name: string): string {
  return UNSAFE.test(name) ? name.replace(EVERY_UNSAFE, (unit) => `%${hexUnit(unit)}`) : name;
}
