// The advice in a refusal: what to write so that the value can be kept.

import { describe } from '@onefold/support/internal';
import { classNameOf, hiddenStateOfClass, hiddenStateOfInstance } from './classes.ts';
import { type Path, type Refusal, refusalAt } from './refusal.ts';
import { shapeOf } from './shapes.ts';

function asKey(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);
}

export function typesLine(name: string): string {
  return `createSerializer({ types: { ${asKey(name)}: { is, encode, decode } } })`;
}

function fitsClasses(instance: object): boolean {
  const prototype = Object.getPrototypeOf(instance);
  return (
    shapeOf(instance) === undefined &&
    Object.hasOwn(prototype, 'constructor') &&
    (hiddenStateOfClass(prototype) ?? hiddenStateOfInstance(instance)) === undefined &&
    !holdsFunctions(instance)
  );
}

function holdsFunctions(instance: object): boolean {
  const isFunction = (field: unknown): boolean => typeof field === 'function';
  if (Array.isArray(instance)) return instance.some(isFunction);
  return Object.values(instance).some((field) =>
    Array.isArray(field) ? isFunction(field[0]) : isFunction(field),
  );
}

/** The call that makes a serializer for this instance. `taken` says that its class's name is in use. */
export function lineFor(instance: object, taken = false): string {
  const name = classNameOf(instance);
  if (!fitsClasses(instance)) return typesLine(taken ? `Other${name}` : name);
  return `createSerializer({ classes: { ${taken ? `Other${name}: ${name}` : name} } })`;
}

function setOption(line: string): string {
  return `set the "serializer" option to ${line}, or to JSON to keep only what JSON does`;
}

export function unlisted(path: Path, instance: object, taken: boolean): Refusal {
  const name = classNameOf(instance);
  const what = `${describe(instance)}${taken ? `, but not of the ${name} that is listed` : ''}`;
  return refusalAt(path, name, `is ${what}; ${setOption(lineFor(instance, taken))}`);
}

/** `flaw` completes "which …". */
export function needsType(path: Path, value: object, flaw: string): Refusal {
  const name = classNameOf(value);
  return refusalAt(path, name, `is ${describe(value)}, which ${flaw}; ${setOption(typesLine(name))}`);
}

/** `owner` is the nearest instance around it, if there is one. */
export function notData(path: Path, value: unknown, owner: object | undefined): Refusal {
  if (owner === undefined) {
    const fix = 'leave it out, or set the "serializer" option to JSON, which drops it';
    return refusalAt(path, typeof value, `is ${describe(value)}; ${fix}`);
  }
  const name = classNameOf(owner);
  return refusalAt(path, name, `is ${describe(value)} in ${describe(owner)}; ${setOption(typesLine(name))}`);
}
