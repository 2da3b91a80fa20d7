import { expect, it } from 'vitest';
import { memoryLock } from '../../../src/index.ts';
import { advance, gatedLoad, settle, times, useFakeTime } from '../../core/test/gates.ts';
import { mapStore, pipeline, testBus } from '../test/stores.ts';

useFakeTime();

it('counts each call under the source that executeDetailed gives it', async () => {
  const shared = { store: mapStore(), collapse: { lockProvider: memoryLock() } };
  const [one, other] = times(2, () => pipeline('MCD', shared).policy);
  const load = gatedLoad();
  const calls = times(3, () => one.execute(load, 'k'));
  await settle();
  calls.push(other.execute(load, 'k'));
  await settle();
  expect([one.stats().inFlight, other.stats().inFlight]).toEqual([1, 1]);
  load.runs[0].resolve(1);
  await advance(100);
  await Promise.all(calls);
  await one.execute(load, 'k');
  await one.set('j', 2);
  await other.execute(load, 'j');
  expect(one.stats()).toEqual({
    calls: 4,
    sources: { load: 1, joined: 2, fleet: 0, memory: 1, distributed: 0 },
    loads: 1,
    inFlight: 0,
    entries: 2,
    troubles: {},
    reachable: { store: true, lock: true },
  });
  expect(other.stats()).toMatchObject({ calls: 2, sources: { load: 0, fleet: 1, distributed: 1 }, loads: 0 });
});

it.each(['M', 'MC', 'CD', 'MCD'])(
  'counts a background refresh of %s as one load under way, and as no call',
  async (order) => {
    const { policy } = pipeline(order, {
      [order.includes('D') ? 'distributed' : 'memory']: { staleWhileRevalidate: 5000 },
    });
    await policy.execute(() => 1, 'k');
    await advance(1000);
    await policy.execute(gatedLoad(), 'k');
    await settle();
    expect(policy.stats()).toMatchObject({ calls: 2, loads: 2, inFlight: 1 });
    await policy.close({ timeout: 0 });
  },
);

it('says which servers are out of reach, until they are back', async () => {
  let down = true;
  const flaky =
    (method) =>
    (...args) =>
      down ? Promise.reject(new Error('down')) : method(...args);
  const [{ get, set, delete: remove }, lock, bus] = [mapStore(), memoryLock(), testBus()];
  const { policy } = pipeline('MCD', {
    store: { get: flaky(get), set: flaky(set), delete: flaky(remove) },
    collapse: {
      lockProvider: {
        ...lock,
        renew: flaky(lock.renew),
        relay: { ...lock.relay, acquireOrFollow: flaky(lock.relay.acquireOrFollow) },
      },
    },
    memory: { bus },
  });
  const [subscriber] = bus.subscribers;
  subscriber.onDisconnect(new Error('down'));
  await policy.execute(() => 1, 'a');
  expect(policy.stats()).toMatchObject({
    reachable: { store: false, lock: false, bus: false },
    troubles: { store: 2, lock: 1, bus: 1 },
  });
  down = false;
  subscriber.onConnect();
  await advance(1000);
  policy.stats();
  await settle();
  expect(policy.stats().reachable).toEqual({ store: true, lock: true, bus: true });
});

it("leaves the list of a single policy's counters as it was", () => {
  const { M } = pipeline('M');
  expect([Object.keys(M.stats()), M.stats().entries]).toEqual([['hits', 'misses', 'stale'], 0]);
});
