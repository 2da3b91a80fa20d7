import { distributedCache } from '@onefold/cache';
import { collapser, wrap } from '@onefold/core';

export default async function build({ lockModule, storeModule, path, leaseTtl }, observed) {
  const { sqliteLock } = await import(lockModule);
  const { sqliteStore } = await import(storeModule);
  const policy = wrap(
    collapser({ lockProvider: observed(sqliteLock(path)), leaseTtl }),
    distributedCache({ store: sqliteStore(path), ttl: 600_000 }),
  );
  return { policy, close() {} };
}
