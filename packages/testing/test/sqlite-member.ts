import { collapser, distributedCache, wrap } from '../../../src/index.ts';

export default async function build({ lockModule, storeModule, path, leaseTtl }, observed) {
  const { sqliteLock } = await import(lockModule);
  const { sqliteStore } = await import(storeModule);
  const policy = wrap(
    collapser({ lockProvider: observed(sqliteLock(path)), leaseTtl }),
    distributedCache({ store: sqliteStore(path), ttl: 600_000 }),
  );
  return { policy, close() {} };
}
