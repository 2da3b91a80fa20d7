// The cost of a call does not grow with the number of callers or wraps, and no bound is passed in silence.
import { ConstantBackoff } from 'cockatiel';
import { describe, expect, it, vi } from 'vitest';
import { collapser, distributedCache, memoryCache, wrap } from '../../../src/index.ts';
import { countCalls } from '../../core/test/count-calls.ts';
import { advance, gatedLoad, settle, times, useFakeTime } from '../../core/test/gates.ts';
import { mapStore, pipeline, testBus } from '../test/stores.ts';

useFakeTime();

const tagsOf = {
  'no tags': () => undefined,
  'the same tags': () => ['team:3', 'all'],
  'a tag each': (caller) => [`user:${caller}`],
};

describe.each(['MC', 'CM', 'MCD', 'MDC'])('the callers of one load in %s', (order) => {
  it.each(Object.keys(tagsOf))('cost the same each, however many, with %s', async (name) => {
    const perCaller = async (callers) => {
      const { policy } = pipeline(order);
      const load = gatedLoad();
      const calls = await countCalls(async () => {
        const all = times(callers, (n) => policy.execute(load, { operationKey: 'k', tags: tagsOf[name](n) }));
        await settle();
        load.runs[0].resolve(1);
        await Promise.all(all);
      });
      expect(load.runs).toHaveLength(1);
      return calls / callers;
    };
    const few = await perCaller(100);
    expect(await perCaller(1000)).toBeLessThan(1.5 * few);
  });

  it("are not joined after a follower's tag was invalidated", async () => {
    const { policy } = pipeline(order);
    const load = gatedLoad();
    const early = times(3, (n) => policy.execute(load, { operationKey: 'k', tags: [`user:${n}`] }));
    await settle();
    await policy.invalidateTag('user:2');
    const late = policy.execute(() => 'new', { operationKey: 'k', tags: ['user:2'] });
    await settle();
    load.runs[0].resolve('old');
    expect(await Promise.all([...early, late])).toEqual(['old', 'old', 'old', 'new']);
    expect(await policy.execute(() => 'new', { operationKey: 'k', tags: ['user:2'] })).toBe('new');
  });
});

describe('wraps that were made for one request', () => {
  const inStore = () => distributedCache({ store: mapStore(), ttl: 1000 });
  const around = (shared, build) => () => build(shared);
  const layouts = {
    'memory of their own': () =>
      around(wrap(collapser(), inStore()), (it) => wrap(memoryCache({ ttl: 50 }), it)),
    'a collapser of their own': () => around(memoryCache({ ttl: 50 }), (it) => wrap(it, collapser())),
    'a collapser before a store': () => around(inStore(), (it) => wrap(collapser(), it)),
    'memory before one with a bus': () =>
      around(memoryCache({ ttl: 50, bus: testBus() }), (it) => wrap(memoryCache({ ttl: 50 }), it)),
  };

  it.each(Object.keys(layouts))('do not slow later ones, with %s', async (name) => {
    const forRequest = layouts[name]();
    // They are kept, since nothing says when the dropped ones are collected.
    const made = [];
    const serve = async (requests) => {
      for (let request = 0; request < requests; request++) {
        made.push(forRequest());
        await made.at(-1).execute(() => 1, 'k');
        await made.at(-1).invalidate('k');
      }
    };
    const first = await countCalls(() => serve(50));
    await serve(1000);
    expect(await countCalls(() => serve(50))).toBeLessThan(1.5 * first);
  });
});

describe('staleBackoff', () => {
  async function failing(keys, max) {
    const both = { staleIfError: 60_000, staleBackoff: new ConstantBackoff(30_000) };
    const { policy, troubles } = pipeline(max ? 'M' : 'D', { both, memory: { max } });
    const callAll = (load) => Promise.all(times(keys, (n) => policy.execute(load, `key ${n}`)));
    await callAll(() => 'old');
    await advance(1000);
    const load = vi.fn(() => Promise.reject(new Error('down')));
    await callAll(load);
    return { load, callAll, advice: troubles.filter(({ error }) => error.message !== 'down') };
  }

  it('pauses as many keys as memory holds', async () => {
    const { load, callAll, advice } = await failing(10_100, 20_000);
    await callAll(load);
    expect([load.mock.calls.length, advice]).toEqual([10_100, []]);
  });

  it('says once that it has lost track of some keys of a store', async () => {
    const { advice } = await failing(10_100, undefined);
    expect(advice.map(({ error }) => error.message)).toEqual([
      expect.stringMatching(/More than 10000 keys are failing at once, so "staleBackoff"/),
    ]);
  });
});

it('a cache says once that it has lost track of writes that may still land', async () => {
  const { policy, store, troubles } = pipeline('D');
  store.hold('set');
  const calls = Promise.all(times(10_100, (n) => policy.execute(() => 1, `key ${n}`)));
  await advance(60_000);
  await calls;
  expect(troubles.filter(({ error }) => /could not be deleted/.test(error.message))).toHaveLength(1);
});
