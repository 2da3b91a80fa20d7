// Tells which running work a new call comes from, so that a load never waits for itself.

import { toContext } from '@onefold/input/internal';
import { acrossCopies, describe } from '@onefold/support/internal';
import { Call, type Load } from './call.ts';

/** Follows loads past an `await`, for an end of a pipeline that needs to. */
export interface Tracer {
  runningWork(): Call | undefined;
  /** Sees each async call that begins inside running work. */
  trace(call: Call): void;
}

/** A call comes from inside a load if the load is on the stack, if it carries the load's signal, or if the tracer says so. */
export const lineage: { top: Call | undefined; tracer: Tracer | undefined } = acrossCopies('lineage', () => ({
  top: undefined,
  tracer: undefined,
}));

const signalOwners = acrossCopies('signal owners', () => new WeakMap<AbortSignal, Call>());

export function enclosingWork(signal: AbortSignal | undefined): Call | undefined {
  return lineage.top ?? (signal && signalOwners.get(signal)) ?? lineage.tracer?.runningWork();
}

export function markSignal(signal: AbortSignal, owner: Call | undefined): void {
  if (owner !== undefined) signalOwners.set(signal, owner);
}

export function runInside<Argument>(
  work: Call | undefined,
  run: (argument: Argument) => unknown,
  argument: Argument,
): unknown {
  const previous = lineage.top;
  lineage.top = work;
  try {
    return run(argument);
  } finally {
    lineage.top = previous;
  }
}

/** Checks a caller's arguments. Throws the signal's reason if it has already aborted. */
export function beginCall(load: unknown, input: unknown): Call {
  if (typeof load !== 'function')
    throw new TypeError(`execute() needs a function first, got ${describe(load)}`);
  const context = toContext(input);
  const call = new Call(load as Load, context, context.signal);
  call.throwIfAborted();
  call.parent = enclosingWork(context.signal);
  return call;
}
