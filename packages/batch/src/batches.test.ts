import { TimeoutStrategy, timeout } from 'cockatiel';
import { describe, expect, test, vi } from 'vitest';
import { collapser, memoryLock, withBatch, withPolicy } from '../../../src/index.ts';
import { EVERY_ORDER, mapStore, pipeline } from '../../cache/test/stores.ts';
import { advance, settle, track, useFakeTime } from '../../core/test/gates.ts';
import { gatedBatches, loggedLoad, range, valuesOf } from '../test/batches.ts';

useFakeTime();

function setUp(order, loadMany, settings = {}, options = {}) {
  const built = pipeline(order, settings);
  const keyed = { name: 'user', key: String, tags: (id) => [`t${id}`] };
  return {
    ...built,
    loadMany,
    find: withBatch(built.policy, loadMany, { ...keyed, ...options }),
    findOne: withPolicy(built.policy, (id) => `single${id}`, keyed),
  };
}

/** Answers each operation after `delayOf(key)`. */
function slowStore(delayOf) {
  const store = mapStore();
  const slowed =
    (name) =>
    (key, ...rest) =>
      new Promise((resolve) => setTimeout(resolve, delayOf(key))).then(() => store[name](key, ...rest));
  return { get: slowed('get'), set: slowed('set'), delete: slowed('delete') };
}

/** Time passes in steps, so that what is due at the end of a tick has its turn. */
async function pass(milliseconds) {
  for (let passed = 0; passed < milliseconds; passed++) await advance(1);
}

describe.for(EVERY_ORDER)('%s', (order) => {
  test('batches, single calls, tags and invalidation meet', async () => {
    const { find, findOne, loadMany, policy, troubles } = setUp(order, loggedLoad());
    await findOne(1);
    expect(await find.many([1, 2, 3, 4, 2])).toEqual(['single1', 'v2', 'v3', 'v4', 'v2']);
    expect(await findOne(2)).toBe('v2');
    await findOne.invalidate(2);
    await policy.invalidateTag('t3');
    await find.invalidate(1);
    await find.many([1, 2, 3, 4]);
    expect(loadMany.batches.map((ids) => ids.sort())).toEqual([
      [2, 3, 4],
      [1, 2, 3],
    ]);
    expect(troubles).toEqual([]);
  });

  test('each value has the tags of its own result, and set reaches an id', async () => {
    const { find, loadMany, policy } = setUp(order, loggedLoad(), { both: { tags: (value) => [value] } });
    await find.many([1, 2, 3]);
    await policy.invalidateTag('v2');
    await policy.set({ operationKey: 'user:3', tags: ['t3'] }, 'set');
    expect(await find.many([1, 2, 3])).toEqual(['v1', 'v2', 'set']);
    expect(loadMany.batches.map((ids) => ids.sort())).toEqual([[1, 2, 3], [2]]);
  });

  test('an absence is cached as ttl says, and a failure is not', async () => {
    const ttl = (value) => (value === undefined ? 10 : 1000);
    const answer = () =>
      new Map([
        [1, 'v1'],
        [2, new Error('no')],
      ]);
    const { find, loadMany } = setUp(order, loggedLoad(answer), { both: { ttl } });
    for (const wait of [9, 1, 0]) {
      await Promise.allSettled([1, 2, 3].map(find));
      await advance(wait);
    }
    expect(loadMany.batches.map((ids) => ids.sort())).toEqual([[1, 2, 3], [2], [2, 3]]);
  });

  test('an id that is invalidated during its batch is not stored, and the others are', async () => {
    const { find, findOne, loadMany, policy } = setUp(order, gatedBatches());
    const batch = find.many([1, 2, 3]);
    await settle();
    await Promise.all([find.invalidate(1), policy.invalidateTag('t2')]);
    loadMany.runs[0].finish();
    expect(await batch).toEqual(['v1', 'v2', 'v3']);
    expect(await Promise.all([1, 2, 3].map((id) => findOne(id)))).toEqual(['single1', 'single2', 'v3']);
  });

  test('stale values are served at once, and refreshed in one batch with the misses', async () => {
    const { find, loadMany, M, D } = setUp(order, gatedBatches(), { both: { staleWhileRevalidate: 5000 } });
    find.many([1, 2]);
    await settle();
    loadMany.runs[0].finish('old');
    await advance(1000);
    const miss = find(3);
    expect(await find.many([1, 2])).toEqual(['old1', 'old2']);
    await settle();
    expect(loadMany.batches.map((ids) => ids.sort())).toEqual([
      [1, 2],
      [1, 2, 3],
    ]);
    loadMany.runs[1].finish('new');
    await miss;
    await settle();
    const innermost = order.lastIndexOf('M') > order.lastIndexOf('D') ? M : D;
    expect(await innermost.execute(() => 'missed', 'user:2')).toBe('new2');
  });

  test('a stale value covers the failure of its own id', async () => {
    let answer = valuesOf([1, 2], 'old');
    const { find } = setUp(order, () => answer, { both: { staleIfError: 5000 } });
    await find.many([1, 2]);
    await advance(1000);
    answer = valuesOf([1], 'new').set(2, new Error('no'));
    expect(await find.many([1, 2])).toEqual(['new1', 'old2']);
  });

  test('half a batch, cut short by a cooperative timeout, is not stored', async () => {
    const others = { T: timeout(10, TimeoutStrategy.Cooperative) };
    const { find, findOne, loadMany } = setUp(`${order}T`, gatedBatches(), { others });
    const batch = find.many([1, 2]);
    await advance(10);
    loadMany.runs[0].resolve(valuesOf([1]));
    expect(await batch).toEqual(['v1', undefined]);
    expect([await findOne(1), await findOne(2)]).toEqual(['single1', 'single2']);
  });
});

