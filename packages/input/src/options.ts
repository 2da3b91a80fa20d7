import { describe } from '@onefold/support/internal';

/** Returns what was expected when `value` is not acceptable. */
export type Rule = (value: unknown) => string | undefined;

/** Timers overflow past this, and then fire at once. */
const MAX_TIMER_DELAY = 2 ** 31 - 1;

export function rule(expected: string, accepts: (value: unknown) => boolean): Rule {
  return (value) => (accepts(value) ? undefined : expected);
}

export function numberRule(expected: string, accepts: (value: number) => boolean): Rule {
  return rule(expected, (value) => typeof value === 'number' && accepts(value));
}

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof (value as Record<string, unknown> | null)?.[name] === 'function');
}

export function withMethods(type: string, ...names: string[]): Rule {
  return rule(`${type} (an object with ${names.join(', ')})`, (value) => hasMethods(value, ...names));
}

export function oneOf(...choices: string[]): Rule {
  return rule(choices.map((choice) => `'${choice}'`).join(' or '), (value) =>
    choices.includes(value as string),
  );
}

export const aDuration: Rule = numberRule(
  'a finite number of milliseconds, 0 or more',
  (value) => value >= 0 && value <= Number.MAX_SAFE_INTEGER,
);
export const aDelay: Rule = numberRule(
  `a number of milliseconds above 0 and at most ${MAX_TIMER_DELAY}`,
  (value) => value > 0 && value <= MAX_TIMER_DELAY,
);
export const aCount: Rule = numberRule(
  'a whole number above 0',
  (value) => Number.isSafeInteger(value) && value > 0,
);
export const aBoolean: Rule = rule('true or false', (value) => typeof value === 'boolean');
export const aFunction: Rule = rule('a function', (value) => typeof value === 'function');
export const aName: Rule = rule('a non-empty string', (value) => typeof value === 'string' && value !== '');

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
