import { FlightTable, type Troubles, type WaitUntil } from '@onefold/core/internal';
import { accept, aKeyStrategy, type KeyStrategy, type Rule } from '@onefold/input/internal';
import { aCloneOption, type CloneOption, cloner } from '@onefold/values/internal';

export interface FlightOptions<T = unknown> {
  keyStrategy?: KeyStrategy | undefined;
  /** What becomes of the work when its last caller leaves. Default: `'abort'`. */
  whenAbandoned?: 'abort' | 'finish' | undefined;
  /** How long after its start a flight can be joined. Default: until it ends. */
  joinWindow?: number | undefined;
  /** Fails a flight for all its callers, and aborts it, after this long. */
  timeout?: number | undefined;
  /** Once a caller has timed out on a flight, the next one starts a second load beside it. Default: true. */
  rescue?: boolean | undefined;
  /** Gives each caller, the leader too, its own copy of the result. */
  clone?: CloneOption<T> | undefined;
  /** A serverless host's `waitUntil`, for work that may outlive its caller. One serves its whole wrap. */
  waitUntil?: WaitUntil | undefined;
}

export function flightTable(
  options: Omit<FlightOptions, 'clone'> & { clone?: unknown },
  troubles: Troubles,
): FlightTable {
  return new FlightTable(
    options,
    troubles,
    cloner(options.clone as CloneOption<unknown> | undefined, troubles),
  );
}

export const flightRules: Record<keyof FlightOptions, Rule> = {
  keyStrategy: aKeyStrategy,
  whenAbandoned: accept.oneOf('abort', 'finish'),
  joinWindow: accept.duration,
  timeout: accept.delay,
  rescue: accept.boolean,
  clone: aCloneOption,
  waitUntil: accept.function,
};
