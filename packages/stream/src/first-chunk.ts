// Lets a retry or a timeout cover the start of a stream.

import { hasMethods, type OpenContext } from '@onefold/input/internal';
import { onAbort } from '@onefold/support/internal';
import { toUpstream, type Upstream } from './upstream.ts';

/** A cockatiel policy, or anything with its `execute`. */
export interface OpeningPolicy {
  execute<T>(fn: (context: { signal: AbortSignal }) => Promise<T>, signal?: AbortSignal): PromiseLike<T>;
}

type Open = (context: OpenContext & { signal: AbortSignal }) => unknown;

/** One try. Until its first chunk it obeys the policy's signal, which a timeout aborts even after a success. */
async function tryOnce(
  open: Open,
  context: Parameters<Open>[0],
  policySignal: AbortSignal,
  report: (error: unknown) => void,
): Promise<AsyncIterable<unknown>> {
  policySignal.throwIfAborted();
  const own = new AbortController();
  const signal = AbortSignal.any([context.signal, own.signal]);
  let upstream: Upstream | undefined;
  const close = (reason: unknown): void => {
    upstream?.close(reason).catch((error) => error !== reason && report(error));
    upstream = undefined;
  };
  const unlisten = onAbort(policySignal, (reason) => {
    own.abort(reason);
    close(reason);
  });
  try {
    const opening = open({ ...context, signal });
    const opened = toUpstream(hasMethods(opening, 'then') ? await opening : opening);
    upstream = opened;
    signal.throwIfAborted();
    const first = [await opened.next()];
    signal.throwIfAborted();
    const rest = {
      next: () => first.pop() ?? opened.next(),
      return: () => opened.close(signal.reason),
    };
    return { [Symbol.asyncIterator]: () => rest as AsyncIterator<unknown> };
  } catch (error) {
    if (signal.aborted) close(signal.reason);
    throw error;
  } finally {
    unlisten();
  }
}

/** Puts the opening of a stream, up to its first chunk, under `policy`. */
export function upToFirstChunk(policy: OpeningPolicy, open: Open, report: (error: unknown) => void): Open {
  return (context) => policy.execute(({ signal }) => tryOnce(open, context, signal, report), context.signal);
}
