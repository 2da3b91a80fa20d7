// What a caller passes to a policy, and what it gets back.

import { describe, isSignal } from '@onefold/support/internal';
import { checkTags } from './tags.ts';

/** The fields of a call's context that onefold reads. Any other field is passed along untouched. */
export interface CallContext {
  /** The default key. Calls without one are passed through. */
  operationKey?: string | undefined;
  /** Aborting it rejects this caller alone. */
  signal?: AbortSignal | undefined;
  /** Skips cached values and running flights; the result wins over older loads. */
  refresh?: boolean | undefined;
  /** Labels for `invalidateTag`. An entry carries the tags of the call that loaded it. */
  tags?: readonly string[] | undefined;
}

/** A context as a key strategy or a `ttl` function sees it, with the caller's own fields. */
export type OpenContext = CallContext & { [field: string]: unknown };

/** A key, a signal, or a whole context. */
export type ContextInput<Context extends object = OpenContext> =
  string | AbortSignal | (Context & CallContext);

/** What a load receives: the caller's fields, and a signal that belongs to the work. */
export type WorkContext<Context extends object = CallContext> = Omit<Context & CallContext, 'signal'> & {
  readonly signal: AbortSignal;
};

export type Source = 'load' | 'joined' | 'fleet' | 'memory' | 'distributed';

export interface DetailedResult<T> {
  value: T;
  source: Source;
  /** True for every caller, the first too, of a load that served more than one. */
  shared: boolean;
  stale: boolean;
}

/** Turns what a caller passed into a context of our own, so that later changes to theirs do not reach it. */
export function toContext(input: unknown): OpenContext {
  if (typeof input === 'string' || input === undefined) return { operationKey: input, signal: undefined };
  if (input instanceof AbortSignal) return { operationKey: undefined, signal: input };
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new TypeError(
      `A context must be a key string, an AbortSignal or an object, got ${describe(input)}`,
    );
  }
  const { operationKey, signal, refresh, tags } = input as OpenContext;
  const context: OpenContext = { operationKey, signal, ...input };
  if (signal !== undefined && !isSignal(signal)) {
    throw new TypeError(`"signal" must be an AbortSignal, got ${describe(signal)}`);
  }
  if (refresh !== undefined) {
    if (typeof refresh !== 'boolean')
      throw new TypeError(`"refresh" must be a boolean, got ${describe(refresh)}`);
    context.refresh = refresh;
  }
  if (tags !== undefined) context.tags = checkTags(tags);
  return context;
}
