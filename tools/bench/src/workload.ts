import type { Load, Value } from './library.ts';

export class WrongResultError extends Error {
  override name = 'WrongResultError';
}

export function makeKeys(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `user:${index}`);
}

export const LANES = 64;

/** 64 callers, each of which takes the next key when it has its answer. */
export async function inLanes(keys: readonly string[], visit: (key: string) => Promise<void>): Promise<void> {
  let next = 0;
  async function lane(): Promise<void> {
    while (next < keys.length) await visit(keys[next++] as string);
  }
  await Promise.all(Array.from({ length: LANES }, lane));
}

/** The quickest that real I/O can be. */
export const loadOnNextTurn: Load = (key) => new Promise((resolve) => setImmediate(resolve, { key }));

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
