import { expect, it } from 'vitest';
import { collapser, memoryLock, wrap } from '../../../src/index.ts';
import { advance, gatedLoad, settle, times, track, useFakeTime } from '../../core/test/gates.ts';
import { mapStore } from '../test/stores.ts';
import { distributedCache } from './distributed/distributed-cache.ts';

useFakeTime();

it.each([
  ['fails', (run) => run.reject(new Error('old'))],
  ['is not worth storing', (run) => run.resolve('old')],
])(
  'with tickets and no lock, a load that %s is not for a caller who came after an invalidation',
  async (_, end) => {
    const store = mapStore({ withTickets: true });
    const ttl = (value) => (value === 'old' ? 0 : 1000);
    const [here, elsewhere] = times(2, () => wrap(collapser(), distributedCache({ store, ttl })));
    const load = gatedLoad();
    const early = track(here.execute(load, 'k'));
    await settle();
    await elsewhere.invalidate('k');
    const late = track(here.execute(load, 'k'));
    await settle();

    end(load.runs[0]);
    await settle();
    expect(early.value ?? early.error.message).toBe('old');
    expect(late.status).toBe('pending');
    load.runs[1].resolve('new');
    await settle();
    expect(late.value).toBe('new');
  },
);

it('nor is a load beside the holder, for which a full store had no ticket', async () => {
  const store = mapStore({ withTickets: true });
  store.tickets.take = () => Promise.reject(new Error('full'));
  const lockProvider = memoryLock();
  const [leader, follower] = times(2, () =>
    wrap(collapser({ lockProvider }), distributedCache({ store, ttl: 1000 })),
  );
  for (const policy of [leader, follower]) policy.onError(() => {});
  const load = gatedLoad();
  for (const policy of [leader, follower]) {
    policy.execute(load, 'k');
    await settle();
  }
  // A function cannot be shared, so the follower loads for itself.
  load.runs[0].resolve(() => {});
  await advance(300);
  await leader.invalidate('k');
  const late = track(follower.execute(() => 'new', 'k'));
  await settle();

  load.runs[1].resolve('old');
  await settle();
  expect(late.value).toBe('new');
});
