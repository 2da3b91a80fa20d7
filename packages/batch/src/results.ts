// Matches what a batch function returns to the ids that it was given.

import { hasMethods } from '@onefold/input/internal';
import { describe, orElse, quote } from '@onefold/support/internal';
import type { BatchSource } from './source.ts';

type Found = ReadonlyMap<unknown, unknown>;

/** Also true of another realm's error, as Node's own are under Jest. */
export function isError(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || value.constructor === Object) return false;
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Each id's value or Error, in the order of `ids`. Throws if `result` is neither a Map nor rows. */
export function valuesFor(ids: readonly unknown[], result: unknown, source: BatchSource): readonly unknown[] {
  const { name, idOf } = source;
  if (!Array.isArray(result) && hasMethods(result, 'get', 'has', 'keys'))
    return match(ids, result as Found, undefined, source);
  if (idOf === undefined || !isObject(result) || !(Symbol.iterator in result)) {
    throw new TypeError(
      `withBatch: the function of ${quote(name)} must return a Map from id to value, ` +
        `or an array of rows with the option "idOf", got ${describe(result)}`,
    );
  }
  const idOfRow = (row: unknown): unknown => (isError(row) ? orElse(() => idOf(row)) : idOf(row));
  const found = new Map<unknown, unknown>();
  for (const row of result as Iterable<unknown>) if (row != null) found.set(idOfRow(row), row);
  // An Error that names no id may be about any that has no row, and those must not be cached as absent.
  const unclaimed = found.get(undefined);
  return match(ids, found, isError(unclaimed) ? unclaimed : undefined, source);
}

function match(ids: readonly unknown[], found: Found, absent: unknown, source: BatchSource): unknown[] {
  let findEqual: ((id: unknown) => unknown) | undefined;
  return ids.map((id) => {
    const value = found.get(id);
    if (value !== undefined || found.has(id)) return value;
    findEqual ??= searchOfStrays(ids, found, absent, source);
    return findEqual(id);
  });
}

/** Looks among the results whose id is not the very one that was asked for, such as the copy of an object. */
function searchOfStrays(
  ids: readonly unknown[],
  found: Found,
  absent: unknown,
  source: BatchSource,
): (id: unknown) => unknown {
  const asked = new Set(ids);
  const strays = [...found.keys()].filter((id) => !asked.has(id));
  if (strays.length === 0) return () => absent;
  if (strays.includes(undefined) && absent === undefined) {
    const error = new TypeError(`withBatch: a result of ${quote(source.name)} has the id undefined`);
    return searchOfStrays([...ids, undefined], found, error, source);
  }
  const byKey = new Map(strays.map((id) => [orElse(() => source.keyOf(id)), id]));
  const byText = new Map(strays.filter((id) => !isObject(id)).map((id) => [String(id), id]));
  const unmatched = new Map(byKey);
  for (const id of ids) unmatched.delete(orElse(() => source.keyOf(id)));
  return (id) => {
    const key = source.keyOf(id);
    if (key !== undefined && byKey.has(key)) return found.get(byKey.get(key));
    const lookalike = isObject(id) ? undefined : byText.get(String(id));
    if (lookalike === undefined && absent === undefined && unmatched.size > 0) {
      source.advise(
        'strays',
        `The function of ${quote(source.name)} returned nothing for an id, which is therefore undefined, and a result ` +
          'for an id that it was not asked for; give results the ids that were asked for, with the same types and ' +
          'case, or have "key" make them equal',
      );
    }
    if (lookalike === undefined) return absent;
    return new TypeError(
      `withBatch: ${quote(source.name)} was asked for the id ${describe(id)} and returned ${describe(lookalike)}; ` +
        'use one type for both, or set "key" to String',
    );
  };
}
