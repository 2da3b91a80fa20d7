import { Buffer } from 'node:buffer';
import type { LockProvider, LockRelay, TroubleEvent } from '@onefold/core';
import { aCount, aDelay, checkOptions, describe, messageOf, rule, Troubles } from '@onefold/core/internal';
import type { Event } from 'cockatiel';
import { Database } from './database.ts';
import { fromBase64, keyHash, toBytes } from './encoding.ts';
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
  /** Closes the lock's own connections, after the statements under way. The pool stays open. */
  close(): Promise<void>;
}

const rules = {
  // Postgres would cut a longer name short.
  schema: rule(
    'a name of 1 to 63 bytes',
    (value) => typeof value === 'string' && /^[^\0]+$/.test(value) && Buffer.byteLength(value) <= 63,
  ),
  prefix: rule(
    'up to 40 lowercase letters, digits and underscores, beginning with a letter',
    (value) => typeof value === 'string' && /^[a-z][a-z0-9_]{0,39}$/.test(value),
  ),
  listen: rule('true or false', (value) => typeof value === 'boolean'),
  connections: aCount,
  timeout: aDelay,
  sweepInterval: aDelay,
};

/** A longer outcome is worth a round trip to learn whether anybody wants it. */
const LONGEST_UNASKED_OUTCOME = 16_384;

/** A lock in two tables of the pool's database. It connects as the pool does, but takes nothing from it. */
export function postgresLock(pool: PostgresPool, options: PostgresLockOptions = {}): PostgresLock {
  if (!isPool(pool))
    throw new TypeError(`postgresLock: expected a Pool of the pg package, got ${describe(pool)}`);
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

  const ask = async (statement: string, key: string, ...values: unknown[]): Promise<string | undefined> =>
    (await database.run(statement, [keyHash(key), ...values]))[0]?.answer;

  const write = async (statement: string, key: string, owner: string, ttl: number, ...rest: unknown[]) => {
    const answer = await ask(statement, key, owner, ttl, ...rest);
    sweeper.noteWrite(ttl);
    return answer;
  };

  return {
    tryAcquire: async (key, owner, ttl) => (await write(sql.tryAcquire, key, owner, ttl)) !== undefined,
    renew: async (key, owner, ttl) => (await write(sql.renew, key, owner, ttl)) !== undefined,
    release: async (key, owner) => (await ask(sql.release, key, owner)) !== undefined,
    async revoke(key) {
      await ask(sql.revoke, key);
    },
    relay: {
      acquireOrFollow: (key, owner, ttl) => write(sql.acquireOrFollow, key, owner, ttl) as Promise<string>,
      async releaseWith(key, owner, outcome, ttl) {
        if (outcome.length > LONGEST_UNASKED_OUTCOME && (await ask(sql.releaseIfAlone, key, owner)))
          return 'alone';
        const ending = await write(sql.releaseWith, key, owner, ttl, toBytes(outcome));
        return (ending as 'followed' | 'alone' | undefined) ?? 'lost';
      },
      async readOutcome(key, holder) {
        const base64 = await ask(sql.readOutcome, key, holder);
        return base64 === undefined ? undefined : fromBase64(base64);
      },
      watch: (key, wake) => listener?.watch(keyHash(key), wake) ?? { dispose() {} },
    },
    onError: troubles.on,
    async close() {
      sweeper.stop();
      closing ??= Promise.all([database.close(), listener?.close()]);
      await closing;
    },
  };
}
