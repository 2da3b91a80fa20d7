// Checks that a value would reach another thread unchanged.

import { describe, formatPath } from '@onefold/support/internal';
import { hasStrayProperties, hasSymbolKeys, shapeOf } from '@onefold/values/internal';

/** Structured serialization flattens what it does not know. This refuses such values instead. */
export class Survey {
  /** Objects without a prototype, such as `node:sqlite` rows. They arrive with one, to be taken off. */
  readonly bareObjects: object[] = [];
  readonly #seen = new Set<object>();
  readonly #root: string;
  readonly #path: (string | number)[] = [];

  constructor(root: string) {
    this.#root = root;
  }

  check(value: unknown): void {
    if (typeof value === 'function' || typeof value === 'symbol') throw this.#refusal(describe(value));
    if (typeof value !== 'object' || value === null || this.#seen.has(value)) return;
    this.#seen.add(value);
    const shape = shapeOf(value);
    if (shape === undefined || shape === 'URL' || shape === 'URLSearchParams')
      throw this.#refusal(describe(value));
    // Extra properties of an array do cross, so the lookup that would list its every index is spared.
    if (shape === 'array' ? hasSymbolKeys(value) : hasStrayProperties(value, shape)) {
      throw this.#refusal(`${describe(value)} with symbol keys, or hidden or extra properties`);
    }
    if (shape === 'bare object') this.bareObjects.push(value);

    if (shape === 'Map' || shape === 'Set') {
      let index = 0;
      for (const item of value as Iterable<unknown>) this.#checkChild(index++, item);
    } else if (shape === 'array' || shape === 'object' || shape === 'bare object') {
      const fields = Object.values(value);
      let names: string[] | undefined;
      for (let index = 0; index < fields.length; index++) {
        if (isPlainPrimitive(fields[index])) continue;
        names ??= Object.keys(value);
        const name = names[index] as string;
        this.#checkChild(shape === 'array' && name === String(index) ? index : name, fields[index]);
      }
    }
  }

  /** Runs `visit` with one more step on the path that refusals name. */
  within<T>(step: string | number, visit: () => T): T {
    this.#path.push(step);
    const result = visit();
    this.#path.pop();
    return result;
  }

  #checkChild(step: string | number, value: unknown): void {
    this.within(step, () => this.check(value));
  }

  #refusal(what: string): TypeError {
    return new TypeError(`${formatPath(this.#root, this.#path)} is ${what}`);
  }
}

function isPlainPrimitive(value: unknown): boolean {
  return typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol';
}
