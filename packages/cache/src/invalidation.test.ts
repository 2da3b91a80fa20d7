import Keyv from 'keyv';
import { describe, expect, it } from 'vitest';
import { InvalidationError } from '../../../src/index.ts';
import { advance, gatedLoad, settle, track, useFakeTime } from '../../core/test/gates.ts';
import { EVERY_ORDER, mapStore, pipeline, testBus } from '../test/stores.ts';

useFakeTime();

const tagged = (operationKey, ...tags) => ({ operationKey, tags });

describe('invalidate', () => {
  it('wins over a call that reads the store while the delete is under way', async () => {
    const { policy, store } = pipeline('MCD');
    await policy.execute(() => 'old', 'k');
    store.hold('delete');
    const invalidation = policy.invalidate('k');
    expect(await policy.execute(() => 'never', 'k')).toBe('old');
    store.held[0].finish();
    await invalidation;
    expect(await policy.execute(() => 'new', 'k')).toBe('new');
  });

  it('deletes only after a write that is under way', async () => {
    const { policy, store } = pipeline('MCD');
    store.hold('set');
    policy.execute(() => 'old', 'k');
    await settle();
    const invalidation = track(policy.invalidate('k'));
    await settle();
    expect(invalidation.status).toBe('pending');
    store.stopHolding();
    store.held[0].finish();
    await settle();
    expect([invalidation.status, await policy.execute(() => 'new', 'k')]).toEqual(['resolved', 'new']);
  });

  it('wins over a write that timed out and lands afterwards', async () => {
    const { policy, store } = pipeline('CD', { distributed: { storeTimeout: 50 } });
    store.hold('set');
    policy.execute(() => 'old', 'k');
    await advance(50);
    store.stopHolding();
    await policy.invalidate('k');
    store.held[0].land();
    expect(await policy.execute(() => 'new', 'k')).toBe('new');
  });

  it.each(['silent', 'failing'])('rejects if the store is %s, and still clears memory', async (fault) => {
    const { policy, store, M } = pipeline('MCD');
    await policy.execute(() => 'old', 'k');
    store.hold('delete');
    const invalidation = track(policy.invalidate('k'));
    await settle();
    if (fault === 'failing') store.held[0].fail(new Error('down'));
    await advance(fault === 'silent' ? 1000 : 0);
    expect(invalidation.error).toBeInstanceOf(InvalidationError);
    expect(await M.execute(() => 'new', 'k')).toBe('new');
  });

  it('on a cache alone, closes the flights of the collapser it is wrapped with', async () => {
    const { policy, M } = pipeline('MC');
    policy.execute(gatedLoad(), 'k');
    await M.invalidate('k');
    expect(await policy.execute(() => 'new', 'k')).toBe('new');
  });

  it('asks each layer for its own key', async () => {
    const keyed = (prefix) => ({ keyStrategy: ({ id }) => `${prefix}${id}` });
    const { policy } = pipeline('MCD', { memory: keyed('m'), collapse: keyed('c'), distributed: keyed('d') });
    await policy.execute(() => 'old', { id: 1 });
    await policy.invalidate({ id: 1 });
    expect(await policy.execute(() => 'new', { id: 1 })).toBe('new');
  });
});

describe('invalidateTag', () => {
  it.each(EVERY_ORDER)('drops tagged entries and running loads, and no others, in %s', async (order) => {
    const { policy } = pipeline(order, { store: new Keyv() });
    const contexts = [tagged('a', 'x'), tagged('b', 'y', 'x'), tagged('c', 'y'), tagged('d')];
    for (const context of contexts) await policy.execute(() => 'old', context);
    const load = gatedLoad();
    policy.execute(load, tagged('running', 'x'));
    await settle();
    await policy.invalidateTag('x');
    load.runs[0].resolve('old');
    await settle();
    const again = (value) =>
      Promise.all(
        [...contexts, tagged('running', 'x')].map((context) => policy.execute(() => value, context)),
      );
    expect(await again('new')).toEqual(['new', 'new', 'old', 'old', 'new']);
    expect(await again('newer')).toEqual(['new', 'new', 'old', 'old', 'new']);
  });

  it('reaches a memory copy that an untagged call made of a tagged entry', async () => {
    const store = mapStore();
    await pipeline('D', { store }).policy.execute(() => 'old', tagged('k', 'x'));
    const { policy } = pipeline('MCD', { store });
    await policy.execute(() => 'never', 'k');
    await policy.invalidateTag('x');
    expect(await policy.execute(() => 'new', 'k')).toBe('new');
  });

  it("wins over another process's running load, with no bus or lock", async () => {
    const store = mapStore();
    const [a, b] = [pipeline('MCD', { store }), pipeline('MCD', { store })];
    const load = gatedLoad();
    const waiting = b.policy.execute(load, tagged('k', 'x'));
    await settle();
    await a.policy.invalidateTag('x');
    load.runs[0].resolve('old');
    expect([await waiting, await b.policy.execute(() => 'new', tagged('k', 'x'))]).toEqual(['old', 'new']);
  });

  it('costs a read, a delete and a write, and a hit two reads per tag more', async () => {
    const { policy, store } = pipeline('CD');
    await policy.execute(() => 1, tagged('k', 'x', 'y'));
    store.log.length = 0;
    await policy.execute(() => 2, tagged('k', 'x', 'y'));
    await policy.invalidateTag('x');
    expect(store.log).toEqual(['get', 'get', 'get', 'get', 'get', 'get', 'delete', 'set']);
  });

  it('keeps a marker for tagTtl, and no tagged entry for longer', async () => {
    const { policy, store } = pipeline('MCD', { both: { ttl: 60_000 }, distributed: { tagTtl: 500 } });
    await policy.execute(() => 'old', tagged('k', 'x'));
    await policy.invalidateTag('x');
    expect([...store.data.values()].map(({ expires }) => expires - Date.now())).toEqual([500, 500]);
    await advance(500);
    expect(await policy.execute(() => 'new', tagged('k', 'x'))).toBe('new');
  });
});

