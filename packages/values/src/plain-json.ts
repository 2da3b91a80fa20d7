import { JsonLength, MAX_DEPTH } from './limits.ts';
import { hasStrayProperties, shapeOf } from './shapes.ts';

/** Searching a list of this many costs less than hashing them. */
const FEW_OBJECTS = 64;

/** Runs before every write to a store, so it stops at the first doubt and leaves the reason to the rich writer. */
class Survey {
  readonly #first: object[] = [];
  #all: Set<object> | undefined;
  readonly #length = new JsonLength();

  accepts(value: unknown, depth: number): boolean {
    if (typeof value === 'string') this.#length.addString(value);
    else if (typeof value === 'number') {
      if (!Number.isFinite(value) || Object.is(value, -0)) return false;
      this.#length.addNumber(value);
    } else if (typeof value === 'boolean' || value === null) this.#length.add(4);
    else if (typeof value !== 'object' || !this.#acceptsObject(value, depth)) return false;
    return this.#length.fits;
  }

  #isNew(value: object): boolean {
    if (this.#all === undefined) {
      if (this.#first.includes(value)) return false;
      if (this.#first.push(value) === FEW_OBJECTS) this.#all = new Set(this.#first);
      return true;
    }
    const known = this.#all.size;
    return this.#all.add(value).size > known;
  }

  #acceptsObject(value: object, depth: number): boolean {
    if (depth > MAX_DEPTH || !this.#isNew(value)) return false;
    const shape = shapeOf(value);
    if ((shape !== 'object' && shape !== 'array') || 'toJSON' in value) return false;

    if (shape === 'array') {
      const items = value as unknown[];
      this.#length.add(items.length + 1);
      for (let index = 0; index < items.length; index++) {
        if (!this.accepts(items[index], depth + 1)) return false;
      }
    } else {
      this.#length.add(1);
      // V8 reads fields fastest in a loop of just this form.
      for (const name in value) {
        if (!Object.hasOwn(value, name)) continue;
        this.#length.addString(name);
        this.#length.add(2);
        if (!this.accepts((value as Record<string, unknown>)[name], depth + 1)) return false;
      }
    }
    // Last, because it copies an array, whose length is known to be bearable only now.
    return !hasStrayProperties(value, shape);
  }
}

/** True if JSON gives the value back equal, from a text that is not far past the size limit. */
export function isPlainJson(value: unknown): boolean {
  return new Survey().accepts(value, 0);
}
