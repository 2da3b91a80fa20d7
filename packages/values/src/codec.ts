// How the values of one cache or collapser travel: its `serializer` and `validate` options together.
import type { Rule } from '@onefold/input/internal';
import { serializeChecked, serializerOf } from './serializer.ts';
import { aSerializer, type Serializer, type SerializerOption } from './serializer-option.ts';
import { aValidator, type ValidateOption, type Validator, validatorOf } from './validator.ts';

export interface CodecOptions<T = unknown> {
  /** Turns values into text for a store or another process. */
  serializer?: SerializerOption<T> | undefined;
  /** A Standard Schema or a predicate, for values from a store or another process. What fails it is loaded anew. */
  validate?: ValidateOption | undefined;
}

export const codecRules: Record<keyof CodecOptions, Rule> = { serializer: aSerializer, validate: aValidator };

export class Codec {
  readonly serializer: Serializer;
  readonly validate: Validator | undefined;

  constructor({ serializer, validate }: CodecOptions) {
    this.serializer = serializerOf(serializer);
    this.validate = validatorOf(validate);
  }

  encode(value: unknown): string {
    return serializeChecked(this.serializer, value);
  }

  /** Throws, or rejects, if the text cannot be used. */
  decode(text: string, validate: Codec['validate'] = this.validate): unknown {
    const value = this.serializer.deserialize(text);
    return validate === undefined ? value : validate(value);
  }
}
