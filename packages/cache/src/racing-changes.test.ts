import { expect, it, vi } from 'vitest';
import { memoryLock } from '../../../src/index.ts';
import { advance, gatedLoad, settle, times, track, useFakeTime } from '../../core/test/gates.ts';
import { mapStore, pipeline, testBus } from '../test/stores.ts';

useFakeTime();

const fleetOf = (size, store, lockProvider, both = {}) =>
  times(size, () => pipeline('CD', { store, both, collapse: { lockProvider } }).policy);

it('a set that has lost its lease leaves the value of the set that took it', async () => {
  const store = mapStore();
  const [first, second] = fleetOf(2, store, { ...memoryLock(), relay: undefined });
  await first.set('k', 'old');
  store.hold('get');
  const losing = track(first.set('k', 'first'));
  await settle();
  store.stopHolding();
  await second.set('k', 'second');
  for (const read of store.held) read.finish();
  await advance(1000 - 1);
  expect([losing.status, (await second.peek('k'))?.value]).toEqual([
    'resolved',
    expect.stringMatching(/first|second/),
  ]);
});

it('two refreshes that keep displacing each other come to rest', async () => {
  const lock = memoryLock();
  let revocations = 0;
  // Whoever frees the key finds that the rival has it again, until time passes.
  const startedAt = Date.now();
  const revoke = async (key) => {
    await lock.revoke(key);
    if (Date.now() === startedAt && ++revocations < 1000) await lock.tryAcquire(key, 'rival', 60_000);
  };
  const [policy] = fleetOf(1, mapStore({ withTickets: true }), { ...lock, revoke });
  const refresh = track(policy.execute(() => 'new', { operationKey: 'k', refresh: true }));
  await advance(500);
  expect(refresh.value).toBe('new');
  expect(revocations).toBeLessThan(10);
});

it('a refresh that an invalidation outdated leaves the value that was loaded since', async () => {
  const [policy] = fleetOf(1, mapStore(), undefined);
  const context = { operationKey: 'k', tags: ['t'] };
  const load = gatedLoad();
  const refresh = policy.execute(load, { ...context, refresh: true });
  await settle();
  await policy.invalidateTag('t');
  await policy.execute(() => 'new', context);
  load.runs[0].resolve('old');
  await refresh;
  expect((await policy.peek('k'))?.value).toBe('new');
});

it('an invalidation outdates a set that is waiting for the bus to connect', async () => {
  const bus = { ...testBus(), subscribe: vi.fn(() => ({ dispose() {} })) };
  const { policy } = pipeline('MCD', { memory: { bus } });
  const changes = [policy.set('k', 'old'), policy.invalidate('k')];
  await settle();
  bus.subscribe.mock.calls[0][0].onConnect();
  await Promise.all(changes);
  expect(await policy.peek('k')).toBeUndefined();
});
