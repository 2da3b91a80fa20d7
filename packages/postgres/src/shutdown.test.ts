import { expect, test } from 'vitest';
import { REFRESHES, startServing } from '../../../tools/test-servers/scenarios/shutdown.ts';
import { newDatabase } from '../test/database.ts';

test.for(REFRESHES)(
  'on SIGTERM during a refresh that %s, the lease is released and the process exits',
  async (refresh, { onTestFinished }) => {
    const database = await newDatabase();
    const program = new URL('../test/shuts-down.ts', import.meta.url);
    const service = await startServing(
      program,
      [JSON.stringify(database.connection), refresh],
      onTestFinished,
    );
    expect(await database.leases()).toHaveLength(1);
    expect(await service.stop()).toBe(0);
    expect(await database.leases()).toEqual([]);
  },
);
