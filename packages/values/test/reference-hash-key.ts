// hashKey at its plainest, as the first release has it. The quick one must agree with it for ever.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { describe, formatPath } from '../../support/src/describe.ts';
import { bytesOf, hasStrayProperties, type Shape, shapeOf } from '../src/shapes.ts';

const MAX_DEPTH = 100;
const LONGEST_INLINE_TEXT = 16_384;

const encoder = new TextEncoder();

function digest(data: string | Uint8Array): string {
  return bytesToHex(sha256(typeof data === 'string' ? encoder.encode(data) : data));
}

/** A stored value leaves these out. A key must not: two calls that differ in one would share a result. */
function hasHiddenProperties(value: object, shape: Shape): boolean {
  // An array lists its indexes, then `length`, then any other name.
  if (shape === 'array') return Object.getOwnPropertyNames(value).at(-1) !== 'length';
  if (shape !== 'object' && shape !== 'bare object') return false;
  return Object.getOwnPropertyNames(value).length !== Object.keys(value).length;
}

/** Writes values as text in which no two different values read the same. Stored keys depend on it. */
class Canonicalizer {
  readonly #path: (string | number)[] = [];
  /** Null while an object is being written. Keeping results makes shared branches cost once. */
  readonly #seen = new Map<object, string | null>();

  text(value: unknown): string {
    switch (typeof value) {
      case 'string':
        return JSON.stringify(value);
      case 'number':
        return Object.is(value, -0) ? '-0' : String(value);
      case 'bigint':
        return `${value}n`;
      case 'boolean':
      case 'undefined':
        return String(value);
      case 'object':
        return value === null ? 'null' : this.#object(value);
      default:
        throw this.#refusal(describe(value));
    }
  }

  #object(value: object): string {
    const known = this.#seen.get(value);
    if (known === null) throw this.#refusal('a circular reference');
    if (known !== undefined) return known;
    if (this.#path.length > MAX_DEPTH) {
      throw new RangeError(
        `hashKey: ${formatPath('parts', this.#path)} is nested more than ${MAX_DEPTH} levels deep`,
      );
    }
    const shape = shapeOf(value);
    if (shape === undefined) throw this.#refusal(describe(value));
    if (hasStrayProperties(value, shape) || hasHiddenProperties(value, shape))
      throw this.#refusal(`${describe(value)} with symbol keys, or hidden or extra properties`);
    this.#seen.set(value, null);
    const whole = this.#contents(value, shape);
    const text = whole.length > LONGEST_INLINE_TEXT ? `#${digest(whole)}` : whole;
    this.#seen.set(value, text);
    return text;
  }

  #contents(value: object, shape: Shape): string {
    switch (shape) {
      case 'object':
      case 'bare object': {
        const fields = Object.entries(value).map(
          ([name, field]) => `${this.text(name)}:${this.#child(name, field)}`,
        );
        return `{${fields.sort()}}`;
      }
      case 'array':
        return `[${Array.from(value as unknown[], (item, index) => this.#child(index, item))}]`;
      case 'Set':
        return `Set[${Array.from(value as Set<unknown>, (item, index) => this.#child(index, item)).sort()}]`;
      case 'Map':
        return `Map[${Array.from(value as Map<unknown, unknown>, (pair, index) => this.#child(index, pair)).sort()}]`;
      case 'Date':
        return `Date(${(value as Date).getTime()})`;
      case 'RegExp':
      case 'URL':
      case 'URLSearchParams':
        return `${shape}(${this.text(String(value))})`;
      default:
        return `${(value as ArrayBuffer)[Symbol.toStringTag]}(${digest(bytesOf(value as ArrayBuffer))})`;
    }
  }

  #child(step: string | number, value: unknown): string {
    this.#path.push(step);
    const text = this.text(value);
    this.#path.pop();
    return text;
  }

  #refusal(what: string): TypeError {
    return new TypeError(
      `hashKey: ${formatPath('parts', this.#path)} is ${what}, which cannot be told apart from others; pass plain data`,
    );
  }
}

export function referenceHashKey(...parts: unknown[]): string {
  return digest(new Canonicalizer().text(parts));
}
