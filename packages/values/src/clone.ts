// The `clone` option: a copy of the result for each caller.

import type { Troubles } from '@onefold/core/internal';
import { accept, type Rule } from '@onefold/input/internal';
import { messageOf } from '@onefold/support/internal';
import { CloneLosses } from './clone-losses.ts';
import { type Refusal, refusal } from './refusal.ts';
import { aSerializer, isJson, type Serializer, type SerializerOption } from './serializer-option.ts';

/** `true` copies with `structuredClone`, and a serializer by writing and reading the value. */
export type CloneOption<T> = boolean | ((value: T) => T) | SerializerOption<T>;

export type Cloner = (value: unknown) => unknown;

export const aCloneOption: Rule = accept.where(
  'a boolean, a function, a Serializer or JSON',
  (value) => typeof value === 'boolean' || typeof value === 'function' || aSerializer(value) === undefined,
);

/** Not the one for stores, which would bring the whole serializer into a bundle that only streams. */
const jsonCopier: Serializer = {
  serialize: (value) => JSON.stringify(value) ?? '',
  deserialize: (text) => (text === '' ? undefined : JSON.parse(text)),
};

function failure(cause: unknown, fix: string): Refusal {
  const { kind } = Object(cause) as { kind?: unknown };
  const message = `Cannot copy the result (${messageOf(cause)}); ${fix}`;
  return refusal(typeof kind === 'string' ? kind : 'not cloneable', message, { cause });
}

/**
 * `troubles` hears once of each class that `true` flattens. That is no failure: programs that read only
 * the fields of their copies are correct.
 */
export function cloner<T>(option: CloneOption<T> | undefined, troubles: Troubles): Cloner | undefined {
  if (option === undefined || option === false) return undefined;
  if (typeof option === 'function') return option as Cloner;
  if (option === true) {
    const losses = new CloneLosses((loss) => troubles.report('not-shareable', undefined, loss));
    return (value) => {
      try {
        const copy = structuredClone(value);
        losses.check(value, copy);
        return copy;
      } catch (cause) {
        throw failure(cause, 'pass a serializer or a function as "clone"');
      }
    };
  }
  const serializer: Serializer = isJson(option) ? jsonCopier : option;
  return (value) => {
    try {
      return serializer.deserialize(serializer.serialize(value));
    } catch (cause) {
      throw failure(cause, 'here, the serializer is the one given as "clone"');
    }
  };
}
