import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '@onefold/test-servers/eventually';
import { expect, test } from 'vitest';
import { collapser, memoryCache, wrap } from '../../../src/index.ts';
import { newDatabase } from '../test/database.ts';

const transaction = new AsyncLocalStorage();
const tenant = new AsyncLocalStorage();

const WAYS = {
  'stays in it': (prices, load) => prices.execute(load, 'price'),
  'leaves it in the load': (prices, load) => prices.execute(() => transaction.run(undefined, load), 'price'),
  'leaves it for the call': (prices, load) => transaction.run(undefined, () => prices.execute(load, 'price')),
};

test.for([
  ['stays in it', 'rolled back'],
  ['leaves it in the load', 'committed'],
  ['leaves it for the call', 'committed'],
])('after a hit in a transaction, a refresh that %s caches the row that was %s', async ([way, cached]) => {
  const database = await newDatabase();
  const pool = database.pool();
  await pool.query(`CREATE TABLE prices AS SELECT 'acme' AS tenant, 'committed' AS price`);
  const load = async () => {
    const db = transaction.getStore() ?? pool;
    return (await db.query('SELECT price FROM prices WHERE tenant = $1', [tenant.getStore()])).rows[0].price;
  };
  const ttl = (price) => (price === 'stale' ? 1 : 600_000);
  const prices = wrap(memoryCache({ ttl, staleWhileRevalidate: 600_000 }), collapser());
  await prices.execute(() => 'stale', 'price');
  await sleep(5);

  const client = await pool.connect();
  try {
    await client.query(`BEGIN; UPDATE prices SET price = 'rolled back'`);
    expect(await tenant.run('acme', () => transaction.run(client, () => WAYS[way](prices, load)))).toBe(
      'stale',
    );
    await eventually(() => expect(prices.stats().inFlight).toBe(0));
    await client.query('ROLLBACK');
  } finally {
    client.release();
  }
  expect(await prices.execute(() => 'loaded', 'price')).toBe(cached);
});
