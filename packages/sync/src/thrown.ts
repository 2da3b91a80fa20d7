// Carries what a load threw to other threads.

import { types } from 'node:util';
import type { Survey } from './survey.ts';

const BASES = [
  TypeError,
  RangeError,
  SyntaxError,
  ReferenceError,
  URIError,
  EvalError,
  AggregateError,
  Error,
];

/** An error may inherit these, from a class that does not cross. */
const IDENTITY = ['name', 'message', 'stack', 'code'];

interface ErrorRecord {
  readonly base: string;
  readonly fields: { name: string; enumerable: boolean; content: Thrown }[];
}

/** What a load threw, as plain data. Structured serialization alone would drop a code and a custom name. */
export type Thrown = ErrorRecord | { readonly items: Thrown[] } | { readonly data: unknown };

function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

export function packThrown(thrown: unknown, survey: Survey, seen: Map<Error, Thrown> = new Map()): Thrown {
  const packChild = (step: string | number, child: unknown): Thrown =>
    survey.within(step, () => packThrown(child, survey, seen));

  if (Array.isArray(thrown) && thrown.some(isError)) {
    return { items: Array.from(thrown, (item, index) => packChild(index, item)) };
  }
  if (!isError(thrown)) {
    survey.check(thrown);
    return { data: thrown };
  }
  const known = seen.get(thrown);
  if (known !== undefined) return known;

  const Base = BASES.find((candidate) => thrown instanceof candidate) ?? Error;
  const record: ErrorRecord = { base: Base.name, fields: [] };
  seen.set(thrown, record);
  const inherited = IDENTITY.filter(
    (name) => Reflect.get(thrown, name) !== Reflect.get(Base.prototype, name),
  );
  for (const name of new Set([...Object.getOwnPropertyNames(thrown), ...inherited])) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(thrown, name);
    record.fields.push({ name, enumerable, content: packChild(name, Reflect.get(thrown, name)) });
  }
  return record;
}

export function unpackThrown(packed: Thrown, seen: Map<Thrown, Error> = new Map()): unknown {
  if ('data' in packed) return packed.data;
  if ('items' in packed) return packed.items.map((item) => unpackThrown(item, seen));
  const known = seen.get(packed);
  if (known !== undefined) return known;

  const error: Error = Reflect.construct(Error, [], BASES.find(({ name }) => name === packed.base) ?? Error);
  seen.set(packed, error);
  for (const { name, enumerable, content } of packed.fields) {
    const value = unpackThrown(content, seen);
    Object.defineProperty(error, name, { value, enumerable, writable: true, configurable: true });
  }
  return error;
}
