// What the adapters need of a Redis client, whichever library it is from.

import { describe } from '@onefold/support/internal';

/** What the adapters need from a client library. */
export interface Driver {
  /** The client's own key prefix. The driver puts it before keys, but not before channels. */
  readonly keyPrefix: string;
  readonly isCluster: boolean;
  get(key: string): Promise<string | null>;
  /** Sends `command`, then `keys`, then `values`. In a cluster, the keys must share a slot. */
  send(
    command: readonly [name: string, ...string[]],
    keys: readonly string[],
    values: readonly string[],
  ): Promise<unknown>;
  /** Sends a command that has no key to every primary. */
  sendToPrimaries(command: readonly [name: string, ...string[]]): Promise<unknown>;
  /** In a cluster, a way to send such a command to each primary by itself. */
  primaries?(): Promise<((command: readonly [name: string, ...string[]]) => Promise<unknown>)[]>;
  /** Absent if the client cannot subscribe. */
  readonly dial?: Dial;
}

/** Makes a new connection to one server. Undefined while the client knows of none. */
export type Dial = (events: LineEvents) => Promise<Line | undefined>;

/** A connection for subscriptions. It never reconnects, and never keeps the process alive. */
export interface Line {
  connect(): Promise<unknown>;
  subscribe(channel: string): Promise<unknown>;
  unsubscribe(channel: string): Promise<unknown>;
  ping(): Promise<unknown>;
  destroy(): void;
}

export interface LineEvents {
  onMessage(channel: string, message: string): void;
  onEnd(error: unknown): void;
}

/** A former primary goes on answering a line for seconds, while it hears nothing that is published on the new one. */
export function primaryChanged(): Error {
  return new Error('Sentinel has moved the client to another primary');
}

export function anyOf<T>(items: readonly T[]): T | undefined {
  return items[Math.floor(Math.random() * items.length)];
}

/** A script is not rolled back, so an expiry that Redis refuses halfway could leave a key without one. */
export function milliseconds(ttl: number): string {
  if (Number.isSafeInteger(ttl) && ttl > 0) return `${ttl}`;
  throw new RangeError(`A ttl must be a whole number of milliseconds above 0, got ${describe(ttl)}`);
}
