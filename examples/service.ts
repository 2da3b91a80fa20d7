// A product service on Hono: double cache, lock, breaker, retry, stale values, invalidation and metrics.
//
//   npx -y pnpm@12.29.0 build
//   npx -y pnpm@12.29.0 exec node examples/service.ts
//
// It takes itself through a tour and exits; with PORT set, it serves until it is stopped.
// With REDIS_URL set, the store, the lock and the bus are on Redis. The stand-in database is not: each
// process has its own, so after a write, read from the process that took it before any other.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { createApp } from './service/app.ts';
import { openBackend } from './service/backend.ts';
import { Database } from './service/database.ts';
import { tour } from './service/tour.ts';

const { PORT, REDIS_URL } = process.env;
const database = new Database();
const backend = openBackend(REDIS_URL);
const { app, close } = createApp(database, backend);

const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(PORT ?? 0) });
await once(server, 'listening');
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
console.log(`Listening on ${origin}, backend: ${backend.name}\n`);

if (PORT === undefined) {
  await tour(origin, database);
  server.close();
  close();
  await backend.close();
} else {
  console.log(`The database starts empty. Try:
  curl -X PUT ${origin}/products/mug -d '{"name":"Mug","price":4}'
  curl -i ${origin}/products/mug
  curl ${origin}/metrics`);
}
