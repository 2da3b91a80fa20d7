// `postgresLock`: a `LockProvider` on Postgres.

import { Buffer } from 'node:buffer';
import type { TroubleEvent } from '@onefold/core';
import { Troubles } from '@onefold/core/internal';
import type { LockProvider, LockRelay } from '@onefold/fleet';
import { lockIdentity } from '@onefold/fleet/internal';
import { accept, checkOptions } from '@onefold/input/internal';
import { describe, messageOf } from '@onefold/support/internal';
import type { Event } from 'cockatiel';
import { Batcher } from './batcher.ts';
import { Database } from './database.ts';
import { keyHash } from './encoding.ts';
import { openLeases } from './leases.ts';
import { Listener } from './listener.ts';
import { isPool, openOwnPool, type PostgresPool } from './own-pool.ts';
import { SWEEP_BATCH, statementsFor } from './statements.ts';
import { Sweeper } from './sweeper.ts';

export interface PostgresLockOptions {
  /** The schema of the two tables. It must exist. Default: the connection's search path. */
  schema?: string | undefined;
  /** Begins the names of the tables and the channel, and so keeps fleets apart. Default: `'onefold'`. */
  prefix?: string | undefined;
  /** False where LISTEN does not work, as behind a transaction pooler; followers then poll. Default: true. */
  listen?: boolean | undefined;
  /** The most connections that it opens for statements. LISTEN takes one more. Default: 4. */
  connections?: number | undefined;
  /** The longest wait for a connection, and for an answer, before the connection is dropped. Default: 5 s. */
  timeout?: number | undefined;
  /** How often expired rows are deleted while the lock is in use. Default: 10 s. */
  sweepInterval?: number | undefined;
}

export interface PostgresLock extends LockProvider {
  readonly relay: LockRelay;
  /** Failures of LISTEN and of the deletion of expired rows, which no call waits for. */
  readonly onError: Event<TroubleEvent>;
  /** Closes the lock's own connections, after the operations under way. The pool stays open. */
  close(): Promise<void>;
}

const rules = {
  // Postgres would cut a longer name short.
  schema: accept.where(
    'a name of 1 to 63 bytes',
    (value) => typeof value === 'string' && /^[^\0]+$/.test(value) && Buffer.byteLength(value) <= 63,
  ),
  prefix: accept.where(
    'up to 40 lowercase letters, digits and underscores, beginning with a letter',
    (value) => typeof value === 'string' && /^[a-z][a-z0-9_]{0,39}$/.test(value),
  ),
  listen: accept.where('true or false', (value) => typeof value === 'boolean'),
  connections: accept.count,
  timeout: accept.delay,
  sweepInterval: accept.delay,
};

/** A string here is most likely a connection string, and its password must not reach a log. */
function notAPool(value: unknown): TypeError {
  const isAddress = typeof value === 'string' || value instanceof URL;
  const got = isAddress ? 'a string or URL; pass new pg.Pool({ connectionString })' : describe(value);
  return new TypeError(`postgresLock: expected a Pool of the pg package, got ${got}`);
}

/** A lock in two tables of the pool's database. It connects as the pool does, but takes nothing from it. */
export function postgresLock(pool: PostgresPool, options: PostgresLockOptions = {}): PostgresLock {
  if (!isPool(pool)) throw notAPool(pool);
  checkOptions('postgresLock', options, rules);
  const {
    prefix = 'onefold',
    listen = true,
    connections = 4,
    timeout = 5000,
    sweepInterval = 10_000,
  } = options;
  const sql = statementsFor(options.schema, prefix);
  const troubles = new Troubles('postgresLock');
  const database = new Database(openOwnPool(pool, connections, timeout), sql.createTables, timeout);
  const listener = listen
    ? new Listener(openOwnPool(pool, 1, timeout), sql.listen, timeout, troubles)
    : undefined;
  let closing: Promise<unknown> | undefined;

  const sweeper = new Sweeper(async () => {
    if (pool.ending) return;
    try {
      for (const sweep of sql.sweeps) while ((await database.run(sweep)).length === SWEEP_BATCH);
    } catch (cause) {
      const error = new Error(`Cannot delete expired rows: ${messageOf(cause)}`, { cause });
      if (closing === undefined) troubles.report('lock', undefined, error);
    }
  }, sweepInterval);

  const leases = openLeases(sql, new Batcher(database, connections, timeout), sweeper);

  const lock: PostgresLock = {
    ...leases,
    revokeAll: async () => void (await database.run(sql.revokeAll)),
    relay: {
      ...leases.relay,
      watch: (key, wake) => listener?.watch(keyHash(key), wake) ?? { dispose() {} },
    },
    onError: troubles.on,
    async close() {
      sweeper.stop();
      closing ??= Promise.all([leases.close().then(() => database.close()), listener?.close()]);
      await closing;
    },
  };
  return lockIdentity.set(lock, { connection: pool, name: `${options.schema ?? ''}.${prefix}` });
}
