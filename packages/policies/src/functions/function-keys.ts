// Makes a key of a function's name and arguments, and notices when the arguments no longer have that key.

import { fenceOf, type Layer, type Policy, withEnd } from '@onefold/core/internal';
import type { CallContext } from '@onefold/input';
import { accept, checkKey, checkOptions, escapePrefix, hasMethods, type Tags } from '@onefold/input/internal';
import { BoundedMap, copyString, describe, orElse } from '@onefold/support/internal';
import { canonicalText, sha256 } from '@onefold/values/internal';

type OfCall<This, Args extends unknown[], Result> = unknown extends This
  ? (...args: Args) => Result
  : (this: This, ...args: Args) => Result;

export interface WithPolicyOptions<Args extends unknown[], This = unknown> {
  /** Keeps this function's keys apart from those of others on the same policy. */
  name: string;
  /** Default: `hashKey(...args)`. No key, or an empty one, passes the call through. */
  key?: OfCall<This, Args, string | undefined> | undefined;
  /** Labels for `invalidateTag`. */
  tags?: readonly string[] | OfCall<This, Args, Tags> | undefined;
}

const rules = {
  name: accept.name,
  key: accept.function,
  tags: accept.tags,
};

const OBJECT_AS_KEY =
  'A key holds "[object Object]", so all objects share it; leave "key" out, or build it from their fields';
const KEY_IGNORED =
  'A policy\'s "keyStrategy" ignores operationKey, so calls of a function behind it share one result whatever ' +
  'their arguments, or are not collapsed at all; include operationKey in the key, or use another policy';
const CHANGED =
  'An argument was changed before its load ended, or "key" gave another answer, so the result is neither stored nor ' +
  'shared; pass a copy, let the function change only a copy, and keep clocks and counters out of "key"';

/** Recent keys of all functions, by what they were made from. These bounds hold it to a few megabytes. */
const recent = /* @__PURE__ */ new BoundedMap<{ readonly owner: object; readonly key: string }>(16_384);
const LONGEST_REMEMBERED = 200;

const isObject = (value: unknown): boolean => typeof value === 'object';

function advise([layer]: readonly Layer[], cause: string, key: string | undefined, message: string): void {
  layer?.troubles.advise('not-storable', cause, key, message);
}

/** A function's arguments reach a policy only as `operationKey`. A strategy that throws is about to fail the call. */
function ignoresKey({ keyOf }: Layer, operationKey: string): boolean | undefined {
  return orElse(() => keyOf({ operationKey }) === keyOf({ operationKey: `${operationKey}.` }));
}

/** Turns a function's arguments into the key `name:key(...args)`, and its tags. */
export class FunctionKeys<This, Args extends unknown[]> {
  readonly #prefix: string;
  readonly #key: ((this: This, ...args: Args) => string | undefined) | undefined;
  readonly #tags: Tags | ((this: This, ...args: Args) => Tags);
  /** Stands for it in `recent`, which must not keep the function alive. */
  readonly #owner = {};
  #checked = false;

  constructor(owner: string, options: WithPolicyOptions<Args, This>) {
    checkOptions(owner, options, rules, ['name']);
    this.#prefix = `${escapePrefix(options.name)}:`;
    this.#key = options.key;
    this.#tags = options.tags;
  }

  keyOf(self: This, args: Args): string | undefined {
    // The arguments are read each time, so an object that has changed gets its new key.
    const text = this.#key === undefined ? canonicalText(args) : checkKey(this.#key.apply(self, args));
    // A known key costs no digest, and is a string that maps have already hashed.
    const known = text !== undefined && text.length <= LONGEST_REMEMBERED ? recent.get(text) : undefined;
    if (text === undefined || known?.owner === this.#owner) return known?.key;
    const key = copyString(this.#prefix + (this.#key === undefined ? sha256(text) : text));
    if (text.length <= LONGEST_REMEMBERED) recent.set(text, { owner: this.#owner, key });
    return key;
  }

  /** The first call checks that the key will count in `layers`. */
  contextOf(self: This, args: Args, layers: readonly Layer[]): string | CallContext | undefined {
    const operationKey = this.keyOf(self, args);
    if (!this.#checked && operationKey !== undefined && args.length > 0) {
      this.#checked = true;
      layers
        .find((layer) => ignoresKey(layer, operationKey))
        ?.troubles.advise('not-shareable', 'key ignored', undefined, KEY_IGNORED);
      if (operationKey.includes('[object Object]'))
        advise(layers, 'object as key', operationKey, OBJECT_AS_KEY);
    }
    const tags = this.#tags;
    if (operationKey === undefined || tags === undefined) return operationKey;
    return { operationKey, tags: typeof tags === 'function' ? tags.apply(self, args) : tags };
  }

  /** Runs `fn` through the policy. Bad input rejects. */
  call(
    policy: Policy,
    layers: readonly Layer[],
    fn: (this: This, ...args: Args) => unknown,
    self: This,
    args: Args,
  ): Promise<never> {
    try {
      const context = this.contextOf(self, args, layers);
      const key = typeof context === 'object' ? context.operationKey : context;
      const run = (): unknown => fn.apply(self, args);
      const mayChange = args.some(isObject) || (this.#key !== undefined && isObject(self));
      const load =
        mayChange && key !== undefined ? unlessChanged(run, key, () => this.keyOf(self, args), layers) : run;
      return policy.execute(load, context) as Promise<never>;
    } catch (error) {
      return Promise.reject(error);
    }
  }
}

/**
 * A load may begin long after its call, and read its arguments later still. If they no longer have the call's key,
 * nothing may keep its result. What the function itself does to them before its first `await` is part of the load.
 */
function unlessChanged(
  run: () => unknown,
  key: string,
  readKey: () => string | undefined,
  layers: readonly Layer[],
): (context: object) => unknown {
  // They had a key at the call, so if they have none now they have changed.
  const keyNow = (): string | undefined => orElse(readKey);
  let expected: string | undefined = key;
  let changed = false;
  return withEnd({ mayOutdate: true }, (context: object) => {
    const check = (): void => {
      changed ||= keyNow() !== expected;
      if (!changed) return;
      fenceOf(context)?.outdate('aborted', 0);
      advise(layers, 'changed argument', key, CHANGED);
    };
    check();
    try {
      const result = run();
      return hasMethods(result, 'then') ? Promise.resolve(result).finally(check) : result;
    } finally {
      expected = keyNow();
    }
  });
}

export function checkFunction(owner: string, fn: unknown): void {
  if (typeof fn !== 'function') {
    throw new TypeError(`${owner}: the second argument must be a function, got ${describe(fn)}`);
  }
}

/** Stack traces and frameworks go by a function's name and length. */
export function namedAs<Wrapper extends object>(
  original: { name: string; length: number },
  wrapper: Wrapper,
): Wrapper {
  return Object.defineProperties(wrapper, {
    name: { value: original.name },
    length: { value: original.length },
  });
}
