import { runInNewContext } from 'node:vm';
import {
  bulkhead,
  ConsecutiveBreaker,
  ConstantBackoff,
  circuitBreaker,
  DelegateBackoff,
  fallback,
  handleAll,
  handleWhenResult,
  retry,
} from 'cockatiel';
import { describe, expect, test, vi } from 'vitest';
import {
  collapser,
  hashKey,
  hedge,
  memoryLock,
  SelfWaitError,
  withBatch,
  withPolicy,
  wrap,
} from '../../../src/index.ts';
import { advance, gate, settle, track, troublesOf, useFakeTime } from '../../core/test/gates.ts';
import { gatedBatches, loggedLoad, range, valuesOf } from '../test/batches.ts';

const name = 'user';

// A lone collapser has a quicker way than other policies, which must not show.
describe.for([
  ['a collapser', () => collapser()],
  ['a collapser with a join window', () => collapser({ joinWindow: 600_000 })],
  ['a collapser with a lock', () => collapser({ lockProvider: memoryLock() })],
])('through %s', ([, make]) => {
  const setUp = (loadMany, options = {}, ...inner) => {
    const collapsing = make();
    const policy = inner.length > 0 ? wrap(collapsing, ...inner) : collapsing;
    const troubles = troublesOf(policy);
    return {
      collapsing,
      policy,
      troubles,
      loadMany,
      find: withBatch(policy, loadMany, { name, ...options }),
    };
  };

  describe('forming batches', () => {
    useFakeTime();

    test('the calls of one tick are one batch, at any depth of await, and a repeated id loads once', async () => {
      const { find, loadMany, collapsing } = setUp(loggedLoad());
      const later = async (id) => {
        for (let depth = 0; depth < 50; depth++) await undefined;
        return find(id);
      };
      expect(await Promise.all([find(1), find.many([2, 1, 3]), later(4), ...[5].map(find)])).toEqual([
        'v1',
        ['v2', 'v1', 'v3'],
        'v4',
        'v5',
      ]);
      expect(await find(1)).toBe('v1');
      expect(loadMany.batches.map((ids) => ids.sort())).toEqual([[1, 2, 3, 4, 5], [1]]);
      expect(collapsing.stats()).toMatchObject({ calls: 7, loads: 6, joined: 1, inFlight: 0 });
      expect(vi.getTimerCount()).toBe(0);
    });

    test('an id that is being loaded is left out of the next batch', async () => {
      const { find, loadMany } = setUp(gatedBatches());
      const first = find.many([1, 2]);
      await settle();
      const second = find.many([2, 3]);
      await settle();
      expect(loadMany.batches).toEqual([[1, 2], [3]]);
      loadMany.runs[1].finish('b');
      await settle();
      const third = find.many([1, 3]);
      await settle();
      loadMany.runs[0].finish('a');
      loadMany.runs[2].finish('c');
      expect(await Promise.all([first, second, third])).toEqual([
        ['a1', 'a2'],
        ['a2', 'b3'],
        ['a1', 'c3'],
      ]);
    });

    test('maxSize splits a batch', async () => {
      const { find, loadMany } = setUp(loggedLoad(), { maxSize: 2 });
      await find.many([1, 2, 3, 1, 4, 5]);
      expect(loadMany.batches).toEqual([[1, 2], [3, 4], [5]]);
    });

    test('a window runs from the first call, and a full batch does not wait for its end', async () => {
      const { find, loadMany } = setUp(loggedLoad(), { window: 10, maxSize: 3 });
      find.many([1, 2]);
      await advance(5);
      expect(loadMany.batches).toEqual([]);
      find.many([3, 4]);
      await advance(4);
      find(5);
      await settle();
      expect(loadMany.batches).toEqual([[1, 2, 3]]);
      await advance(1);
      find(6);
      await advance(9);
      expect(loadMany.batches.slice(1)).toEqual([[4, 5]]);
      await advance(1);
      expect(loadMany.batches.slice(2)).toEqual([[6]]);
      expect(vi.getTimerCount()).toBe(0);
    });

    test('no ids, no batch', async () => {
      const { find, loadMany } = setUp(loggedLoad());
      expect(await find.many(new Set())).toEqual([]);
      await settle();
      expect(loadMany.batches).toEqual([]);
    });
  });

  describe('meeting other calls', () => {
    test('a single call joins a batch, and a batch leaves out what a single call is loading', async () => {
      const { find, loadMany, policy } = setUp(gatedBatches());
      const single = gate();
      const findOne = withPolicy(policy, () => single.promise, { name });
      const batch = find.many([1, 2]);
      await settle();
      const others = [
        findOne(2),
        findOne(3),
        find.many([3, 4]),
        policy.execute(() => 0, `user:${hashKey(1)}`),
      ];
      await settle();
      expect(loadMany.batches).toEqual([[1, 2], [4]]);
      for (const run of loadMany.runs) run.finish();
      single.resolve('single');
      expect(await Promise.all([batch, ...others])).toEqual([
        ['v1', 'v2'],
        'v2',
        'single',
        ['single', 'v4'],
        'v1',
      ]);
    });

    test('two functions meet if they have one name, and only then', async () => {
      const { find, loadMany, policy } = setUp(loggedLoad());
      const [same, other] = [loggedLoad(), loggedLoad()];
      await Promise.all([
        find.many([1, 2]),
        withBatch(policy, same, { name }).many([2, 3]),
        withBatch(policy, other, { name: 'post' }).many([1, 2]),
      ]);
      expect([loadMany.batches, same.batches, other.batches]).toEqual([[[1, 2]], [[3]], [[1, 2]]]);
    });

    test.for([
      ['invalidate', ({ find }) => find.invalidate(1)],
      ['a refresh', ({ find }) => void find(1, { refresh: true })],
    ])('after %s, a call does not get the running batch', async ([, outdate]) => {
      const { find, loadMany } = setUp(gatedBatches());
      const before = find.many([1, 2]);
      await settle();
      await outdate({ find });
      const after = find.many([1, 2]);
      await settle();
      expect(loadMany.batches).toEqual([[1, 2], [1]]);
      loadMany.runs[0].finish('old');
      loadMany.runs[1].finish('new');
      expect([await before, await after]).toEqual([
        ['old1', 'old2'],
        ['new1', 'old2'],
      ]);
    });

    test('an id that is asked for again before its batch has gone is in it once', async () => {
      const { find, loadMany } = setUp(loggedLoad());
      expect(await Promise.all([find(1), find(1, { refresh: true })])).toEqual(['v1', 'v1']);
      expect(loadMany.batches).toEqual([[1]]);
    });

    test('a caller that resumes does not find the load that it has waited for', async () => {
      const { find, loadMany, collapsing } = setUp(gatedBatches());
      const retried = find(1).catch(() => find(1));
      await settle();
      collapsing.stats();
      loadMany.runs[0].reject(new Error('down'));
      await settle();
      loadMany.runs[1].finish();
      expect(await retried).toBe('v1');
    });

    test('ids that only look alike are not mixed up', async () => {
      const { find } = setUp((ids) => ids.map((id) => [id]), { idOf: ([id]) => id });
      for (const ids of [
        [1, '1', 1n, true, 'true'],
        [Number.NaN, 0, Number.NaN],
      ])
        expect(await find.many(ids)).toEqual(ids.map((id) => [id]));
    });

    test("a wrap's stats count ids as calls, and batches as loads", async () => {
      const { find, policy } = setUp(gatedBatches(), {}, bulkhead(1));
      find.many([1, 2, 2]);
      await settle();
      expect(policy.stats()).toMatchObject({
        calls: 3,
        sources: { load: 2, joined: 1 },
        loads: 1,
        inFlight: 2,
      });
    });

    test('stats and events count ids, whenever they are asked', async () => {
      const { find, loadMany, collapsing } = setUp(gatedBatches());
      const settled = [];
      const batch = find.many([1, 2, 2]);
      await settle();
      collapsing.onSettle(({ ending }) => settled.push(ending));
      loadMany.runs[0].finish();
      await batch;
      await settle();
      expect(settled).toEqual(['success', 'success']);
      find.many([1, 2]);
      expect(collapsing.stats()).toMatchObject({ loads: 4, joined: 1, inFlight: 2 });
    });
  });

  describe('results', () => {
    const outcomes = async (find, ids) =>
      (await Promise.allSettled(ids.map((id) => find(id)))).map((end) => end.value ?? end.reason);

    test('an id that is left out is undefined, and an Error, of any realm, fails its id alone', async () => {
      const [ours, theirs] = [new Error('no'), runInNewContext('new Error("no")')];
      const { find } = setUp(() => new Map(Object.entries({ a: 'A', b: ours, c: theirs, z: 'unasked' })));
      expect(await Promise.allSettled(['a', 'b', 'c', 'd'].map(find))).toEqual([
        { status: 'fulfilled', value: 'A' },
        { status: 'rejected', reason: ours },
        { status: 'rejected', reason: theirs },
        { status: 'fulfilled', value: undefined },
      ]);
      await expect(find.many(['a', 'b'])).rejects.toBe(ours);
    });

    test.for([
      [
        [1, 2, 3],
        [1, 2, 3],
      ],
      [
        [3, 1, 2],
        [1, 2, 3],
      ],
      [
        [9, 3, null, 1, 8],
        [1, undefined, 3],
      ],
      [[], [undefined, undefined, undefined]],
    ])('rows %j are matched by idOf', async ([returned, expected]) => {
      const { find } = setUp(() => returned.map((id) => id && { id }), { idOf: (row) => row.id });
      expect(await find.many([1, 2, 3])).toEqual(expected.map((id) => id && { id }));
    });

    test('a result that matches no id is reported once, if an id has none', async () => {
      const { find, troubles } = setUp((ids) => ids.map(({ at }) => ({ at: at === 1 ? '1' : at })), {
        idOf: (row) => row,
      });
      await find.many([{ at: 2 }, { at: 3 }]);
      expect(troubles).toEqual([]);
      for (const _ of range(0, 2))
        expect(await find.many([{ at: 1 }, { at: 2 }])).toEqual([undefined, { at: 2 }]);
      expect(troubles.map(({ error }) => error.message)).toEqual([
        expect.stringContaining('was not asked for'),
      ]);

      const copies = setUp(() => [{ at: 2 }], { idOf: (row) => row });
      await copies.find.many([{ at: 1 }, { at: 2 }]);
      expect(copies.troubles).toEqual([]);
    });

    test.for([[{}], [{ key: ({ at }) => `${at}` }]])(
      'an id that changes before it is loaded fails alone: %o',
      async ([options]) => {
        const { find, loadMany, collapsing } = setUp(
          loggedLoad((ids) => new Map(ids.map((id) => [id, id.at]))),
          options,
        );
        const id = { at: 1 };
        const first = find(id).catch((error) => error.message);
        id.at = 2;
        expect(await Promise.all([first, find(id)])).toEqual([expect.stringContaining('pass a copy'), 2]);
        expect([await find({ at: 1 }), loadMany.batches]).toEqual([1, [[{ at: 2 }], [{ at: 1 }]]]);
        expect(collapsing.stats().inFlight).toBe(0);
      },
    );

    test('an id that changes while it is loaded fails', async () => {
      const { find, loadMany } = setUp(gatedBatches());
      const id = { at: 1 };
      const result = find(id);
      await settle();
      id.at = 2;
      loadMany.runs[0].finish();
      await expect(result).rejects.toThrow('changed between the call and its load');
    });

    test('an Error among rows fails the id that it names, or else those that have no row', async () => {
      const [named, unnamed] = [Object.assign(new Error('named'), { id: 2 }), new Error('unnamed')];
      const { find } = setUp(() => [unnamed, named, { id: 1 }], { idOf: (row) => row.id });
      expect(await outcomes(find, [1, 2, 3])).toEqual([{ id: 1 }, named, unnamed]);
    });

    test('object ids are equal by content, in the call and in the result', async () => {
      const copies = loggedLoad((ids) => new Map(ids.map(({ a, b }) => [{ b, a }, a + b])));
      const { find } = setUp(copies);
      const ids = [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
        { a: 2, b: 2 },
      ];
      expect(await find.many(ids)).toEqual([3, 3, 4]);
      expect(copies.batches).toEqual([[ids[0], ids[2]]]);
    });

    test('ids of a class need a key', async () => {
      class Id {
        constructor(text) {
          this.text = text;
        }
      }
      const loadMany = (ids) => ids.map(({ text }) => ({ id: new Id(text) }));
      const idOf = (row) => row.id;
      await expect(setUp(loadMany, { idOf }).find(new Id('a'))).rejects.toThrow('an instance of Id');
      const { find, policy } = setUp(loadMany, { idOf, key: (id) => id.text });
      troublesOf(policy);
      expect(await find(new Id('a'))).toEqual({ id: { text: 'a' } });
    });

    test('ids without a key are batched, and shared with nobody later', async () => {
      const { find, loadMany } = setUp(gatedBatches(), { key: () => undefined });
      find.many([1, 2, 1]);
      await settle();
      find(1);
      await settle();
      expect(loadMany.batches).toEqual([[1, 2], [1]]);
    });

    test('an id of the wrong type, or none, is an error and not an absence', async () => {
      const rows = () => [{ id: 1 }];
      const idOf = (row) => row.id;
      await expect(setUp(rows, { idOf }).find('1')).rejects.toThrow('the id "1" and returned 1');
      expect(await setUp(rows, { idOf, key: String }).find('1')).toEqual({ id: 1 });
      expect(await setUp(rows, { idOf }).find.many([1, '1'])).toEqual([{ id: 1 }, undefined]);
      await expect(setUp(rows, { idOf: (row) => row._id }).find(1)).rejects.toThrow('has the id undefined');
    });

    test.for([[['v1']], [undefined], [{ 1: 'v1' }]])('the result %j is refused', async ([result]) => {
      await expect(setUp(() => result).find(1)).rejects.toThrow('must return a Map from id to value');
    });

    test('a function that throws fails every id, and one that changes its array confuses none', async () => {
      const error = new Error('down');
      const failing = setUp(() => {
        throw error;
      });
      expect(await outcomes(failing.find, [1, 2])).toEqual([error, error]);
      expect(await setUp((ids) => valuesOf(ids.splice(0).reverse())).find.many([1, 2])).toEqual(['v1', 'v2']);
    });
  });

  describe('cockatiel policies inside', () => {
    useFakeTime();
    const down = () => Promise.reject(new Error('down'));

    test('one failed query is one failure of the breaker', async () => {
      const breaker = circuitBreaker(handleAll, { halfOpenAfter: 1000, breaker: new ConsecutiveBreaker(2) });
      const { find, loadMany } = setUp(loggedLoad(down), {}, breaker);
      await expect(find.many(range(0, 10))).rejects.toThrow('down');
      await settle();
      await expect(find.many(range(0, 10))).rejects.toThrow('down');
      await settle();
      await expect(find(1)).rejects.toThrow('circuit breaker is open');
      expect(loadMany.batches).toHaveLength(2);
    });

    test('a retry repeats the batch, and sees what the function returned', async () => {
      const empty = handleWhenResult((result) => result.size === 0);
      const { find, loadMany } = setUp(
        loggedLoad((ids, { attempt }) => valuesOf(attempt === 0 ? [] : ids)),
        {},
        retry(empty, { maxAttempts: 3, backoff: new ConstantBackoff(10) }),
      );
      const result = find.many([1, 2]);
      await advance(10);
      expect(await result).toEqual(['v1', 'v2']);
      expect(loadMany.batches).toEqual([
        [1, 2],
        [1, 2],
      ]);
    });

    test('a hedge repeats the batch, and aborts the attempt that loses', async () => {
      const { find, loadMany } = setUp(gatedBatches(), {}, hedge({ delay: 10 }));
      const result = find.many([1, 2]);
      await advance(10);
      loadMany.runs[1].finish('second');
      expect(await result).toEqual(['second1', 'second2']);
      expect(loadMany.runs.map(({ ids, signal }) => [ids.length, signal.aborted])).toEqual([
        [2, true],
        [2, false],
      ]);
    });

    test('a batch takes one slot of a bulkhead', async () => {
      const { find } = setUp(loggedLoad(), {}, bulkhead(1));
      expect(await find.many(range(0, 10))).toHaveLength(10);
    });

    test("a fallback's value stands for each id, as it does for a single call", async () => {
      const { find } = setUp(down, {}, fallback(handleAll, 'nobody'));
      expect(await find.many([1, 2])).toEqual(['nobody', 'nobody']);
    });
  });

  describe('signals', () => {
    test.for([
      [0, 1, 2],
      [2, 1, 0],
      [1, 2, 0],
    ])('the load aborts with its last caller: %j', async (order) => {
      const { find, loadMany } = setUp(gatedBatches());
      const controllers = order.map(() => new AbortController());
      const calls = [1, 2, 1].map((id, index) => track(find(id, controllers[index].signal)));
      await settle();
      for (const index of order) {
        expect(loadMany.runs[0].signal.aborted).toBe(false);
        controllers[index].abort(`left ${index}`);
        await settle();
        expect(calls[index]).toEqual({ status: 'rejected', error: `left ${index}` });
      }
      expect(loadMany.runs[0].signal.reason).toBe(`left ${order[2]}`);
    });

    test('a caller without a signal keeps the load going', async () => {
      const { find, loadMany } = setUp(gatedBatches());
      const leaving = new AbortController();
      const [staying] = [find(1), track(find.many([1, 2], { signal: leaving.signal }))];
      await settle();
      leaving.abort();
      await settle();
      expect(loadMany.runs[0].signal.aborted).toBe(false);
      loadMany.runs[0].finish();
      expect(await staying).toBe('v1');
    });

    test('an id whose callers have left before the batch goes is not loaded', async () => {
      const { find, loadMany } = setUp(loggedLoad());
      const leaving = new AbortController();
      const calls = Promise.allSettled([find(1, leaving.signal), find(2)]);
      leaving.abort();
      await calls;
      await expect(find(3, leaving.signal)).rejects.toBe(leaving.signal.reason);
      await expect(find.many([], leaving.signal)).rejects.toBe(leaving.signal.reason);
      await settle();
      expect(loadMany.batches).toEqual([[2]]);
    });
  });

  describe('close', () => {
    useFakeTime();

    test('waits for a batch, even one that has not gone yet', async () => {
      const { find, loadMany, policy } = setUp(gatedBatches());
      const [batch, closing] = [find.many([1, 2]), track(policy.close())];
      await advance(100);
      expect(closing.status).toBe('pending');
      loadMany.runs[0].finish();
      await settle();
      expect([await batch, closing.status]).toEqual([['v1', 'v2'], 'resolved']);
    });

    test('aborts a batch at its timeout', async () => {
      const { find, loadMany, policy } = setUp(gatedBatches(), {}, bulkhead(1));
      const batch = track(find.many([1, 2]));
      await settle();
      policy.close({ timeout: 10 });
      await advance(10);
      expect(batch.error.message).toContain('closed before this load finished');
      expect(loadMany.runs[0].signal.reason).toBe(batch.error);
    });

    test('leaves later calls batched, but not collapsed, and says so', async () => {
      const { find, loadMany, policy } = setUp(gatedBatches());
      const troubles = troublesOf(policy);
      await policy.close();
      for (const _ of range(0, 2)) {
        find.many([1, 2]);
        await settle();
      }
      expect(loadMany.batches).toEqual([
        [1, 2],
        [1, 2],
      ]);
      expect(troubles.map(({ error }) => error.message)).toEqual([expect.stringContaining('after close()')]);
    });
  });

  describe('a function that asks for ids', () => {
    /** Each id's value is the chain of its parents. */
    function tree(parents, options = {}) {
      const built = setUp(
        loggedLoad(async (ids, { signal }) => {
          await undefined;
          const chains = ids.map((id) => parents[id] && built.find(parents[id], signal));
          return new Map(
            (await Promise.all(chains)).map((chain, at) => [ids[at], `${ids[at]}${chain ?? ''}`]),
          );
        }),
        options,
      );
      return built;
    }

    test('gets others in a batch of their own, with no signal passed', async () => {
      const { find, loadMany } = setUp(
        loggedLoad(async (ids) => {
          await settle();
          if (ids[0] < 10) await find.many(ids.map((id) => id + 10));
          return valuesOf(ids);
        }),
      );
      await find.many([1, 2]);
      expect(loadMany.batches).toEqual([
        [1, 2],
        [11, 12],
      ]);
    });

    test('gets one that is in its own batch, with no signal passed', async () => {
      const { find, loadMany } = setUp(
        loggedLoad(async (ids) => {
          await settle();
          if (ids.includes(1)) await find(2);
          return valuesOf(ids);
        }),
      );
      await find.many([1, 2]);
      expect(loadMany.batches).toEqual([[1, 2], [2]]);
    });

    test('gets one that is in its own batch', async () => {
      const { find, loadMany } = tree({ 1: 2, 2: 3, 4: 2 });
      expect(await find.many([1, 2, 3, 4])).toEqual(['123', '23', '3', '423']);
      expect(loadMany.batches).toEqual([[1, 2, 3, 4], [2, 3], [3]]);
    });

    test('does not wait for a batch that waits for it', async () => {
      const { find, loadMany } = tree({ 1: 4, 3: 2 }, { maxSize: 2 });
      expect(await find.many([1, 2, 3, 4])).toEqual(['14', '2', '32', '4']);
      expect(loadMany.batches).toEqual([[1, 2], [3, 4], [2]]);
    });

    test('fails if the ids form a circle', async () => {
      await expect(tree({ 1: 2, 2: 3, 3: 2 }).find(1)).rejects.toThrow(SelfWaitError);
    });

    test("shares another function's running batch", async () => {
      const { find, loadMany, policy } = setUp(gatedBatches());
      const findPost = withBatch(policy, async (ids) => valuesOf(ids, await find(1)), { name: 'post' });
      find(1);
      const post = findPost(7);
      await settle();
      loadMany.runs[0].finish();
      expect([await post, loadMany.batches]).toEqual(['v17', [[1]]]);
    });
  });
});

