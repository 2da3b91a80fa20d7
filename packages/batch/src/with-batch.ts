// `withBatch`: a function of one id, whose misses are loaded together.

import {
  asPolicy,
  enclosingWork,
  type Pipeline,
  type Policy,
  type PolicyLike,
  pipelineOf,
  type ResultOf,
  Troubles,
  withEnd,
} from '@onefold/core/internal';
import { host } from '@onefold/hosts/internal';
import type { CallContext } from '@onefold/input';
import { accept, checkOptions, keyReader, type Rule, toContext } from '@onefold/input/internal';
import type { WithPolicyOptions } from '@onefold/policies';
import { checkFunction, FunctionKeys, namedAs } from '@onefold/policies/internal';
import { describe, isSignal, orElse } from '@onefold/support/internal';
import { BatchedCall, Batcher } from './batcher.ts';
import { Origin } from './origin.ts';
import { noteAsker } from './running-load.ts';
import type { BatchSource } from './source.ts';

export interface WithBatchOptions<Id, Row = unknown> extends WithPolicyOptions<[id: Id]> {
  /** Lets the function return rows, in any order, in place of a Map. */
  idOf?: ((row: Row) => Id) | undefined;
  /** The most ids in one batch. Default: no limit. */
  maxSize?: number | undefined;
  /** How long after its first call a batch takes more. Default: 0, which is one tick. */
  window?: number | undefined;
}

type CallOptions = AbortSignal | Pick<CallContext, 'signal' | 'refresh'>;

export interface BatchedFunction<Id, Result> {
  /** A number is the index that `ids.map(find)` passes, and means nothing. */
  (id: Id, options?: CallOptions | number): Promise<Result>;
  /** The results in the order of `ids`. Rejects if one of them fails. */
  many(ids: Iterable<Id>, options?: CallOptions): Promise<Result[]>;
  /** An array may itself be an id, so both it and its items are invalidated. */
  invalidate(ids: Id | readonly Id[] | ReadonlySet<Id>): Promise<void>;
}

type LoadMany<Id, Result, Added = unknown> = (
  ids: Id[],
  context: { readonly signal: AbortSignal } & Added,
) => PromiseLike<Result> | Result;

const checkedByFunctionKeys: Rule = () => undefined;

const rules: Record<keyof WithBatchOptions<unknown>, Rule> = {
  name: checkedByFunctionKeys,
  key: checkedByFunctionKeys,
  tags: checkedByFunctionKeys,
  idOf: accept.function,
  maxSize: (value) => (value === Infinity ? undefined : accept.count(value)),
  window: (value) => (value === 0 || !accept.delay(value) ? undefined : `0, or ${accept.delay(value)}`),
};

const NO_WINDOW =
  'On Cloudflare Workers a batch takes the calls of one tick of one request; leave out "window"';

// Other fields of a context are refused: one batch serves many callers, so its function could not be given them.
const callRules = { signal: accept.where('an AbortSignal', isSignal), refresh: accept.boolean };

function readCallOptions(name: string, given: unknown): CallContext | undefined {
  // `ids.map(find)` passes an index.
  if (given === undefined || typeof given === 'number') return undefined;
  if (isSignal(given)) return { signal: given };
  checkOptions(name, given as Pick<CallContext, 'signal' | 'refresh'>, callRules);
  return given as CallContext;
}

/** A list is one id or many. A key too many costs a load, so it counts as each that `keyOf` takes it for. */
function keysMeantBy(given: unknown, keyOf: BatchSource['keyOf']): (string | undefined)[] {
  if (!Array.isArray(given) && !(given instanceof Set)) return [keyOf(given)];
  const ofWhole = orElse(() => [keyOf(given)]);
  if (ofWhole === undefined) return [...given].map((id) => keyOf(id));
  // An item that has no key is a part of an id, and no call can have had it as one.
  return [...ofWhole, ...[...given].map((id) => orElse(() => keyOf(id)))];
}

/**
 * Returns a function that gets one id through `policy`, under the key `name:key(id)`. The ids that have to be loaded
 * go to `loadMany` together. An id that it leaves out is `undefined`, and an Error in place of a value fails that id.
 */
