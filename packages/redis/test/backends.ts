import { randomUUID } from 'node:crypto';
import { startRedis } from '@onefold/test-servers/redis';
import { afterAll, beforeAll } from 'vitest';
import { keyvNamespaces } from '../../../tools/test-servers/scenarios/stores.ts';
import * as current from '../src/index.ts';
import { clientFor } from './in-process.ts';

const SET_UPS = [
  { name: 'lock and store on one client', lock: 'relay', cache: 'tickets' },
  { name: 'a wrapped lock', lock: 'relay', cache: 'tickets', wrapped: true },
  { name: 'a Keyv', lock: 'relay', cache: 'no tickets' },
  { name: 'no cache', lock: 'relay', cache: 'none', warns: true },
  { name: 'no lock', lock: 'none', cache: 'tickets' },
];

/** The ways to use a Redis. Each fleet has a prefix of its own. */
export function backendsOn(port, clientOptions = {}) {
  return SET_UPS.map((setUp) => ({
    ...setUp,
    open(context) {
      const prefix = `${randomUUID()}:`;
      const keyvNamed = keyvNamespaces();
      return async ({ redisLock, redisStore } = current) => {
        const client = await clientFor(context, { library: 'ioredis' }, port(), clientOptions);
        const lock = setUp.lock === 'none' ? undefined : redisLock(client, { prefix });
        context.onTestFinished(() => lock?.close());
        const storeNamed = (name) =>
          redisStore(client, { prefix: name === 'main' ? prefix : `${prefix}${name}:` });
        return {
          client,
          lockProvider: setUp.wrapped ? publicPartOf(lock) : lock,
          storeNamed: { tickets: storeNamed, 'no tickets': keyvNamed }[setUp.cache],
        };
      };
    },
  }));
}

/** Only what `LockProvider` names, as a user's decorator would pass on. */
function publicPartOf({ tryAcquire, renew, release, revoke, revokeAll, relay }) {
  return { tryAcquire, renew, release, revoke, revokeAll, relay };
}

/** The backends, on one server for the test file. */
export function useBackends() {
  let server: Awaited<ReturnType<typeof startRedis>>;
  beforeAll(async () => {
    server = await startRedis();
  });
  afterAll(() => server?.stop());
  return backendsOn(() => server.port);
}
