import { eventually } from '@onefold/test-servers/eventually';
import { startProxy } from '@onefold/test-servers/proxy';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { leaveOutcome, newDatabase } from '../test/database.ts';

async function watchingThroughProxy(options = {}) {
  const database = await newDatabase();
  const proxy = await startProxy(database.connection.port);
  onTestFinished(() => proxy.close());
  const lock = database.lock(options, database.pool({ port: proxy.port }));
  const troubles = [];
  lock.onError(({ error }) => troubles.push(error.message));
  const wake = vi.fn();
  lock.relay.watch('key', wake);
  const untilWoken = async () => {
    await eventually(() => expect(wake).toHaveBeenCalled(), 40_000);
    wake.mockClear();
  };
  await untilWoken();
  return { database, proxy, troubles, untilWoken };
}

describe('the LISTEN connection', () => {
  it('opens for the first watch, serves every key, and closes after the last', async () => {
    const database = await newDatabase();
    const lock = database.lock();
    await leaveOutcome(lock, 'other', 'a', 'outcome');
    expect(await database.listeners()).toEqual([]);

    const wakes = Array(50).fill(0);
    const watches = wakes.map((_, key) => lock.relay.watch(`${key}`, () => wakes[key]++));
    await eventually(() => expect(wakes).toEqual(Array(50).fill(1)));
    expect(await database.listeners()).toHaveLength(1);
    await leaveOutcome(database.lock(), '0', 'a', 'outcome');
    await eventually(() => expect(wakes).toEqual([2, ...Array(49).fill(1)]));

    for (const watch of watches) watch.dispose();
    await eventually(async () => expect(await database.listeners()).toEqual([]));
    await new Promise((resolve) => lock.relay.watch('again', resolve));
    expect(await database.listeners()).toHaveLength(1);
  });

  const faults = {
    'the server ends it': ({ database }) =>
      database.query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
        WHERE datname = current_database() AND query LIKE 'LISTEN%'`),
    async 'the network refuses it for a while'({ proxy, troubles }) {
      proxy.cut();
      await eventually(() => expect(troubles.length).toBeGreaterThan(2));
      proxy.restore();
    },
    'it dies without a word': ({ proxy }) => proxy.blackhole(),
  };

  it.each(Object.keys(faults))('comes back, and wakes its watchers, after %s', async (fault) => {
    const watching = await watchingThroughProxy({ timeout: 2000 });
    await faults[fault](watching);
    await watching.untilWoken();
    expect(watching.troubles[0]).toMatch('Cannot LISTEN');
    await leaveOutcome(watching.database.lock(), 'key', 'a', 'outcome');
    await watching.untilWoken();
  });
});
