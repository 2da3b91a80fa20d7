import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  collapser,
  memoryCache,
  memoryLock,
  SelfWaitError,
  withBatch,
  withPolicy,
  wrap,
} from '../../../src/index.ts';
import { EVERY_ORDER, mapStore, pipeline } from '../../cache/test/stores.ts';
import { advance, gate, settle, track, useFakeTime } from '../../core/test/gates.ts';
import { loggedLoad, range } from '../test/batches.ts';

useFakeTime();

const name = 'node';

/** A batch function that works out each id by itself, some time after it was called. */
const each = (valueFor) =>
  loggedLoad(async (ids) => {
    await settle();
    return new Map(await Promise.all(ids.map(async (id) => [id, await valueFor(id)])));
  });

/** Fails if it takes longer than that, where awaiting would hang. */
async function within(milliseconds, promise) {
  const state = track(promise);
  for (let step = 0; step < 200 && state.status === 'pending'; step++) await advance(milliseconds / 200);
  expect(state.status).not.toBe('pending');
  return promise;
}

describe.for(EVERY_ORDER)('%s', (order) => {
  test('a batch function gets an id of its own batch by a single call', async () => {
    const { policy } = pipeline(order, {});
    const one = withPolicy(policy, (id) => `single ${id}`, { name });
    const find = withBatch(
      policy,
      each((id) => (id === 0 ? 'root' : one(0))),
      { name },
    );
    expect(await within(0, find.many([0, 1]))).toEqual(['root', 'single 0']);
  });

  test('a batch function needs a single load that waits for its batch', async () => {
    const { policy } = pipeline(order, {});
    const root = withPolicy(policy, () => Promise.resolve().then(() => find(0)), { name: 'root' });
    const find = withBatch(
      policy,
      each(async (id) => (id === 0 ? 'root' : `under ${await root()}`)),
      { name },
    );
    expect(await within(0, Promise.all([root(), find.many([0, 1, 2])]))).toEqual([
      'root',
      ['root', 'under root', 'under root'],
    ]);
  });
});

test('batches share a single load, and run at most one beside a load that began elsewhere', async () => {
  const policy = collapser();
  const token = gate();
  const load = vi.fn(() => token.promise);
  const getToken = withPolicy(policy, load, { name: 'token' });
  const find = withBatch(
    policy,
    each(() => getToken()),
    { name, maxSize: 2 },
  );
  const results = Promise.all([getToken(), find.many(range(0, 10))]);
  for (const _ of range(0, 3)) await settle();
  token.resolve('t');
  expect([(await results).flat().join(''), load.mock.calls.length]).toEqual(['t'.repeat(11), 2]);
});

test('a circle of ids that passes through a single load fails', async () => {
  const policy = collapser();
  const root = withPolicy(policy, () => settle().then(() => find(1)), { name: 'root' });
  const find = withBatch(
    policy,
    each(() => root()),
    { name },
  );
  await expect(within(0, root())).rejects.toThrow(SelfWaitError);
});

describe.for(['C', 'CD'])('two members with %s', (order) => {
  function members() {
    const collapse = { lockProvider: memoryLock(), namespace: 'nodes' };
    const store = mapStore();
    return range(0, 2).map(() => pipeline(order, { store, collapse }).policy);
  }

  test("a batch function shares the other's single load", async () => {
    const [a, b] = members();
    const token = gate();
    a.execute(() => token.promise, 'token');
    await settle();
    const result = withBatch(
      b,
      each(() => b.execute(() => 'own', 'token')),
      { name },
    )(1);
    for (const _ of range(0, 5)) await advance(100);
    token.resolve('shared');
    expect(await within(400, result)).toBe('shared');
  });

  test('a batch function stops waiting for a load that waits for its batch', async () => {
    const [a, b] = members().map((policy) => {
      const root = withPolicy(policy, () => settle().then(() => find(0)), { name: 'root' });
      const find = withBatch(
        policy,
        each((id) => (id === 0 ? 'root' : root())),
        { name },
      );
      return { root, find };
    });
    expect(await within(1500, Promise.all([a.root(), b.find.many([0, 1])]))).toEqual([
      'root',
      ['root', 'root'],
    ]);
  });
});

test('whatever asks for whatever, every call ends with its value if the ids form no circle', async () => {
  const way = fc.constantFrom('first', 'second', 'single', 'singleOfFirst');
  const node = fc.record({ needs: fc.array(fc.tuple(fc.nat(), way), { maxLength: 2 }), slow: fc.boolean() });
  const call = fc.record({ member: fc.nat(1), at: fc.nat(), way, pause: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...EVERY_ORDER),
      fc.array(node, { minLength: 2, maxLength: 6 }),
      fc.array(call, { minLength: 2, maxLength: 10, size: 'max' }),
      fc.constantFrom(2, Infinity),
      fc.boolean(),
      async (order, nodes, calls, maxSize, fleet) => {
        const needsOf = (id) => (id === 0 ? [] : nodes[id].needs.map(([at, by]) => [at % id, by]));
        const expected = (id) => `${id}(${needsOf(id).map(([at]) => expected(at))})`;
        const shared = fleet
          ? { store: mapStore(), collapse: { lockProvider: memoryLock(), namespace: 'nodes' } }
          : {};
        const members = range(0, fleet ? 2 : 1).map(() => {
          const load = async (id) => {
            if (nodes[id].slow) await settle();
            return `${id}(${await Promise.all(needsOf(id).map(([at, by]) => ways[by](at)))})`;
          };
          const { policy } = pipeline(order, shared);
          const ways = {
            first: withBatch(policy, each(load), { name: 'first', maxSize }),
            second: withBatch(policy, each(load), { name: 'second', maxSize }),
            single: withPolicy(policy, load, { name: 'single' }),
            singleOfFirst: withPolicy(policy, load, { name: 'first' }),
          };
          return ways;
        });
        const results = [];
        for (const { member, at, way, pause } of calls) {
          if (pause) await settle();
          results.push(members[member % members.length][way](at % nodes.length));
        }
        expect(await within(fleet ? 20_000 : 0, Promise.all(results))).toEqual(
          calls.map(({ at }) => expected(at % nodes.length)),
        );
      },
    ),
    { seed: 15, numRuns: Number(process.env.PROPERTY_RUNS ?? 100) },
  );
}, 120_000);

test('a chain of parents loads each id once if the walk is outside the batch function', async () => {
  const policy = wrap(memoryCache({ ttl: 60_000 }), collapser());
  const rows = loggedLoad((ids) => ids.map((id) => ({ id, parent: id === 0 ? undefined : id - 1 })));
  const findRow = withBatch(policy, rows, { name, idOf: (row) => row.id });
  const depthOf = withPolicy(
    policy,
    async (id) => {
      const { parent } = await findRow(id);
      return parent === undefined ? 0 : 1 + (await depthOf(parent));
    },
    { name: 'depth' },
  );
  expect(await Promise.all(range(0, 100).map((id) => depthOf(id)))).toEqual(range(0, 100));
  expect(rows.batches).toEqual([range(0, 100)]);
});
