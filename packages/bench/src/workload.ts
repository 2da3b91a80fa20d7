import type { Load, Value } from './library.ts';

export class WrongResultError extends Error {
  override name = 'WrongResultError';
}

export function makeKeys(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `user:${index}`);
}

export function checkValue(value: Value | undefined, key: string): void {
  if (value?.key !== key) throw new WrongResultError(`Asked for ${key}, got ${JSON.stringify(value)}`);
}

export function checkCount(what: string, actual: number, expected: number): void {
  if (actual !== expected) throw new WrongResultError(`Expected ${expected} ${what}, counted ${actual}`);
}

/** Stands in for a database, and counts its loads. */
export class Upstream {
  #loads = 0;
  readonly load: Load;

  constructor(produce: Load = async (key) => ({ key })) {
    this.load = (key) => {
      this.#loads++;
      return produce(key);
    };
  }

  /** The loads since the last call of this or of `expectLoads`. */
  takeLoads(): number {
    const loads = this.#loads;
    this.#loads = 0;
    return loads;
  }

  expectLoads(expected: number): void {
    checkCount('loads', this.takeLoads(), expected);
  }
}
