import { TimeoutStrategy, timeout } from 'cockatiel';
import Keyv from 'keyv';
import { describe, expect, it } from 'vitest';
import { memoryLock } from '../../../src/index.ts';
import { advance, gate, gatedLoad, settle, times, track, useFakeTime } from '../../core/test/gates.ts';
import { mapStore, pipeline, testBus } from '../test/stores.ts';

useFakeTime();

const POLL = 260;
const context = { operationKey: 'k', tags: ['t'] };

function fleetOf(size, order, both = {}) {
  const others = { T: timeout(50, TimeoutStrategy.Cooperative) };
  const [store, lockProvider, bus] = [mapStore(), memoryLock(), testBus()];
  const members = times(size, () =>
    pipeline(order, { store, both, others, memory: { bus }, collapse: { lockProvider } }),
  );
  const policies = members.map(({ policy }) => policy);
  return { store, bus, members, policies, load: gatedLoad() };
}

const disturbances = {
  invalidate: ({ policies }) => policies.at(-1).invalidate('k'),
  invalidateTag: ({ policies }) => policies.at(-1).invalidateTag('t'),
  reconnection({ bus }) {
    for (const subscriber of bus.subscribers) subscriber.onConnect();
  },
};

describe.each(['MC', 'MCD', 'CMD'])('while processes wait for a lease in %s', (order) => {
  /** Returns once the first load has been disturbed and has ended, and every process has called again. */
  async function disturbed(disturb) {
    const fleet = fleetOf(6, order);
    const callAll = () => fleet.policies.map((policy) => track(policy.execute(fleet.load, context)));
    const calls = callAll();
    await advance(5);
    await disturb(fleet);
    await advance(2 * POLL);
    fleet.load.runs[0].resolve('old');
    await advance(5);
    const latecomers = callAll();
    await advance(2 * POLL);
    return { ...fleet, calls, latecomers };
  }

  it.each(Object.entries(disturbances))('%s costs one more load, not one each', async (name, disturb) => {
    const { load, calls, latecomers, store } = await disturbed(disturb);
    load.runs[1].resolve('new');
    await advance(5);
    // Only the leader knows when it lost the bus, so nothing shows that its followers came first.
    const followers = name === 'reconnection' ? 'new' : 'old';
    expect(calls.map((call) => call.value)).toEqual(['old', ...times(5, () => followers)]);
    expect(latecomers.map((call) => call.value)).toEqual(times(6, () => 'new'));
    expect([load.runs.length, store.data.has('onefold:k')]).toEqual([2, order.includes('D')]);
  });

  it.each(Object.entries(disturbances))('%s wins over the second load too', async (_, disturb) => {
    const fleet = await disturbed(disturb);
    await disturb(fleet);
    await advance(POLL);
    fleet.load.runs[1].resolve('second');
    await advance(5);
    fleet.load.runs[2]?.resolve('third');
    await advance(5);
    expect([...fleet.calls, ...fleet.latecomers].map((call) => call.status)).toEqual(
      times(12, () => 'resolved'),
    );
    for (const policy of fleet.policies) expect(await policy.execute(() => 'third', context)).toBe('third');
  });
});

it('an invalidateTag just before a handover, with no store, costs no load', async () => {
  const { policies, load } = fleetOf(6, 'MC');
  const calls = policies.map((policy) => track(policy.execute(load, context)));
  await advance(5);
  await policies[0].invalidateTag('t');
  load.runs[0].resolve('old');
  await advance(POLL);
  expect([calls.map((call) => call.value), load.runs.length]).toEqual([times(6, () => 'old'), 1]);
  for (const policy of policies) expect(await policy.execute(() => 'new', context)).toBe('new');
});

it("just after invalidateTag, a store's markers let followers take the leader's value", async () => {
  const { policies, load } = fleetOf(3, 'MCD');
  await policies[0].invalidateTag('t');
  const calls = policies.map((policy) => track(policy.executeDetailed(load, context)));
  await settle();
  load.runs[0].resolve('new');
  await settle();
  expect(calls.map((call) => call.value.source)).toEqual(['load', 'fleet', 'fleet']);
});

it('an invalidation during background refreshes costs one more load, not one each', async () => {
  const { policies, load } = fleetOf(6, 'MCD', { staleWhileRevalidate: 5000 });
  const everywhere = (fn) => Promise.all(policies.map((policy) => policy.execute(fn, context)));
  await everywhere(() => 'old');
  await advance(1000);
  await everywhere(load);
  await advance(5);
  await policies[0].invalidate('k');
  await advance(5);
  load.runs[0].resolve('outdated');
  await advance(500);
  const calls = everywhere(load);
  await advance(5);
  load.runs[1].resolve('new');
  expect([await calls, load.runs.length]).toEqual([times(6, () => 'new'), 2]);
});

