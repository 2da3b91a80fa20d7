import pg from 'pg';
import { collapser, distributedCache, wrap } from '../../../src/index.ts';
import { postgresLock } from '../src/index.ts';

/** A store with no tickets, as a Keyv is. */
function tableStore(pool) {
  const upsert = 'INSERT INTO cache VALUES ($1, $2) ON CONFLICT (key) DO UPDATE SET value = $2';
  return {
    get: async (key) => (await pool.query('SELECT value FROM cache WHERE key = $1', [key])).rows[0]?.value,
    set: (key, value) => pool.query(upsert, [key, value]),
    delete: (key) => pool.query('DELETE FROM cache WHERE key = $1', [key]),
    deletePrefix: (prefix) => pool.query('DELETE FROM cache WHERE starts_with(key, $1)', [prefix]),
  };
}

/** Takes LISTEN and delivers nothing, as a transaction pooler does. */
class DeafClient extends pg.Client {
  emit(event, ...details) {
    return event !== 'notification' && super.emit(event, ...details);
  }
}

export default async function build({ connection, leaseTtl, options, cached, deaf, resultTags }, observed) {
  const pool = new pg.Pool({ ...connection, max: 1, Client: deaf ? DeafClient : undefined });
  const lock = postgresLock(pool, { sweepInterval: 100, ...options });
  lock.onError(() => {});
  const collapsing = collapser({ lockProvider: observed(lock), leaseTtl });
  const tags = resultTags ? (value) => value.tags : undefined;
  const cache = distributedCache({ store: tableStore(pool), ttl: 600_000, storeTimeout: 20_000, tags });
  return {
    policy: cached ? wrap(collapsing, cache) : collapsing,
    close: () => Promise.all([lock.close(), pool.end()]),
  };
}
