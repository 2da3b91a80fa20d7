import type { IDefaultPolicyContext, IFailureEvent, IPolicy, ISuccessEvent } from 'cockatiel';
import type { Load } from '../call/call.ts';
import type { OpenContext } from '../call/context.ts';
import { enclosingScope, markSignal } from '../call/lineage.ts';
import { onAbort } from '../support/abort.ts';
import { Troubles } from '../support/trouble.ts';

type Execute = (load: Load, context: OpenContext) => Promise<unknown>;

/** Unlike `AbortSignal.any`, leaves nothing behind on a long-lived signal. */
async function withEither(
  signals: AbortSignal[],
  run: (signal: AbortSignal) => Promise<unknown>,
): Promise<unknown> {
  for (const signal of signals) signal.throwIfAborted();
  const either = new AbortController();
  const unlistens = signals.map((signal) => onAbort(signal, (reason) => either.abort(reason)));
  for (const signal of signals) {
    const flight = enclosingScope(signal);
    if (flight !== undefined) markSignal(either.signal, flight);
  }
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
  const troubles = new Troubles('withContext');
  const succeeded = troubles.emitter<ISuccessEvent>();
  const failed = troubles.emitter<IFailureEvent>();

  const run = (load: Load, given: AbortSignal | undefined): Promise<unknown> => {
    const withSignal = (signal: AbortSignal | undefined): Promise<unknown> =>
      execute(load, { ...context, signal });
    if (given === undefined || context.signal === undefined) return withSignal(given ?? context.signal);
    return withEither([given, context.signal], withSignal);
  };

  const runTimed = async (load: Load, given: AbortSignal | undefined): Promise<unknown> => {
    const startedAt = performance.now();
    try {
      const value = await run(load, given);
      succeeded.emit({ duration: performance.now() - startedAt });
      return value;
    } catch (error) {
      failed.emit({ duration: performance.now() - startedAt, handled: false, reason: { error } });
      throw error;
    }
  };

  return {
    _altReturn: undefined as Alt,
    onSuccess: succeeded.on,
    onFailure: failed.on,
    execute: (load, signal) =>
      (succeeded.heard || failed.heard ? runTimed : run)(load, signal) as Promise<never>,
  };
}
