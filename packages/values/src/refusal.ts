// Errors for a value that cannot be kept, with the path to the part at fault.

import { formatPath } from '@onefold/support/internal';
import { MAX_DEPTH, MAX_LENGTH } from './limits.ts';

export type Path = readonly (string | number)[];

/** Why a value cannot be kept as it is. */
export interface Refusal extends Error {
  /** The cause, without the place: a class's name, `'too large'`, `'function'`. A program has few of them. */
  readonly kind: string;
}

export function refusal(kind: string, message: string, options?: ErrorOptions): Refusal {
  return Object.assign(new TypeError(message, options), { kind });
}

export function refusalAt(path: Path, kind: string, problem: string, options?: ErrorOptions): Refusal {
  return refusal(kind, `${formatPath('value', path)} ${problem}`, options);
}

export function tooLarge(): Refusal {
  const message = `a serialized result has at most ${MAX_LENGTH} characters; return less, or split it over several keys`;
  return Object.assign(new RangeError(message), { kind: 'too large' });
}

export function tooDeep(path: Path): Refusal {
  return refusalAt(path, 'too deep', `is nested more than ${MAX_DEPTH} levels deep`);
}