test('a policy with no layer of ours batches all the same', async () => {
  const loadMany = loggedLoad();
  expect(await withBatch(wrap(bulkhead(1)), loadMany, { name }).many([1, 2, 1])).toEqual(['v1', 'v2', 'v1']);
  expect(loadMany.batches).toEqual([[1, 2]]);
});

test('a cockatiel policy outside runs for each id, and ids that it holds back hold up no batch', async () => {
  const loadMany = loggedLoad();
  await withBatch(wrap(bulkhead(2, 10), collapser()), loadMany, { name }).many([1, 2, 3, 4]);
  expect(loadMany.batches).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

describe('a retry outside', () => {
  useFakeTime();

  async function retried(backoff) {
    const loadMany = loggedLoad((ids) =>
      loadMany.batches.length === 1 ? Promise.reject(new Error('blip')) : valuesOf(ids),
    );
    const policy = wrap(
      retry(handleAll, { maxAttempts: 1, backoff: new DelegateBackoff(backoff) }),
      collapser(),
    );
    const troubles = troublesOf(policy);
    const result = withBatch(policy, loadMany, { name }).many(range(0, 10));
    for (const _ of range(0, 120)) await advance(1);
    expect([await result, vi.getTimerCount()]).toEqual([[...valuesOf(range(0, 10)).values()], 0]);
    return [loadMany.batches.map((ids) => ids.length), troubles.map(({ error }) => error.message)];
  }

  test('repeats together the ids that come due together', async () => {
    let delay = 10;
    expect(await retried(() => delay++)).toEqual([[10, 10], []]);
  });

  test('is reported once if it scatters them', async () => {
    let delay = 0;
    expect(await retried(() => ++delay * 10)).toEqual([
      [10, ...range(0, 10).fill(1)],
      [expect.stringContaining('put it after the last cache or collapser')],
    ]);
  });
});

test('a runtime without process ends the tick with a timer', async () => {
  const loadMany = loggedLoad();
  const find = withBatch(collapser(), loadMany, { name });
  vi.stubGlobal('process', undefined);
  const result = find.many([1, 2]);
  vi.unstubAllGlobals();
  expect([await result, loadMany.batches]).toEqual([['v1', 'v2'], [[1, 2]]]);
});

describe('bad input', () => {
  test.for([
    [{}, 'option "name" must be a non-empty string'],
    [{ name, maxBatchSize: 2 }, 'unknown option "maxBatchSize"'],
    [{ name, maxSize: 0 }, 'option "maxSize" must be a whole number above 0'],
    [{ name, window: -1 }, 'option "window" must be 0, or a number of milliseconds'],
    [{ name, idOf: 'id' }, 'option "idOf" must be a function'],
    [undefined, 'options must be an object'],
  ])('options %j', ([options, message]) => {
    expect(() => withBatch(collapser(), loggedLoad(), options)).toThrow(`withBatch: ${message}`);
  });

  test('arguments', async () => {
    expect(() => withBatch(bulkhead(1), loggedLoad(), { name })).toThrow('must be an async onefold policy');
    expect(() => withBatch(collapser(), {}, { name })).toThrow('the second argument must be a function');
    const find = withBatch(collapser(), loggedLoad(), { name });
    await expect(find.many('12')).rejects.toThrow('many() needs an array of ids, got "12"');
    await expect(find(1, { tenant: 'a' })).rejects.toThrow('unknown option "tenant"');
    await expect(find(Symbol('id'))).rejects.toThrow('cannot be told apart');
    await expect(withBatch(collapser(), loggedLoad(), { name, key: (id) => id })(1)).rejects.toThrow(
      'A key must be a string',
    );
  });
});