describe.for([
  ['no lock', () => ({})],
  ['a lock', () => ({ lockProvider: memoryLock() })],
])('over a slow store and %s', ([, lock]) => {
  const slow = (delayOf, loadMany, both = {}) =>
    setUp('CD', loadMany, { store: slowStore(delayOf), collapse: lock(), both }, { tags: undefined });

  test('ids that come back at different times stay one batch, and so do their refreshes', async () => {
    const delayOf = (key) => 5 * (Number(key.at(-1)) || 1);
    const { find, loadMany } = slow(delayOf, loggedLoad(), { ttl: 200, staleWhileRevalidate: 5000 });
    for (const count of [1, 2]) {
      const batch = track(find.many(range(1, 6)));
      await pass(400);
      expect([batch.status, loadMany.batches]).toEqual(['resolved', Array(count).fill(range(1, 6))]);
    }
    expect(vi.getTimerCount()).toBe(0);
  });

  test.for([
    ['tags from the result', { tags: (value) => [value] }],
    ['a rest after failures', { staleIfError: 5000, staleBackoff: 100 }],
  ])('the extra reads for %s do not split a batch', async ([, both]) => {
    let reads = 0;
    const { find, loadMany } = slow(() => 1 + (reads++ % 7), loggedLoad(), { ttl: 100, ...both });
    for (const _ of range(0, 2)) {
      find.many(range(1, 6));
      await pass(300);
    }
    expect(loadMany.batches.map((ids) => ids.length)).toEqual([5, 5]);
  });

  test('one slow id does not hold the rest', async () => {
    const { find, loadMany } = slow((key) => (key.endsWith(':3') ? 300 : 1), loggedLoad());
    const [quick, late] = [track(find.many([1, 2])), track(find(3))];
    await pass(70);
    expect([quick.status, late.status, loadMany.batches]).toEqual(['resolved', 'pending', [[1, 2]]]);
    await pass(1600);
    expect([late.value, loadMany.batches]).toEqual(['v3', [[1, 2], [3]]]);
  });

  test('later ticks do not hold an earlier one', async () => {
    const { find, loadMany } = slow(() => 10, loggedLoad());
    for (const id of range(0, 40)) {
      find(id);
      await pass(1);
    }
    expect(loadMany.batches.slice(0, 3)).toEqual([[0], [1], [2]]);
  });
});

