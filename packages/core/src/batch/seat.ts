import type { Call, Step } from '../call/call.ts';
import type { Strand } from '../call/strand.ts';
import type { Origin } from './origin.ts';

/** One id of a batch, however many calls want it. */
export interface Seat {
  readonly id: unknown;
  /** What tells it from other seats. */
  readonly token: unknown;
  /** The policies to run around its batch. */
  readonly inner: Step;
  promise: Promise<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
  readonly calls: Call[];
  batch: { readonly strand: Strand } | undefined;
  readonly origin: Origin;
}

export function newSeat(id: unknown, token: unknown, inner: Step, calls: Call[], origin: Origin): Seat {
  let resolve!: Seat['resolve'];
  let reject!: Seat['reject'];
  const promise = new Promise((succeed, fail) => {
    resolve = succeed;
    reject = fail;
  });
  return { id, token, inner, promise, resolve, reject, calls, batch: undefined, origin };
}

/** True if every call has left, in which case the id is not to be loaded. */
export function dropIfAbandoned({ calls, reject }: Seat): boolean {
  if (!calls.every((call) => call.aborted)) return false;
  reject(calls[0]?.signal?.reason);
  return true;
}
