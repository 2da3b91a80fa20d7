// Checks options, with errors that name the option and what was expected.

import { describe } from '@onefold/support/internal';

/** Returns what was expected when `value` is not acceptable. */
export type Rule = (value: unknown) => string | undefined;

/** Timers overflow past this, and then fire at once. */
const MAX_TIMER_DELAY = 2 ** 31 - 1;

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof (value as Record<string, unknown> | null)?.[name] === 'function');
}

function where(expected: string, test: (value: unknown) => boolean): Rule {
  return (value) => (test(value) ? undefined : expected);
}

function number(expected: string, test: (value: number) => boolean): Rule {
  return where(expected, (value) => typeof value === 'number' && test(value));
}

/** The rules that options have in common, and ways to make others. */
export const accept: Record<
  'boolean' | 'function' | 'name' | 'count' | 'duration' | 'delay' | 'tags',
  Rule
> & {
  where: typeof where;
  number: typeof number;
  oneOf(...choices: string[]): Rule;
  methods(type: string, ...names: string[]): Rule;
  either(one: Rule, other: Rule): Rule;
} = {
  where,
  number,
  boolean: where('true or false', (value) => typeof value === 'boolean'),
  function: where('a function', (value) => typeof value === 'function'),
  name: where('a non-empty string', (value) => typeof value === 'string' && value !== ''),
  count: number('a whole number above 0', (value) => Number.isSafeInteger(value) && value > 0),
  duration: number(
    'a finite number of milliseconds, 0 or more',
    (ms) => ms >= 0 && ms <= Number.MAX_SAFE_INTEGER,
  ),
  delay: number(
    `a number of milliseconds above 0 and at most ${MAX_TIMER_DELAY}`,
    (ms) => ms > 0 && ms <= MAX_TIMER_DELAY,
  ),
  tags: where(
    'an array of strings, or a function',
    (value) => Array.isArray(value) || typeof value === 'function',
  ),
  oneOf: (...choices) =>
    where(choices.map((choice) => `'${choice}'`).join(' or '), (value) => choices.includes(value as string)),
  methods: (type, ...names) =>
    where(`${type} (an object with ${names.join(', ')})`, (value) => hasMethods(value, ...names)),
  either: (one, other) => (value) => one(value) && other(value) && `${one(value)}, or ${other(value)}`,
};

/** A string where an object belongs is most likely a connection string, and its password must not reach a log. */
function describeOption(value: unknown): string {
  return typeof value === 'string' && !/^[\w .-]{0,16}$/.test(value) ? 'a string' : describe(value);
}

/** Checks every option against its rule. An unknown name is refused, since it is most likely a typo. */
export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  rules: { readonly [Name in keyof Options]-?: Rule },
  required: readonly (keyof Options & string)[] = [],
): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${owner}: options must be an object, got ${describeOption(options)}`);
  }
  for (const name of Object.keys(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(
        `${owner}: unknown option "${name}"; the options are ${Object.keys(rules).join(', ')}`,
      );
    }
  }
  for (const name of Object.keys(rules) as (keyof Options & string)[]) {
    const value = options[name];
    const expected = value === undefined && !required.includes(name) ? undefined : rules[name](value);
    if (expected !== undefined) {
      throw new TypeError(`${owner}: option "${name}" must be ${expected}, got ${describeOption(value)}`);
    }
  }
}
