import { expect } from 'vitest';

/** For the fleet scenarios. Outcomes and the LISTEN connection take seconds to go, so other tests see to them. */
export function backendOn(database, config = {}) {
  return {
    module: new URL('./member.ts', import.meta.url),
    config: { connection: database.connection, ...config },
    cached: config.cached === true,
    async assertNothingLeft() {
      expect(await database.leases()).toEqual([]);
      expect(await database.sessions(`state <> 'idle'`)).toEqual([]);
      for (const { expires_at } of await database.outcomes())
        expect(expires_at - Date.now()).toBeLessThan(11_000);
    },
  };
}
