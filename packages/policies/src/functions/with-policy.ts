// `withPolicy`: a function whose calls go through a policy.

import { asPolicy, type PolicyLike, pipelineOf, type ResultOf } from '@onefold/core/internal';
import { checkFunction, FunctionKeys, namedAs, type WithPolicyOptions } from './function-keys.ts';

/** Returns `fn` run through `policy`, under the key `name:key(...args)`. */
export function withPolicy<T, Alt, This, Args extends unknown[], Loaded extends T>(
  policy: PolicyLike<T, Alt>,
  fn: (this: This, ...args: Args) => PromiseLike<Loaded> | Loaded,
  options: NoInfer<WithPolicyOptions<Args, This>>,
): ((this: This, ...args: Args) => Promise<ResultOf<T, Loaded> | Alt>) & {
  /** Invalidates the key that a call with these arguments has. */
  invalidate(...args: Args): Promise<void>;
} {
  const checked = asPolicy('withPolicy: the first argument', policy);
  checkFunction('withPolicy', fn);
  const keys = new FunctionKeys<This, Args>('withPolicy', options);
  const layers = pipelineOf(checked)?.layers ?? [];

  function wrapper(this: This, ...args: Args): Promise<never> {
    return keys.call(checked, layers, fn, this, args);
  }
  async function invalidate(this: unknown, ...args: Args): Promise<void> {
    // A `key` that reads `this` must fail, and not give another key, unless `call` says which object is meant.
    const key = keys.keyOf((this === wrapper ? undefined : this) as This, args);
    if (key !== undefined) await checked.invalidate(key);
  }
  return Object.assign(namedAs(fn, wrapper), { invalidate });
}