export function withBatch<T, Alt, Id, Loaded extends T, Added = unknown>(
  policy: Pick<Policy<T, Added, Alt>, '_types' | 'invalidate'>,
  loadMany: LoadMany<Id, ReadonlyMap<NoInfer<Id>, Loaded | Error | undefined>, NoInfer<Added>>,
  options: NoInfer<WithBatchOptions<Id, never>>,
): BatchedFunction<Id, ResultOf<T, Loaded> | Alt | undefined>;
export function withBatch<T, Alt, Id, Loaded extends T, Added = unknown>(
  policy: Pick<Policy<T, Added, Alt>, '_types' | 'invalidate'>,
  loadMany: LoadMany<Id, Iterable<Loaded | Error | null | undefined>, NoInfer<Added>>,
  options: NoInfer<WithBatchOptions<Id, Loaded> & { idOf: (row: Loaded) => Id }>,
): BatchedFunction<Id, ResultOf<T, Loaded> | Alt | undefined>;
export function withBatch(
  given: PolicyLike<unknown, unknown>,
  loadMany: LoadMany<unknown, unknown>,
  options: WithBatchOptions<unknown, never>,
): BatchedFunction<unknown, unknown> {
  const policy = asPolicy('withBatch: the first argument', given);
  checkFunction('withBatch', loadMany);
  checkOptions('withBatch', options, rules);
  const { name, key, tags, idOf, maxSize = Infinity, window = 0 } = options;
  const keys = new FunctionKeys<undefined, [unknown]>('withBatch', { name, key, tags });
  const keyOf = (id: unknown): string | undefined => keys.keyOf(undefined, [id]);

  const { parts, layers } = pipelineOf(policy) as Pipeline;
  const troubles = layers[0]?.troubles ?? new Troubles('withBatch');
  const strategies = layers.map((layer) => layer.keyOf).filter((reader) => reader !== keyReader(undefined));
  const keyInLayers = (id: unknown, operationKey: string | undefined): string | undefined => {
    if (strategies.length === 0) return operationKey;
    const context = toContext(keys.contextOf(undefined, [id], layers));
    return JSON.stringify([operationKey ?? null, ...strategies.map((read) => read(context))]);
  };
  const keysVary = key !== undefined || strategies.length > 0;
  const source: BatchSource = {
    name,
    loadMany,
    idOf: idOf as BatchSource['idOf'],
    keyOf,
    originOf: (id, operationKey) =>
      keysVary || typeof id === 'object'
        ? new Origin(keyInLayers(id, operationKey), () => keyInLayers(id, keyOf(id)))
        : undefined,
    advise: (cause, message) => troubles.advise('load', `${cause} ${name}`, undefined, message),
    hasOuterPolicy: layers.some((layer, index) => parts[index] !== layer),
    makesNestedCalls: false,
  };
  // A window would gather the calls of other requests, and its timer would end with the first.
  if (host.isolatesRequests && window > 0) troubles.advise('not-shareable', 'window', undefined, NO_WINDOW);
  const batcher = new Batcher(source, { window: host.isolatesRequests ? 0 : window, maxSize });

  function get(id: unknown, extra: CallContext | undefined): Promise<unknown> {
    const own = keys.contextOf(undefined, [id], layers);
    const operationKey = typeof own === 'object' ? own.operationKey : own;
    const context =
      extra === undefined
        ? own
        : { signal: extra.signal, refresh: extra.refresh, operationKey, ...(typeof own === 'object' && own) };
    const asker = noteAsker(enclosingWork(extra?.signal));
    const call = new BatchedCall(batcher, id, operationKey, source.originOf(id, operationKey), asker);
    return policy.execute(
      withEnd(call, () => {}),
      context,
    );
  }

  function one(id: unknown, callOptions?: unknown): Promise<unknown> {
    try {
      return get(id, readCallOptions(name, callOptions));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  async function many(ids: Iterable<unknown>, callOptions?: unknown): Promise<unknown[]> {
    if (typeof ids !== 'object' || ids === null || !(Symbol.iterator in ids))
      throw new TypeError(`many() needs an array of ids, got ${describe(ids)}`);
    const extra = readCallOptions(name, callOptions);
    extra?.signal?.throwIfAborted();
    return Promise.all([...ids].map((id) => one(id, extra)));
  }

  async function invalidate(ids: unknown): Promise<void> {
    const operationKeys = keysMeantBy(ids, keyOf).filter((operationKey) => operationKey !== undefined);
    if (operationKeys.length > 0) await policy.invalidate(operationKeys);
  }

  return Object.assign(namedAs({ name: loadMany.name, length: 1 }, one), { many, invalidate });
}
