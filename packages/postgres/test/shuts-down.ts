import pg from 'pg';
import { serveUntilSigterm } from '../../../tools/test-servers/scenarios/shutdown.ts';
import { postgresLock } from '../src/index.ts';

const [connection, refresh] = process.argv.slice(2);
const pool = new pg.Pool(JSON.parse(connection));
const lockProvider = postgresLock(pool, { timeout: 60_000 });
// The tables are made before any call has to wait for that.
await lockProvider.revoke('key');

async function disconnect() {
  await pool.query('SELECT 1');
  await lockProvider.close();
  await pool.end();
}

await serveUntilSigterm({ lockProvider, disconnect }, refresh);
