import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { inject, onTestFinished } from 'vitest';
import { postgresLock } from '../src/index.ts';

export const LONG = 600_000;

export function uniqueName() {
  return `test_${randomUUID().replaceAll('-', '')}`;
}

async function queryOnce(connection, text, values?) {
  const client = new pg.Client(connection);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** An empty database. Its pools and locks are closed when the test ends. */
export async function newDatabase(server = inject('postgres')) {
  const connection = { ...server, database: uniqueName() };
  await queryOnce(server, `CREATE DATABASE ${connection.database}`);
  const query = (text, values?) => queryOnce(connection, text, values);
  const pool = (settings = {}) => {
    const pool = new pg.Pool({ ...connection, ...settings });
    onTestFinished(() => (pool.ending ? undefined : pool.end()));
    return pool;
  };
  const lock = (options = {}, model = pool()) => {
    const lock = postgresLock(model, { timeout: 60_000, ...options });
    onTestFinished(() => lock.close());
    return lock;
  };
  const sessions = (condition = 'true') =>
    query(`SELECT pid FROM pg_stat_activity WHERE datname = current_database()
           AND backend_type = 'client backend' AND pid <> pg_backend_pid() AND ${condition}`);
  return {
    connection,
    query,
    pool,
    lock,
    sessions,
    listeners: () => sessions(`query LIKE 'LISTEN%'`),
    leases: () => query('SELECT * FROM onefold_leases_v1'),
    outcomes: () => query('SELECT * FROM onefold_outcomes_v1'),
  };
}

/** Leaves `outcome` as the leader of a followed lease does. */
export async function leaveOutcome(lock, key, owner, outcome, ttl = LONG) {
  await lock.relay.acquireOrFollow(key, owner, LONG);
  await lock.relay.acquireOrFollow(key, 'follower', LONG);
  return lock.relay.releaseWith(key, owner, outcome, ttl);
}
