// A policy with its context fixed, in the shape that cockatiel's own `wrap` accepts.

import type { OpenContext } from '@onefold/input/internal';
import { type Emitter, onAbort } from '@onefold/support/internal';
import type { IDefaultPolicyContext, IFailureEvent, IPolicy, ISuccessEvent } from 'cockatiel';
import type { Load } from '../call/call.ts';
import { enclosingWork, markSignal } from '../call/lineage.ts';
import { Troubles } from '../trouble.ts';

type Execute = (load: Load, context: OpenContext) => Promise<unknown>;

/** The `onSuccess` and `onFailure` that every cockatiel policy has. */
export class CallEvents {
  readonly succeeded: Emitter<ISuccessEvent>;
  readonly failed: Emitter<IFailureEvent>;

  constructor(troubles: Troubles) {
    this.succeeded = troubles.emitter();
    this.failed = troubles.emitter();
  }

  async around(run: () => Promise<unknown>): Promise<unknown> {
    const startedAt = performance.now();
    try {
      const value = await run();
      this.succeeded.emit({ duration: performance.now() - startedAt });
      return value;
    } catch (error) {
      this.failed.emit({ duration: performance.now() - startedAt, handled: false, reason: { error } });
      throw error;
    }
  }
}

/** Unlike `AbortSignal.any`, leaves nothing behind on a long-lived signal. */
async function withEither(
  signals: AbortSignal[],
  run: (signal: AbortSignal) => Promise<unknown>,
): Promise<unknown> {
  for (const signal of signals) signal.throwIfAborted();
  const either = new AbortController();
  const unlistens = signals.map((signal) => onAbort(signal, (reason) => either.abort(reason)));
  for (const signal of signals) markSignal(either.signal, enclosingWork(signal));
  try {
    return await run(either.signal);
  } finally {
    for (const unlisten of unlistens) unlisten();
  }
}

/** Fixes a policy's context, which makes it a cockatiel policy. */
export function bindContext<Context extends IDefaultPolicyContext, Alt>(
  execute: Execute,
  context: OpenContext,
): IPolicy<Context, Alt> {
  const events = new CallEvents(new Troubles('withContext'));
  const run = (load: Load, given: AbortSignal | undefined): Promise<unknown> => {
    const withSignal = (signal: AbortSignal | undefined): Promise<unknown> =>
      execute(load, { ...context, signal });
    if (given === undefined || context.signal === undefined) return withSignal(given ?? context.signal);
    return withEither([given, context.signal], withSignal);
  };

  return {
    _altReturn: undefined as Alt,
    onSuccess: events.succeeded.on,
    onFailure: events.failed.on,
    execute: (load, signal) => events.around(() => run(load, signal)) as Promise<never>,
  };
}
