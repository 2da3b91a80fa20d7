import { AsyncLocalStorage } from 'node:async_hooks';
import { bulkhead, ConsecutiveBreaker, circuitBreaker, handleAll } from 'cockatiel';
import { describe, expect, test } from 'vitest';
import { collapser, memoryCache, perKey, withBatch, wrap } from '../../../src/index.ts';
import { settle } from '../../core/test/gates.ts';
import { loggedLoad, range, valuesOf } from '../test/batches.ts';

const name = 'user';
const ttl = 60_000;
const tenant = new AsyncLocalStorage<string>();
const keyStrategy = ({ operationKey }) => `${tenant.getStore()}|${operationKey}`;
const key = (id) => `${tenant.getStore()}/${id}`;
const ofTenant = () => loggedLoad((ids) => settle().then(() => valuesOf(ids, tenant.getStore())));
const askAll = (find, asks) => Promise.all(asks.map(([who, id]) => tenant.run(who, () => find(Number(id)))));

describe.for([
  ['keyStrategy', () => wrap(memoryCache({ ttl, keyStrategy }), collapser({ keyStrategy })), {}],
  ['key', () => wrap(memoryCache({ ttl }), collapser()), { key }],
  ['key, on a lone collapser', () => collapser(), { key }],
  ['key, behind a bulkhead', () => wrap(collapser(), bulkhead(1, 10)), { key }],
] as const)('a tenant that %s reads from the async context', ([, make, options]) => {
  const asks = ['a1', 'b1', 'c2', 'b3', 'a3', 'a1', 'a4'];

  test('has runs of its own, in its own context', async () => {
    const loadMany = ofTenant();
    const find = withBatch(make(), loadMany, { name, ...options });
    expect(await askAll(find, asks)).toEqual(asks);
    expect(loadMany.batches).toEqual([[1, 3, 4], [1, 3], [2]]);
    expect(await askAll(find, asks)).toEqual(asks);
  });

  test('has them under maxSize too', async () => {
    const loadMany = ofTenant();
    expect(await askAll(withBatch(make(), loadMany, { name, ...options, maxSize: 2 }), asks)).toEqual(asks);
    expect(loadMany.batches.map((ids) => ids.length).sort()).toEqual([1, 1, 2, 2]);
  });
});

test('a tenant that is gone by the time of the load is refused', async () => {
  let current = 'a';
  const find = withBatch(collapser(), (ids) => valuesOf(ids, current), {
    name,
    key: (id) => `${current}/${id}`,
  });
  const first = find(1).catch((error) => error.message);
  current = 'b';
  expect(await Promise.all([first, find(1)])).toEqual([expect.stringContaining('AsyncLocalStorage'), 'b1']);
});

test('each part of a split batch runs in the context of one of its own callers', async () => {
  const asks = ['a1', 'a2', 'b3', 'b4', 'c5'];
  for (const policy of [collapser(), memoryCache({ ttl })])
    expect(await askAll(withBatch(policy, ofTenant(), { name, maxSize: 2 }), asks)).toEqual(asks);
});

describe('a breaker for each tenant', () => {
  const breaker = () => circuitBreaker(handleAll, { halfOpenAfter: ttl, breaker: new ConsecutiveBreaker(2) });
  const query = (who, ids) => (who === 'x' ? Promise.reject(new Error('down')) : valuesOf(ids, who));

  /** One failed query is one failure, and only for its own tenant. */
  async function expectApart(ask) {
    const ends = [];
    for (const round of range(0, 3)) {
      const results = await Promise.allSettled([...'xxxa'].map((who, at) => ask(who, round * 10 + at)));
      ends.push(results.slice(2).map((end) => (end.status === 'fulfilled' ? end.value : end.reason.message)));
    }
    expect(ends).toEqual([
      ['down', 'a3'],
      ['down', 'a13'],
      [expect.stringContaining('circuit breaker is open'), 'a23'],
    ]);
  }

  test('with the tenant in the async context', async () => {
    const policy = wrap(
      memoryCache({ ttl }),
      collapser(),
      perKey(breaker, { keyStrategy: () => tenant.getStore() }),
    );
    const find = withBatch(policy, (ids) => query(tenant.getStore(), ids), { name, key });
    await expectApart((who, id) => tenant.run(who, () => find(id)));
  });

  test('with the tenant in the id', async () => {
    const breakers = perKey(breaker);
    const find = withBatch(
      wrap(memoryCache({ ttl }), collapser()),
      async (refs: { who: string; id: number }[]) => {
        const found = new Map();
        const loadOne = async (who) => {
          const own = refs.filter((ref) => ref.who === who);
          const rows = await breakers
            .execute(
              () =>
                query(
                  who,
                  own.map((ref) => ref.id),
                ),
              who,
            )
            .catch((error) => error);
          for (const ref of own) found.set(ref, rows instanceof Error ? rows : rows.get(ref.id));
        };
        await Promise.all([...new Set(refs.map((ref) => ref.who))].map(loadOne));
        return found;
      },
      { name },
    );
    await expectApart((who, id) => find({ who, id }));
  });
});
