// The handle that threads pass to each other to share a table.

import { accept, type Rule } from '@onefold/input/internal';
import { randomToken } from '@onefold/support/internal';
import { bytesNeeded, type TableSettings } from './memory.ts';

/** Change this with the memory's layout or the messages' shape. */
const FORMAT = 'onefold-sync:1';

/** A table, in a form that can be sent to another thread. Treat it as opaque. */
export interface SyncCollapserHandle {
  readonly format: string;
  /** @internal Tells that two handles are one table: each copy has its own object for the memory. */
  readonly id: string;
  /** @internal */
  readonly settings: TableSettings;
  /** @internal */
  readonly buffer: SharedArrayBuffer;
}

export interface TableOptions {
  /** Another policy's `handle`: joins its table, and takes its settings. Default: a new table. */
  handle?: SyncCollapserHandle | undefined;
  /** How long a load may run before one of its followers presumes it dead, and loads too. Default: 5,000. */
  takeoverAfter?: number | undefined;
  /** The most flights that the table holds at once. Default: 256. */
  maxFlights?: number | undefined;
  /** The largest result that is shared, in bytes once serialized. Default: 32 MiB. */
  maxResultSize?: number | undefined;
}

const DEFAULTS: TableSettings = { takeoverAfter: 5_000, maxFlights: 256, maxResultSize: 32 * 2 ** 20 };

function aCountUpTo(max: number): Rule {
  return accept.number(
    `a whole number from 1 to ${max}`,
    (value) => Number.isInteger(value) && value >= 1 && value <= max,
  );
}

function isHandle(value: unknown): boolean {
  const { format, settings, buffer } = Object(value) as Partial<SyncCollapserHandle>;
  return format === FORMAT && settings !== undefined && buffer?.byteLength === bytesNeeded(settings);
}

export const tableRules: Record<keyof TableOptions, Rule> = {
  handle: accept.where(
    'the handle of a syncCollapser of this release, sent in workerData or a message (JSON loses its memory)',
    isHandle,
  ),
  takeoverAfter: accept.delay,
  maxFlights: aCountUpTo(4096),
  maxResultSize: aCountUpTo(512 * 2 ** 20),
};

/** The given handle, or that of a new table. */
export function openHandle(options: TableOptions): SyncCollapserHandle {
  const { handle } = options;
  const settings = { ...DEFAULTS };
  for (const name of Object.keys(DEFAULTS) as (keyof TableSettings)[]) {
    const inherited = handle?.settings[name];
    settings[name] = options[name] ?? inherited ?? DEFAULTS[name];
    if (inherited !== undefined && inherited !== settings[name]) {
      throw new TypeError(
        `syncCollapser: option "${name}" is ${settings[name]}, but the handle's table has ${inherited}; ` +
          'set it where the table is made',
      );
    }
  }
  return Object.freeze({
    format: FORMAT,
    id: handle?.id ?? randomToken(),
    settings: Object.freeze(settings),
    buffer: handle?.buffer ?? new SharedArrayBuffer(bytesNeeded(settings)),
  });
}
