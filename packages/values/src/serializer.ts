// The default serializer: JSON where that loses nothing, and a richer format elsewhere.

import { accept, checkOptions, type Rule } from '@onefold/input/internal';
import { describe, messageOf } from '@onefold/support/internal';
import { MAX_LENGTH } from './limits.ts';
import { writeLossyJson } from './lossy-json.ts';
import { isPlainJson } from './plain-json.ts';
import { refusal, tooLarge } from './refusal.ts';
import { type CreateSerializerOptions, Registry } from './registry.ts';
import { readRich } from './rich-reader.ts';
import { writeRich } from './rich-writer.ts';
import { isJson, type Serializer, type SerializerOption } from './serializer-option.ts';

// No JSON text starts with either mark.
const RICH = '~';
/** Marks JSON that differs from the value it was made of, so that only those who chose that get it. */
const LOSSY = '!';

const aRecord: Rule = accept.where(
  'an object with a name for each entry',
  (value) => typeof value === 'object' && value !== null && !(Symbol.iterator in value),
);

/** A serializer that keeps what the default does, and these classes and types. It suits a policy of any type. */
export function createSerializer(options: CreateSerializerOptions = {}): {
  serialize(value: unknown): string;
  deserialize<T = unknown>(text: string): T;
} {
  checkOptions('createSerializer', options, { classes: aRecord, types: aRecord });
  const registry = new Registry(options);
  return {
    serialize: (value) => (isPlainJson(value) ? JSON.stringify(value) : RICH + writeRich(value, registry)),
    deserialize(text) {
      if (text[0] === LOSSY) throw new TypeError('it was written with serializer: JSON, which changed it');
      return text[0] === RICH ? readRich(text.slice(1), registry) : JSON.parse(text);
    },
  };
}

export const defaultSerializer: Serializer = /* @__PURE__ */ createSerializer();

const lossySerializer: Serializer = {
  serialize(value) {
    if (isPlainJson(value)) return JSON.stringify(value);
    const text = writeLossyJson(value);
    // JSON has no text for undefined, and null would be another answer.
    return text === undefined ? defaultSerializer.serialize(undefined) : LOSSY + text;
  },
  deserialize: (text) =>
    text[0] === LOSSY ? JSON.parse(text.slice(1)) : defaultSerializer.deserialize(text),
};

export function serializerOf<T>(option: SerializerOption<T> | undefined): Serializer {
  if (option === undefined) return defaultSerializer;
  return isJson(option) ? lossySerializer : option;
}

/** Serializes within the size limit. Each of its errors says what to do, and has a `kind`. */
export function serializeChecked(serializer: Serializer, value: unknown): string {
  let text: unknown;
  try {
    text = serializer.serialize(value);
    if (typeof text === 'string' && text.length > MAX_LENGTH) throw tooLarge();
  } catch (cause) {
    const { kind, path } = Object(cause) as { kind?: unknown; path?: unknown };
    const problem = `Cannot serialize the result: ${messageOf(cause)}`;
    if (kind === 'too large') throw Object.assign(new RangeError(problem, { cause }), { kind });
    if (typeof kind === 'string') throw refusal(kind, problem, { cause });
    const where = typeof path === 'string' ? ` at value${path}` : '';
    const fix = 'return plain data, or set the "serializer" option';
    throw refusal('serializer failed', `${problem}${where}; ${fix}`, { cause });
  }
  if (typeof text === 'string') return text;
  throw refusal(
    'not a string',
    `The "serializer" option's serialize() must return a string, got ${describe(text)}`,
  );
}
