// The options that every kind of collapser takes, and the flight table that they describe.

import { type FlightSettings, FlightTable, type Troubles } from '@onefold/core/internal';
import type { KeyStrategy } from '@onefold/input';
import { accept, aKeyStrategy, type Rule } from '@onefold/input/internal';
import { aCloneOption, type CloneOption, cloner } from '@onefold/values/internal';

export interface FlightOptions<T = unknown> extends FlightSettings {
  keyStrategy?: KeyStrategy | undefined;
  /** Gives each caller, the leader too, its own copy of the result. */
  clone?: CloneOption<T> | undefined;
}

export function flightTable(options: FlightSettings & { clone?: unknown }, troubles: Troubles): FlightTable {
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
