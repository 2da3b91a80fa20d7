import { setImmediate } from 'node:timers/promises';
import pg from 'pg';
import { postgresLock } from '../src/index.ts';

// The sweep that follows a write would race the count below, and revoke starts none.
const lock = postgresLock(new pg.Pool(JSON.parse(process.argv[2])), { timeout: 60_000 });
await lock.revoke('key');
await new Promise((resolve) => lock.relay.watch('key', resolve));
await setImmediate();
const keepingAlive = process.getActiveResourcesInfo().filter((kind) => /TCP|Timeout/.test(kind));
console.log(JSON.stringify({ keepingAlive }));
await lock.tryAcquire('key', 'owner', 600_000);
