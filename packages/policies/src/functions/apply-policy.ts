// `applyPolicy`: `withPolicy` as a method decorator.

import { asPolicy, type PolicyLike, pipelineOf } from '@onefold/core/internal';
import { FunctionKeys, namedAs, type WithPolicyOptions } from './function-keys.ts';

type AsyncMethod<This, Args extends unknown[]> = (this: This, ...args: Args) => PromiseLike<unknown>;

/** A standard decorator learns the class from its context, and a legacy one from its target. */
type Instance<This, Target> = unknown extends This ? Target : This;

// Both forms are typed as returning nothing, so that a generic method keeps its signature.
type PolicyDecorator<T, This, Target, Args extends unknown[]> = ((
  method: (this: This, ...args: Args) => PromiseLike<NoInfer<T>>,
  context: ClassMethodDecoratorContext<This>,
) => void) &
  ((
    target: Target,
    name: string | symbol,
    descriptor: { value?: (...args: Args) => PromiseLike<NoInfer<T>> },
  ) => void);

/** What the reflect-metadata package adds. */
interface Metadata {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/** NestJS keeps routes and guards on the method itself, so the order of decorators would otherwise matter. */
function copyMetadata(from: object, to: object): void {
  const metadata = Reflect as unknown as Metadata;
  for (const key of metadata.getOwnMetadataKeys?.(from) ?? []) {
    metadata.defineMetadata(key, metadata.getOwnMetadata(key, from), to);
  }
}

/**
 * Puts an async method behind a policy, or behind the one that `policy(this)` returns at each call. The key is
 * `name:key(...args)`, so instances that have the same policy share results.
 */
export function applyPolicy<T, This, Target, Args extends unknown[]>(
  policy: PolicyLike<T, unknown> | ((self: NoInfer<Instance<This, Target>>) => PolicyLike<T, unknown>),
  options: NoInfer<WithPolicyOptions<Args, Instance<This, Target>>>,
): PolicyDecorator<T, This, Target, Args> {
  type Self = Instance<This, Target>;
  if (typeof policy !== 'function') asPolicy('applyPolicy: the first argument', policy);
  const keys = new FunctionKeys<Self, Args>('applyPolicy', options);

  const wrapMethod = (method: unknown): AsyncMethod<Self, Args> => {
    if (typeof method !== 'function') throw new TypeError('applyPolicy: it decorates methods only');
    const original = method as AsyncMethod<Self, Args>;
    async function wrapper(this: Self, ...args: Args): Promise<unknown> {
      const given = typeof policy === 'function' ? policy(this) : policy;
      const checked = asPolicy("applyPolicy: its function's result", given);
      return keys.call(checked, pipelineOf(checked)?.layers ?? [], original, this, args);
    }
    copyMetadata(original, wrapper);
    return namedAs(original, wrapper);
  };

  const decorate = (subject: unknown, context: unknown, descriptor?: PropertyDescriptor): unknown => {
    if (typeof context !== 'object') return { ...descriptor, value: wrapMethod(descriptor?.value) };
    return wrapMethod((context as DecoratorContext).kind === 'method' ? subject : undefined);
  };
  return decorate as PolicyDecorator<T, This, Target, Args>;
}
