// The text that `hashKey` hashes, which is equal for equal data. Keys are stored, so it must never change.

import { BoundedMap, describe, formatPath } from '@onefold/support/internal';
import { sha256 } from './sha256.ts';
import { bytesOf, hasStrayProperties, hasSymbolKeys, type Shape, shapeOf } from './shapes.ts';

const MAX_DEPTH = 100;
const LONGEST_INLINE_TEXT = 16_384;
/** As `JSON.stringify` does it, which costs several times as much for a short text. */
function quoted(text: string): string {
  return text.length > 32 || /[^ !#-[\]-~]/.test(text) ? JSON.stringify(text) : `"${text}"`;
}

function shortened(text: string): string {
  return text.length > LONGEST_INLINE_TEXT ? `#${sha256(text)}` : text;
}

/** Each field's name, and all that is written between the value before and its own. */
type Layout = readonly (readonly [name: string, label: string])[];

/** A program's objects come in a few layouts. Sorting them at each call would double the cost of a memory hit. */
const layouts = /* @__PURE__ */ new BoundedMap<{
  readonly names: readonly string[];
  readonly layout: Layout;
}>(256);

/** Fields are sorted by their whole text. No quoted name begins with another, so the names decide. */
function layoutOf(names: readonly string[]): Layout {
  const known = layouts.get(names[0] ?? '');
  if (known?.names.length === names.length && known.names.every((name, at) => name === names[at]))
    return known.layout;
  const sorted = names
    .map((name) => [name, quoted(name)] as const)
    .sort(([, one], [, other]) => (one < other ? -1 : 1));
  const layout = sorted.map(([name, text], at) => [name, [at === 0 ? '' : ',', text, ':'].join('')] as const);
  if (names.join().length <= 512) layouts.set(names[0] ?? '', { names, layout });
  return layout;
}

/** Writes values as text in which no two different values read the same. Stored keys depend on it. */
class Canonicalizer {
  readonly #path: (string | number)[] = [];
  readonly #ancestors: object[] = [];
  /** Makes shared branches cost once. */
  #written: Map<object, string> | undefined;

  items(items: readonly unknown[]): string {
    let text = '[';
    for (let index = 0; index < items.length; index++)
      text += index === 0 ? this.#child(index, items[index]) : `,${this.#child(index, items[index])}`;
    return `${text}]`;
  }

  #child(step: string | number, value: unknown): string {
    switch (typeof value) {
      case 'string':
        return quoted(value);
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
    const text = this.#written?.get(value) ?? this.#object(value);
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
    if (this.#ancestors.length > 0) this.#written = (this.#written ?? new Map()).set(value, text);
    return text;
  }

  // A stored value leaves hidden properties out. A key must not: two calls that differ in one would share a result.
  #contents(value: object, shape: Shape): string {
    switch (shape) {
      case 'object':
      case 'bare object': {
        const names = Object.keys(value);
        if (Object.getOwnPropertyNames(value).length !== names.length) throw this.#extraProperties(value);
        let text = '{';
        for (const [name, label] of layoutOf(names))
          text += label + this.#child(name, (value as Record<string, unknown>)[name]);
        return `${text}}`;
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
        return `${shape}(${quoted(String(value))})`;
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
