// The contract of a serializer, which users implement.

import { accept, hasMethods, type Rule } from '@onefold/input/internal';

/** Turns results into text for a store or another process, and back. Throw for what you cannot keep. */
export interface Serializer<T = unknown> {
  serialize(value: T): string;
  deserialize(text: string): T;
}

/** `JSON` keeps only what JSON does: a Date comes back as a string. */
export type SerializerOption<T = unknown> = Serializer<T> | JSON;

// By tag, because Jest gives each test file a JSON of its own.
export function isJson(option: unknown): option is JSON {
  return Object.prototype.toString.call(option) === '[object JSON]';
}

export const aSerializer: Rule = accept.where(
  'a Serializer (an object with serialize, deserialize) or JSON',
  (value) => isJson(value) || hasMethods(value, 'serialize', 'deserialize'),
);
