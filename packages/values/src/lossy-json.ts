// Writes a value as `JSON.stringify` does, within the limits on size and depth.

import { JsonLength, MAX_DEPTH } from './limits.ts';
import { refusalAt, tooDeep, tooLarge } from './refusal.ts';

const NOT_FOR_JSON =
  'which JSON cannot hold; set the "serializer" option to createSerializer({ classes, types })';

/** Walks what `JSON.stringify` would, which cannot be stopped once it has begun to fill the heap. */
class Rehearsal {
  readonly #length = new JsonLength();
  readonly #path: (string | number)[] = [];
  readonly #ancestors: object[] = [];

  /** False for what JSON leaves out. */
  visit(original: unknown): boolean {
    const value = this.#replaced(original);
    if (value === undefined || typeof value === 'function' || typeof value === 'symbol') return false;
    if (typeof value === 'bigint') throw refusalAt(this.#path, 'BigInt', `is a BigInt, ${NOT_FOR_JSON}`);
    if (typeof value === 'string') this.#length.addString(value);
    else if (typeof value === 'number') this.#length.addNumber(value);
    else if (typeof value === 'object' && value !== null) this.#visitObject(value);
    else this.#length.add(4);
    if (!this.#length.fits) throw tooLarge();
    return true;
  }

  #replaced(value: unknown): unknown {
    if (typeof value !== 'bigint' && (typeof value !== 'object' || value === null)) return value;
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON !== 'function') return value;
    // A Buffer's toJSON would make an array eight times its size.
    if (toJSON === globalThis.Buffer?.prototype.toJSON) return this.#skipItems(value as Uint8Array, 1);
    return toJSON.call(value, String(this.#path.at(-1) ?? ''));
  }

  #skipItems(items: ArrayLike<number | bigint>, punctuation: number): null {
    this.#length.add(items.length * punctuation);
    for (let index = 0; index < items.length && this.#length.fits; index++) {
      this.#length.addNumber(Number(items[index]));
      // Any other typed array is written as an object, with each index as a name.
      if (punctuation > 1) this.#length.addNumber(index);
    }
    return null;
  }

  #visitObject(value: object): void {
    if (this.#ancestors.includes(value))
      throw refusalAt(this.#path, 'cycle', `is a circular reference, ${NOT_FOR_JSON}`);
    if (this.#ancestors.push(value) > MAX_DEPTH + 1) throw tooDeep(this.#path);
    this.#length.add(1);
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        this.#length.add(1);
        if (!this.#child(index, value[index])) this.visit(null);
      }
    } else if (ArrayBuffer.isView(value) && 'length' in value) this.#skipItems(value as Uint8Array, 4);
    else {
      for (const name of Object.keys(value)) {
        if (!this.#child(name, (value as Record<string, unknown>)[name])) continue;
        this.#length.addString(name);
        this.#length.add(2);
      }
    }
    this.#ancestors.pop();
  }

  #child(step: string | number, value: unknown): boolean {
    this.#path.push(step);
    const written = this.visit(value);
    this.#path.pop();
    return written;
  }
}

/** `JSON.stringify`, within the limits. Undefined where that is. */
export function writeLossyJson(value: unknown): string | undefined {
  new Rehearsal().visit(value);
  return JSON.stringify(value);
}
