// The `validate` option: a function or a Standard Schema.

import { accept, hasMethods, type Rule } from '@onefold/input/internal';
import { describe, messageOf } from '@onefold/support/internal';

/** The part of a Standard Schema that we use. zod, valibot and ArkType schemas are such. */
interface StandardSchema {
  readonly '~standard': { validate(value: unknown): SchemaResult | PromiseLike<SchemaResult> };
}

interface SchemaResult {
  readonly issues?: readonly { readonly message: string }[] | undefined;
}

export type ValidateOption = StandardSchema | ((value: unknown) => boolean | PromiseLike<boolean>);

/** Gives the value back as it is, or rejects. A schema's output is not used: a hit never differs from the load. */
export type Validator = (value: unknown) => Promise<unknown>;

function isSchema(option: unknown): option is StandardSchema {
  return hasMethods(Object(option)['~standard'], 'validate');
}

export const aValidator: Rule = accept.where(
  'a Standard Schema or a function',
  (value) => isSchema(value) || typeof value === 'function',
);

export function validatorOf(option: ValidateOption | undefined): Validator | undefined {
  if (option === undefined) return undefined;
  const objectionTo = async (value: unknown): Promise<string | undefined> => {
    if (!isSchema(option)) {
      const verdict = await option(value);
      return verdict === true ? undefined : `the function returned ${describe(verdict)}, and not true`;
    }
    const { issues } = await option['~standard'].validate(value);
    return issues ? messageOf(issues[0]) : undefined;
  };
  return async (value) => {
    const objection = await objectionTo(value).catch(messageOf);
    if (objection !== undefined) throw new TypeError(`it does not pass "validate" (${objection})`);
    return value;
  };
}
