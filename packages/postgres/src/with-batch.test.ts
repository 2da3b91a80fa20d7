import { startProxy } from '@onefold/test-servers/proxy';
import { describe, expect, onTestFinished, test } from 'vitest';
import { withBatch } from '../../../src/index.ts';
import { batchScenarios } from '../../../tools/test-servers/scenarios/batches.ts';
import { loggedLoad, range } from '../../batch/test/batches.ts';
import { newDatabase } from '../test/database.ts';
import build from '../test/member.ts';

async function newConnection() {
  const database = await newDatabase();
  await database.query('CREATE TABLE cache (key text PRIMARY KEY, value text)');
  return database.connection;
}

describe.for([
  ['a table as its cache', true],
  ['no cache', false],
])('with %s', { timeout: 120_000 }, ([, cached]) => {
  test('the ids that miss make one load, and take their leases in a few statements', async () => {
    const connection = await newConnection();
    let statements = 0;
    const proxy = await startProxy(connection.port, () => (chunk, isReply) => {
      if (!isReply && chunk.includes('onefold_leases')) statements++;
    });
    const config = {
      connection: { ...connection, port: proxy.port },
      cached,
      options: { sweepInterval: 60_000 },
    };
    const { policy, close } = await build(config, (lock) => lock);
    onTestFinished(() => close().then(() => proxy.close()));
    let statementsBeforeLoad = 0;
    const loadMany = loggedLoad((ids) => {
      statementsBeforeLoad = statements;
      return new Map(ids.map((id) => [id, id]));
    });
    const find = withBatch(policy, loadMany, { name: 'row' });
    await find.many(range(0, 60));
    loadMany.batches.length = 0;
    statements = 0;

    expect(await find.many(range(0, 100))).toEqual(range(0, 100));
    expect(loadMany.batches.map((ids) => ids.toSorted((a, b) => a - b))).toEqual([
      range(cached ? 60 : 0, 100),
    ]);
    // A store that reads one key at a time lets its misses reach the lock one at a time.
    expect(statementsBeforeLoad).toSatisfy((count) => count >= 1 && count <= (cached ? 40 : 1));
  });

  batchScenarios(async () => ({
    module: new URL('../test/member.ts', import.meta.url),
    config: { connection: await newConnection(), cached },
  }));
});
