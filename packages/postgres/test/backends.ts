import pg from 'pg';
import { inject } from 'vitest';
import { keyvNamespaces, mapStores } from '../../../tools/test-servers/scenarios/stores.ts';
import * as current from '../src/index.ts';
import { uniqueName } from './database.ts';

/** The ways to use a Postgres lock. Each fleet has tables of its own. */
export const BACKENDS = [
  { name: 'Keyv namespaces', cache: 'no tickets', stores: keyvNamespaces },
  { name: 'stores with tickets', cache: 'tickets', stores: () => mapStores(true, { clears: true }) },
  { name: 'no cache', cache: 'none', stores: () => undefined, warns: true },
].map((setUp) => ({
  ...setUp,
  lock: 'relay',
  open({ onTestFinished }) {
    const options = { prefix: uniqueName().slice(0, 20), connections: 1, timeout: 60_000 };
    const storeNamed = setUp.stores();
    return ({ postgresLock } = current) => {
      const lockProvider = postgresLock(new pg.Pool(inject('postgres')), options);
      onTestFinished(() => lockProvider.close());
      return { lockProvider, storeNamed };
    };
  },
}));
