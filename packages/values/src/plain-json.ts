// Tells whether JSON would give a value back unchanged.

import { JsonLength, MAX_DEPTH } from './limits.ts';
import { hasStrayProperties, shapeOf } from './shapes.ts';

/** Runs before every write to a store, so it stops at the first doubt and leaves the reason to the rich writer. */
class Survey {
  readonly #seen = new Set<object>();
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

  #acceptsObject(value: object, depth: number): boolean {
    if (depth > MAX_DEPTH || this.#seen.has(value)) return false;
    this.#seen.add(value);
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
