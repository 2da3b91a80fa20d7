import { describe, formatPath } from '@onefold/support/internal';
import { sha256 } from './sha256.ts';
import { bytesOf, hasStrayProperties, hasSymbolKeys, type Shape, shapeOf } from './shapes.ts';

const MAX_DEPTH = 100;
const LONGEST_INLINE_TEXT = 16_384;
function shortened(text: string): string {
  return text.length > LONGEST_INLINE_TEXT ? `#${sha256(text)}` : text;
}

/** Writes values as text in which no two different values read the same. Stored keys depend on it. */
class Canonicalizer {
  readonly #path: (string | number)[] = [];
  readonly #ancestors: object[] = [];
  /** Makes shared branches cost once. */
  readonly #written = new Map<object, string>();

  items(items: readonly unknown[]): string {
    let text = '[';
    for (let index = 0; index < items.length; index++)
      text += index === 0 ? this.#child(index, items[index]) : `,${this.#child(index, items[index])}`;
    return `${text}]`;
  }

  #child(step: string | number, value: unknown): string {
    switch (typeof value) {
      case 'string':
        return JSON.stringify(value);
      case 'number':
        return Object.is(value, -0) ? '-0' : `${value}`;
      case 'bigint':
        return `${value}n`;
      case 'boolean':
      case 'undefined':
        return `${value}`;
    }
    if (value === null) return 'null';
    this.#path.push(step);
    if (typeof value !== 'object') throw this.#refusal(describe(value));
    const text = this.#written.get(value) ?? this.#object(value);
    this.#path.pop();
    return text;
  }

  #object(value: object): string {
    if (this.#ancestors.includes(value)) throw this.#refusal('a circular reference');
    if (this.#path.length > MAX_DEPTH) {
      throw new RangeError(
        `hashKey: ${formatPath('parts', this.#path)} is nested more than ${MAX_DEPTH} levels deep`,
      );
    }
    const shape = shapeOf(value);
    if (shape === undefined) throw this.#refusal(describe(value));
    // An array's named properties are found with its hidden ones.
    if (shape === 'array' ? hasSymbolKeys(value) : hasStrayProperties(value, shape))
      throw this.#extraProperties(value);
    this.#ancestors.push(value);
    const text = shortened(this.#contents(value, shape));
    this.#ancestors.pop();
    this.#written.set(value, text);
    return text;
  }

  // A stored value leaves hidden properties out. A key must not: two calls that differ in one would share a result.
  #contents(value: object, shape: Shape): string {
    switch (shape) {
      case 'object':
      case 'bare object': {
        const names = Object.keys(value);
        if (Object.getOwnPropertyNames(value).length !== names.length) throw this.#extraProperties(value);
        const fields = value as Record<string, unknown>;
        return `{${names.map((name) => `${JSON.stringify(name)}:${this.#child(name, fields[name])}`).sort()}}`;
      }
      case 'array':
        // An array lists its indexes, then `length`, then any other name.
        if (Object.getOwnPropertyNames(value).at(-1) !== 'length') throw this.#extraProperties(value);
        return this.items(value as unknown[]);
      case 'Set':
      case 'Map':
        return `${shape}[${Array.from(value as Iterable<unknown>, (item, index) => this.#child(index, item)).sort()}]`;
      case 'Date':
        return `Date(${(value as Date).getTime()})`;
      case 'RegExp':
      case 'URL':
      case 'URLSearchParams':
        return `${shape}(${JSON.stringify(String(value))})`;
      default:
        return `${(value as ArrayBuffer)[Symbol.toStringTag]}(${sha256(bytesOf(value as ArrayBuffer))})`;
    }
  }

  #extraProperties(value: object): TypeError {
    return this.#refusal(`${describe(value)} with symbol keys, or hidden or extra properties`);
  }

  #refusal(what: string): TypeError {
    return new TypeError(
      `hashKey: ${formatPath('parts', this.#path)} is ${what}, which cannot be told apart from others; pass plain data`,
    );
  }
}

/** What `hashKey(...parts)` takes the digest of. */
export function canonicalText(parts: readonly unknown[]): string {
  return shortened(new Canonicalizer().items(parts));
}
