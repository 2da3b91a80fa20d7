import {
  asPolicy,
  isLayer,
  type KeyedLayers,
  type Policy,
  type PolicyLike,
  partsOf,
  type ResultOf,
} from '@onefold/core/internal';
import { checkFunction, FunctionKeys, namedAs, type WithPolicyOptions } from './function-keys.ts';

export function layersOf(policy: Policy): () => KeyedLayers {
  return () => partsOf(policy)?.filter(isLayer) ?? [];
}

/** Runs `fn` through the policy. Bad input rejects. */
export function callThrough<This, Args extends unknown[]>(
  policy: Policy,
  keys: FunctionKeys<This, Args>,
  fn: (this: This, ...args: Args) => unknown,
  self: This,
  args: Args,
  layers: () => KeyedLayers,
): Promise<never> {
  try {
    const context = keys.contextOf(self, args, layers);
    const key = typeof context === 'object' ? context.operationKey : context;
    return policy.execute(keys.loadOf(fn, self, args, key, layers), context) as Promise<never>;
  } catch (error) {
    return Promise.reject(error);
  }
}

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
  const layers = layersOf(checked);

  function wrapper(this: This, ...args: Args): Promise<never> {
    return callThrough(checked, keys, fn, this, args, layers);
  }
  async function invalidate(this: unknown, ...args: Args): Promise<void> {
    // A `key` that reads `this` must fail, and not give another key, unless `call` says which object is meant.
    const key = keys.keyOf((this === wrapper ? undefined : this) as This, args);
    if (key !== undefined) await checked.invalidate(key);
  }
  return Object.assign(namedAs(fn, wrapper), { invalidate });
}