describe('a bus', () => {
  function twoProcesses() {
    const [store, bus] = [mapStore(), testBus()];
    const [a, b] = [0, 1].map(() => pipeline('MCD', { store, memory: { bus } }));
    return { a, b, bus, subscriberOfB: [...bus.subscribers][1] };
  }

  it.each([
    ['invalidate', 'k'],
    ['invalidateTag', 'x'],
  ])("carries %s to the others' memory and flights", async (method, target) => {
    const { a, b } = twoProcesses();
    await b.policy.execute(() => 'cached', tagged('k', 'x'));
    await a.policy[method](target);
    const load = gatedLoad();
    b.policy.execute(load, tagged('k', 'x'));
    await settle();
    await a.policy[method](target);
    expect(await b.policy.execute(() => 'new', tagged('k', 'x'))).toBe('new');
    load.runs[0].resolve('old');
    await settle();
    for (const { policy } of [a, b]) expect(await policy.execute(load, 'k')).toBe('new');
  });

  it('keeps memory out of use across a lost connection', async () => {
    const { b, subscriberOfB } = twoProcesses();
    const source = async (key = 'k') => (await b.M.executeDetailed(() => 1, key)).source;
    await source();
    subscriberOfB.onDisconnect(new Error('cut'));
    expect([await source(), await source()]).toEqual(['load', 'load']);
    const load = gatedLoad();
    b.M.execute(load, 'across');
    subscriberOfB.onConnect();
    load.runs[0].resolve(1);
    await settle();
    expect([await source('across'), await source(), await source()]).toEqual(['load', 'load', 'memory']);
    expect(b.troubles).toMatchObject([{ kind: 'bus' }]);
  });

  it('clears memory on a message that it cannot read', async () => {
    const { b, bus } = twoProcesses();
    await b.M.execute(() => 'old', 'k');
    await bus.publish('onefold:2{}\n');
    expect(await b.M.execute(() => 'new', 'k')).toBe('new');
    expect(b.troubles[0].error.message).toContain('newer');
  });

  it('holds the first miss for a subscription that is under way, but not for long', async () => {
    const waiting = [];
    const bus = {
      ...testBus(),
      subscribe: (subscriber) => ({ dispose() {}, index: waiting.push(subscriber) }),
    };
    const [prompt, late] = [0, 1].map(() => pipeline('M', { memory: { bus } }).policy);
    const calls = [prompt, late].map((policy) => track(policy.execute(() => 'first', 'k')));
    waiting[0].onConnect();
    await advance(500);
    expect(calls.map((call) => call.value)).toEqual(['first', 'first']);
    expect(await Promise.all([prompt, late].map((policy) => policy.execute(() => 'second', 'k')))).toEqual([
      'first',
      'second',
    ]);
  });

  it('lets a caller that is held for the subscription leave at once, without loading', async () => {
    const bus = { ...testBus(), subscribe: () => ({ dispose() {} }) };
    const [load, controller] = [gatedLoad(), new AbortController()];
    const calls = ['M', 'MC', 'CM'].map((order) =>
      track(
        pipeline(order, { memory: { bus } }).policy.execute(load, {
          operationKey: 'k',
          signal: controller.signal,
        }),
      ),
    );
    controller.abort('gone');
    await settle();
    expect(calls.map((call) => call.error)).toEqual(['gone', 'gone', 'gone']);
    await advance(500);
    expect(load.runs).toEqual([]);
  });

  it.each(['MC', 'CM', 'CMD'])(
    'keeps the result of a miss that waited for the subscription in %s',
    async (order) => {
      const waiting = [];
      const bus = {
        ...testBus(),
        subscribe: (subscriber) => ({ dispose() {}, index: waiting.push(subscriber) }),
      };
      const { policy } = pipeline(order, { memory: { bus } });
      const first = policy.execute(() => 'first', 'k');
      waiting[0].onConnect();
      expect([await first, await policy.execute(() => 'second', 'k')]).toEqual(['first', 'first']);
    },
  );

  it('makes invalidate reject when it cannot publish, and is left by dispose', async () => {
    const { a, bus } = twoProcesses();
    bus.publish = () => Promise.reject(new Error('down'));
    await expect(a.policy.invalidate('k')).rejects.toBeInstanceOf(InvalidationError);
    a.M.dispose();
    expect(bus.subscribers.size).toBe(1);
  });
});
