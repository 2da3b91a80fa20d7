// What a collapser tells its listeners, and what it counts.

export interface CollapserStats {
  /** Calls that had a key: `loads + joined`. */
  calls: number;
  /** Flights started. */
  loads: number;
  /** Calls that followed a running flight. */
  joined: number;
  inFlight: number;
  /** Milliseconds that followers have waited, summed; added as each stops waiting. */
  waitTime: number;
  /** Results that could not be passed to other processes. Absent until there is one. */
  refused?: number;
}

export interface KeyEvent {
  readonly key: string;
}

export type FlightEnding = 'success' | 'failure' | 'timeout' | 'abandoned';

export interface SettleEvent extends KeyEvent {
  readonly ending: FlightEnding;
  readonly error: unknown;
  /** Those still waiting at the end. */
  readonly callers: number;
  /** Undefined if the flight began before anything listened. */
  readonly duration: number | undefined;
}