it.each(['MCT', 'MCDT'])('hands over, not on, after a cooperative timeout in %s', async (order) => {
  const { policies, load } = fleetOf(2, order);
  const calls = Promise.all(policies.map((policy) => policy.execute(load, 'k')));
  await advance(50);
  load.runs[0].resolve('half');
  await settle();
  load.runs[1].resolve('whole');
  expect(await calls).toEqual(['half', 'whole']);
});

it('does not keep a tagged value whose load began while this process was off the bus', async () => {
  const { policies, bus, load } = fleetOf(2, 'MC');
  policies[0].execute(load, context);
  await advance(5);
  [...bus.subscribers][1].onConnect();
  await advance(5);
  const following = policies[1].execute(load, context);
  await settle();
  load.runs[0].resolve('doubtful');
  expect([await following, await policies[1].execute(() => 'new', context)]).toEqual(['doubtful', 'new']);
});

it("does not write another process's result to a store outside the lock", async () => {
  const [store, lock, delivery, load] = [mapStore(), memoryLock(), gate(), gatedLoad()];
  const readOutcome = (...args) => delivery.promise.then(() => lock.relay.readOutcome(...args));
  const [leader, follower] = [lock, { ...lock, relay: { ...lock.relay, readOutcome } }].map(
    (lockProvider) => pipeline('DC', { store, collapse: { lockProvider } }).policy,
  );
  const leading = leader.execute(load, 'k');
  await settle();
  const following = times(2, () => follower.execute(load, 'k'));
  await settle();
  load.runs[0].resolve('old');
  await leading;
  await leader.invalidate('k');
  delivery.resolve();
  expect([await Promise.all(following), store.data.size]).toEqual([['old', 'old'], 0]);
});

it('does not refill the store from a memory cache that has not heard of an invalidation', async () => {
  const store = mapStore();
  const [one, other] = times(2, () => pipeline('CDM', { store }).policy);
  await other.execute(() => 'old', 'k');
  await one.invalidate('k');
  await other.execute(() => 'new', 'k');
  expect(await one.execute(() => 'new', 'k')).toBe('new');
});

it.each(['MC', 'CM'])('a load that waited for the bus to connect can be joined in %s', async (order) => {
  const [bus, load] = [testBus(), gatedLoad()];
  const subscribe = (subscriber) => {
    bus.subscribers.add(subscriber);
    return { dispose: () => bus.subscribers.delete(subscriber) };
  };
  const { policy } = pipeline(order, { memory: { bus: { ...bus, subscribe } } });
  const first = policy.execute(load, 'k');
  await settle();
  for (const subscriber of bus.subscribers) subscriber.onConnect();
  await settle();
  const second = policy.execute(load, 'k');
  await settle();
  expect(load.runs).toHaveLength(1);
  load.runs[0].resolve('one');
  expect([await first, await second]).toEqual(['one', 'one']);
});

it('a call after an invalidation does not wait for the load that a soft timeout left running', async () => {
  const { policies, load } = fleetOf(2, 'CD', { staleIfError: 5000, softTimeout: 50 });
  await policies[0].execute(() => 'old', 'k');
  await advance(1000);
  const stale = policies[0].execute(load, 'k');
  await advance(50);
  await policies[1].invalidate('k');
  expect([await stale, await policies[0].execute(() => 'new', 'k')]).toEqual(['old', 'new']);
});

it('processes with their own clients still share a load once their store is full', async () => {
  const [shared, lockProvider, load] = [mapStore(), memoryLock(), gatedLoad()];
  const stores = times(3, () => ({ ...shared }));
  const policies = stores.map((store) => pipeline('CD', { store, collapse: { lockProvider } }).policy);
  await policies[0].execute(() => 'stored', 'other');
  for (const store of stores) store.set = () => Promise.reject(new Error('OOM'));
  const calls = Promise.all(policies.map((policy) => policy.execute(load, 'k')));
  await settle();
  load.runs[0].resolve('value');
  expect(await calls).toEqual(times(3, () => 'value'));
});

it('invalidates a tag on a Keyv that refuses writes, and reports that', async () => {
  const rows = new Map();
  const { policy, troubles } = pipeline('CD', { store: new Keyv({ store: rows }) });
  await policy.execute(() => 'old', context);
  rows.set = () => {
    throw new Error('OOM');
  };
  await policy.invalidateTag('t');
  expect(troubles).toMatchObject([{ kind: 'store' }]);
  expect(await policy.execute(() => 'new', context)).toBe('new');
});
