// `withPolicySync`: `withPolicy` without promises.

import { pipelineOf, type ResultOf } from '@onefold/core/internal';
import type { WithPolicyOptions } from '@onefold/policies';
import { checkFunction, FunctionKeys, namedAs } from '@onefold/policies/internal';
import { SyncPolicy } from './sync-policy.ts';
import { type SyncWrappable, syncLayersIn } from './wrap-sync.ts';

/** Returns `fn` run through a sync policy or a memory cache, under the key `name:key(...args)`. */
export function withPolicySync<T, This, Args extends unknown[], Loaded extends T>(
  policy: SyncWrappable & { readonly _types?: { result: T } },
  fn: (this: This, ...args: Args) => Loaded,
  options: NoInfer<WithPolicyOptions<Args, This>>,
): ((this: This, ...args: Args) => ResultOf<T, Loaded>) & {
  /** Invalidates the key that a call with these arguments has. */
  invalidate(...args: Args): void;
} {
  const layers = syncLayersIn('withPolicySync: the first argument', policy);
  // A sync policy is used as it is, since it may be instrumented.
  const checked = pipelineOf(policy)?.wrap.sync ? (policy as SyncPolicy) : new SyncPolicy(layers);
  checkFunction('withPolicySync', fn);
  const keys = new FunctionKeys<This, Args>('withPolicySync', options);

  function wrapper(this: This, ...args: Args): ResultOf<T, Loaded> {
    return checked.execute(() => fn.apply(this, args), keys.contextOf(this, args, layers)) as never;
  }
  function invalidate(this: unknown, ...args: Args): void {
    const key = keys.keyOf((this === wrapper ? undefined : this) as This, args);
    if (key !== undefined) checked.invalidate(key);
  }
  return Object.assign(namedAs(fn, wrapper), { invalidate });
}