describe.for(['C', 'CD', 'MCD'])('two members with %s', (order) => {
  function fleet(...loads) {
    const [lockProvider, store] = [memoryLock(), mapStore()];
    const collapse = { lockProvider, namespace: 'users' };
    return loads.map((loadMany) => setUp(order, loadMany, { store, collapse }, { tags: undefined }));
  }

  test('a batch does not wait for the ids that another member leads', async () => {
    const [a, b] = fleet(gatedBatches(), gatedBatches());
    a.find(1);
    await settle();
    const second = b.find.many([1, 2]);
    await settle();
    const first = a.find.many([2, 3]);
    await settle();
    expect([a.loadMany.batches, b.loadMany.batches]).toEqual([[[1], [3]], [[2]]]);
    for (const run of a.loadMany.runs) run.finish('a');
    b.loadMany.runs[0].finish('b');
    expect([await first, await second]).toEqual([
      ['b2', 'a3'],
      ['a1', 'b2'],
    ]);
  });

  test('functions that ask for ids which the other member leads do not wait for each other', async () => {
    const asking =
      (index, own, other) =>
      async (ids, { signal }) => {
        await settle();
        if (ids.includes(own)) await members[index].find(other, signal);
        return valuesOf(ids);
      };
    const members = fleet(asking(0, 1, 4), asking(1, 3, 2));
    const both = Promise.all([members[0].find.many([1, 2]), members[1].find.many([3, 4])]);
    expect(await both).toEqual([
      ['v1', 'v2'],
      ['v3', 'v4'],
    ]);
  });
});

test('ids that a leader has dropped are taken over in one batch', async () => {
  const lock = memoryLock();
  const { tryAcquire, renew, release, revoke } = Object.fromEntries(
    ['tryAcquire', 'renew', 'release', 'revoke'].map((name) => [name, lock[name].bind(lock)]),
  );
  // With no relay nobody is woken, so each id finds out at a poll of its own.
  const member = (loadMany) =>
    withBatch(collapser({ lockProvider: { tryAcquire, renew, release, revoke } }), loadMany, {
      name: 'user',
    });
  const [leaving, loadMany] = [new AbortController(), loggedLoad()];
  track(member(gatedBatches()).many(range(0, 20), leaving.signal));
  await settle();
  const taken = track(member(loadMany).many(range(0, 20)));
  await pass(600);
  leaving.abort();
  await pass(300);
  expect([taken.status, loadMany.batches.map((ids) => ids.length)]).toEqual(['resolved', [20]]);
});

test('a cache does not store what a batch began to load before the cache claimed the key', async () => {
  const lockProvider = memoryLock();
  const { policy, C, store } = pipeline('LDC', { others: { L: collapser({ lockProvider }) } });
  const loadMany = gatedBatches();
  withBatch(C, loadMany, { name: 'user', key: String })(1);
  await settle();
  const joined = policy.execute(() => 'own', 'user:1');
  await settle();
  loadMany.runs[0].finish();
  expect([await joined, store.data.size]).toEqual(['v1', 0]);
});

test.for([
  ['a list', {}, [1, 2], [1, 2]],
  ['a Set', {}, new Set([1, 2]), [1, 2]],
  ['a list that "key" takes for an id', { key: String }, [1, 2], [1, 2]],
  ['a list that "key" refuses', { key: (id) => id.toFixed() }, [1, 2], [1, 2]],
  ['an array that is an id', {}, [1, 2], [[1, 2]]],
  ['an array whose items "key" refuses', { key: (id) => id.join() }, [1, 2], [[1, 2]]],
  ['a list of arrays', { key: (id) => id.join() }, [[1], [2]], [[1], [2]]],
] as const)('invalidate takes %s', async ([, options, given, ids]) => {
  const loadMany = loggedLoad();
  const find = withBatch(pipeline('MC', {}).policy, loadMany, { name: 'user', ...options });
  await find.many([...ids, Array.isArray(ids[0]) ? [3] : 3]);
  await find.invalidate(given);
  await find.many(loadMany.batches[0]);
  expect(loadMany.batches.slice(1)).toEqual([ids]);
});
