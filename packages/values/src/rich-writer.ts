// Writes a value that JSON would change, in devalue's format.

import { describe } from '@onefold/support/internal';
import { stringify } from 'devalue';
import { needsType, notData } from './advice.ts';
import { classNameOf } from './classes.ts';
import { MAX_DEPTH, MAX_LENGTH, quotedLength } from './limits.ts';
import { refusalAt, tooDeep, tooLarge } from './refusal.ts';
import type { Registry } from './registry.ts';
import { bytesOf, hasStrayProperties, type Shape, shapeOf } from './shapes.ts';

// The references that have no entry.
const UNDEFINED = -1;
const HOLE = -2;
const NAN = -3;
const INFINITY = -4;
const NEGATIVE_INFINITY = -5;
const NEGATIVE_ZERO = -6;
const SPARSE = -7;

// biome-ignore lint/suspicious/noControlCharactersInRegex: the format escapes these
const MAY_BE_ESCAPED = /["\\\0-\x1f<\u2028\u2029\ud800-\udfff]/;
const ESCAPED_BEYOND_JSON = /[<\u2028\u2029]/g;
const ESCAPES: Record<string, string> = { '<': '\\u003C', '\u2028': '\\u2028', '\u2029': '\\u2029' };

function quoted(text: string): string {
  if (!MAY_BE_ESCAPED.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(ESCAPED_BEYOND_JSON, (unit) => ESCAPES[unit] as string);
}

/** Joins the pieces after `from` once they are many, since each costs more than its text. Returns the next `from`. */
function pack(pieces: string[], from: number): number {
  return pieces.length - from > 1024 ? pieces.push(pieces.splice(from).join(',')) : from;
}

type Add = (part: string | number) => void;

/**
 * Writes devalue's format: a list with an entry for each distinct value, in which entries refer to each other
 * by index. devalue's own writer needs over ten times the text in memory, and cannot stop at a limit.
 */
class RichWriter {
  readonly #registry: Registry;
  readonly #indexes = new Map<unknown, number>();
  readonly #entries: string[] = [];
  readonly #path: (string | number)[] = [];
  /** The objects being written, outermost first. */
  readonly #open: object[] = [];
  /** How many of those reach down to the innermost custom type. They are incomplete when it is decoded. */
  #incomplete = 0;
  /** The innermost instance of a listed class. */
  #owner: object | undefined;
  /** Entries from here on are finished, and not yet packed. */
  #loose = 0;
  /** Never more than the text will have. */
  #length = 0;

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  write(value: unknown): string {
    const root = this.#refer(value);
    return root < 0 ? `${root}` : `[${this.#entries.join(',')}]`;
  }

  #refer(value: unknown): number {
    if (value === undefined) return UNDEFINED;
    if (typeof value === 'number') {
      if (Number.isNaN(value)) return NAN;
      if (!Number.isFinite(value)) return value > 0 ? INFINITY : NEGATIVE_INFINITY;
      if (Object.is(value, -0)) return NEGATIVE_ZERO;
    }
    // Looking a string up flattens it, which for a long one is already too much.
    if (typeof value === 'string' && value.length > MAX_LENGTH) throw tooLarge();
    const known = this.#indexes.get(value);
    if (known !== undefined) {
      if (this.#incomplete > 0) this.#refuseCycle(value);
      return known;
    }
    const index = this.#indexes.size;
    this.#indexes.set(value, index);
    if (typeof value === 'object' && value !== null) this.#addObject(value);
    else this.#entries.push(this.#counted(this.#primitive(value)));
    this.#loose = pack(this.#entries, this.#loose);
    return index;
  }

  #primitive(value: unknown): string {
    if (typeof value === 'function' || typeof value === 'symbol')
      throw notData(this.#path, value, this.#owner);
    if (typeof value === 'string') return this.#quote(value);
    return typeof value === 'bigint' ? `["BigInt","${value}"]` : String(value);
  }

  #addObject(value: object): void {
    // A substitute opens a second object without a step on the path.
    if (this.#path.length > MAX_DEPTH || this.#open.push(value) > 2 * MAX_DEPTH + 4)
      throw tooDeep(this.#path);
    const outer = this.#loose;
    this.#loose = this.#entries.push('');
    const slot = this.#loose - 1;
    const shape = shapeOf(value);
    const text =
      shape === undefined || this.#isIrregular(value, shape)
        ? this.#substitute(value)
        : this.#builtIn(value, shape);
    this.#entries[slot] = text;
    this.#loose = outer;
    this.#open.pop();
  }

  /** Checking an array copies it, so unless a type wants it, that waits until its length has proved bearable. */
  #isIrregular(value: object, shape: Shape): boolean {
    return (shape !== 'array' || this.#registry.hasTypeFor(value)) && hasStrayProperties(value, shape);
  }

  #substitute(value: object): string {
    // A listed subclass of Array is written with a name for each index.
    if (Array.isArray(value)) this.#expect(value.length * 10);
    const { tag, data, allowsCycles } = this.#registry.substitute(value, this.#path);
    const [incomplete, owner] = [this.#incomplete, this.#owner];
    if (!allowsCycles) this.#incomplete = this.#open.length;
    this.#owner = allowsCycles ? value : undefined;
    const text = this.#tagged(tag, data);
    this.#incomplete = incomplete;
    this.#owner = owner;
    return text;
  }

  #builtIn(value: object, shape: Shape): string {
    switch (shape) {
      case 'object':
        return `{${this.#list((add) => this.#addFields(add, value, ':'))}}`;
      case 'bare object':
        return `[${this.#list((add) => this.#addFields(add, value, ','), '"null"')}]`;
      case 'array':
        return `[${this.#items(value as unknown[])}]`;
      case 'Set':
      case 'Map':
        return `[${this.#list((add) => this.#addMembers(add, value as Set<unknown>, shape), `"${shape}"`)}]`;
      case 'Date':
        return this.#counted(`["Date","${Date.prototype.toJSON.call(value) ?? ''}"]`);
      case 'Buffer':
      case 'view':
        return this.#view(value as Uint8Array, shape);
      default:
        this.#expect(shape === 'ArrayBuffer' ? ((value as ArrayBuffer).byteLength * 4) / 3 : 0);
        return this.#counted(stringify(value).slice(1, -1));
    }
  }

  /** A view is saved as its own bytes: the buffer behind it may be a pool that holds other people's data. */
  #view(view: Uint8Array, shape: Shape): string {
    if (shape === 'view' && view.byteLength === view.buffer.byteLength) {
      return this.#tagged(view[Symbol.toStringTag], view.buffer);
    }
    this.#expect((view.byteLength * 4) / 3);
    const { buffer } = bytesOf(view).slice();
    if (shape === 'Buffer') return this.#tagged('Buffer', buffer);
    return this.#tagged('Slice', Reflect.construct(view.constructor, [buffer]));
  }

  #addFields(add: Add, value: object, separator: string): void {
    for (const name of Object.keys(value)) {
      if (name === '__proto__') {
        const fix = 'which only plain JSON can hold; leave it out, or set the "serializer" option to JSON';
        throw refusalAt(this.#path, '__proto__', `has a field named __proto__, ${fix}`);
      }
      add(this.#quote(name) + separator + this.#child(name, (value as Record<string, unknown>)[name]));
    }
  }

  #addMembers(add: Add, members: Iterable<unknown>, shape: 'Set' | 'Map'): void {
    let index = 0;
    for (const member of members) {
      this.#path.push(index++);
      if (shape === 'Set') add(this.#refer(member));
      else for (const side of [0, 1]) add(this.#child(side, (member as unknown[])[side]));
      this.#path.pop();
    }
  }

  #items(items: readonly unknown[]): string {
    const indexes = sparseIndexes(items);
    const text = this.#list((add) => {
      if (indexes === undefined) {
        for (let at = 0; at < items.length; at++) add(at in items ? this.#child(at, items[at]) : HOLE);
      } else {
        add(`${SPARSE},${items.length}`);
        for (const at of indexes) add(`${at},${this.#child(at, items[at])}`);
      }
    });
    if (hasStrayProperties(items, 'array')) {
      throw needsType(this.#path, items, 'has symbol keys or extra properties');
    }
    return text;
  }

  #list(fill: (add: Add) => void, head?: string): string {
    const parts = head === undefined ? [] : [head];
    let loose = 0;
    fill((part) => {
      parts.push(this.#counted(`${part}`));
      loose = pack(parts, loose);
    });
    return parts.join(',');
  }

  #tagged(tag: string, data: unknown): string {
    return this.#counted(`[${this.#quote(tag)},${this.#refer(data)}]`);
  }

  #child(step: string | number, value: unknown): number {
    this.#path.push(step);
    const index = this.#refer(value);
    this.#path.pop();
    return index;
  }

  #quote(text: string): string {
    if (text.length * 6 > MAX_LENGTH) this.#expect(quotedLength(text, quoted));
    return quoted(text);
  }

  #counted(text: string): string {
    this.#length += text.length + 1;
    this.#expect(0);
    return text;
  }

  #expect(characters: number): void {
    if (this.#length + characters > MAX_LENGTH) throw tooLarge();
  }

  #refuseCycle(value: unknown): void {
    if (this.#open.lastIndexOf(value as object, this.#incomplete - 1) === -1) return;
    const custom = this.#open[this.#incomplete - 1] as object;
    const problem = `closes a cycle through ${describe(custom)}, which decode could not be given whole`;
    throw refusalAt(this.#path, classNameOf(custom), `${problem}; leave it out in encode, or use classes`);
  }
}

/** The indexes that an array has, if listing them is shorter than marking its holes. */
function sparseIndexes(items: readonly unknown[]): number[] | undefined {
  let dense = 0;
  while (dense < items.length && dense in items) dense++;
  if (dense === items.length) return undefined;
  let population = dense;
  // Listing makes a string of each index, so only an array too long to count through is listed first.
  if (items.length > MAX_LENGTH) population = Object.keys(items).length;
  else for (let at = dense; at < items.length; at++) if (at in items) population++;
  if (population * 2 > MAX_LENGTH) throw tooLarge();
  const digits = String(items.length).length;
  if ((items.length - population) * 3 <= 4 + digits + population * (digits + 1)) return undefined;
  return Object.keys(items)
    .map(Number)
    .filter((at) => at in items);
}

/** Throws a refusal for what would not come back equal, and as soon as the text is sure to be too long. */
export function writeRich(value: unknown, registry: Registry): string {
  return new RichWriter(registry).write(value);
}
