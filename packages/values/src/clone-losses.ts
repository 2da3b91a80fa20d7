// Warns when `clone: true` turns instances into plain objects.

import { describe } from '@onefold/support/internal';
import { lineFor } from './advice.ts';
import { classNameOf } from './classes.ts';
import { MAX_DEPTH } from './limits.ts';
import { type Refusal, refusalAt } from './refusal.ts';
import { shapeOf } from './shapes.ts';

/** Compares values with their structured clones, and tells once of each class that did not survive. */
export class CloneLosses {
  readonly #report: (loss: Refusal) => void;
  readonly #told = new Set<string>();
  /** A result is copied for each caller, but compared once. */
  readonly #compared = new WeakSet<object>();

  constructor(report: (loss: Refusal) => void) {
    this.#report = report;
  }

  check(value: unknown, copy: unknown): void {
    if (!isObject(value) || this.#compared.has(value)) return;
    this.#compared.add(value);
    this.#compare(value, copy, [], new Set());
  }

  #compare(value: object, copy: unknown, path: (string | number)[], seen: Set<object>): void {
    if (!isObject(copy) || seen.has(value) || path.length > MAX_DEPTH) return;
    seen.add(value);
    const shape = shapeOf(value);
    // Which other classes survive, such as Blob and Error, depends on the runtime, so the copy is asked.
    if (shape === undefined || shape === 'Buffer' || shape.startsWith('URL'))
      this.#compareClass(value, copy, path);
    if (ArrayBuffer.isView(value)) return;

    const copyShape = shapeOf(copy);
    const isCollection = copyShape === 'Map' || copyShape === 'Set';
    const [parts, copies] = [value, copy].map((side) =>
      isCollection ? Array.from(side as Set<unknown>) : side,
    );
    for (const name of Object.keys(copies as object)) {
      const part: unknown = Reflect.get(parts as object, name);
      if (!isObject(part)) continue;
      path.push(Array.isArray(copies) && /^\d+$/.test(name) ? Number(name) : name);
      this.#compare(part, Reflect.get(copies as object, name), path, seen);
      path.pop();
    }
  }

  #compareClass(value: object, copy: object, path: (string | number)[]): void {
    const name = classNameOf(value);
    if (this.#told.has(name) || name === classNameOf(copy)) return;
    this.#told.add(name);
    const line = shapeOf(value) === undefined ? lineFor(value) : 'createSerializer()';
    const change = `is ${describe(value)}, which clone: true turns into ${describe(copy)}`;
    const fix = `set "clone" to ${line} to keep it, or to (value) => structuredClone(value) to accept that`;
    this.#report(refusalAt(path, name, `${change}; ${fix}`));
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
