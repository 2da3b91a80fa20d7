import { ConstantBackoff, fallback, handleAll, retry, TimeoutStrategy, timeout } from 'cockatiel';
import { describe, expect, test, vi } from 'vitest';
import { collapser, distributedCache, memoryCache, memoryLock, wrap } from '../../../src/index.ts';
import { advance, gatedLoad, settle, track, troublesOf, useFakeTime } from '../../core/test/gates.ts';
import { mapStore } from '../test/stores.ts';

useFakeTime();

const STALE = { ttl: 100, staleWhileRevalidate: 60_000 };
const inStore = (options = {}) => distributedCache({ store: mapStore(), ...STALE, ...options });
const retrying = () => retry(handleAll, { maxAttempts: 3, backoff: new ConstantBackoff(10) });

/** A lock that knows which leases are held. */
function countingLock() {
  const lock = memoryLock();
  const held = new Set();
  const slowly = (work) => new Promise((resolve) => setTimeout(() => resolve(work()), 5));
  return {
    held,
    renew: lock.renew,
    revoke: lock.revoke,
    tryAcquire: async (key, owner, ttl) =>
      (await lock.tryAcquire(key, owner, ttl)) && (key.includes('%') || Boolean(held.add(key))),
    release: (key, owner) => slowly(() => (held.delete(key) ? lock.release(key, owner) : false)),
  };
}

const CACHES = {
  'a bare memory cache': () => memoryCache(STALE),
  'a bare distributed cache': () => inStore(),
  'both caches and a lock': () =>
    wrap(memoryCache(STALE), collapser({ lockProvider: memoryLock() }), inStore()),
  'a retry outside the collapser': () => wrap(memoryCache(STALE), retrying(), collapser()),
  'a wrap in a wrap': () => wrap(wrap(memoryCache(STALE)), wrap(collapser())),
};
const POLICIES = {
  ...CACHES,
  'a collapser': () => collapser(),
  'a collapser that finishes abandoned loads': () => collapser({ whenAbandoned: 'finish', timeout: 60_000 }),
  'a collapser with a lock': () => collapser({ lockProvider: countingLock() }),
  'cockatiel at the outside': () =>
    wrap(timeout(60_000, TimeoutStrategy.Cooperative), retrying(), collapser()),
};

/** Leaves a background refresh running, and returns its run. */
async function startRefresh(policy) {
  const load = gatedLoad();
  const first = policy.execute(() => 'old', 'key');
  await advance(10);
  await first;
  await advance(200);
  expect(await policy.execute(load, 'key')).toBe('old');
  await advance(10);
  expect(load.runs).toHaveLength(1);
  return load.runs[0];
}

describe.for(Object.entries(POLICIES))('%s', ([, make]) => {
  test('closes at once when it is idle, and again', async () => {
    const policy = make();
    await Promise.all([policy.close(), policy.close()]);
    await policy.close();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('lets a running load finish', async () => {
    const policy = make();
    const load = gatedLoad();
    const call = policy.execute(load, 'key');
    const closings = [track(policy.close({ timeout: 1000 })), track(policy.close())];
    await advance(900);
    expect(closings).toMatchObject([{ status: 'pending' }, { status: 'pending' }]);
    expect(load.runs[0].context.signal.aborted).toBe(false);
    load.runs[0].resolve('value');
    await advance(10);
    expect(await call).toBe('value');
    expect(closings).toMatchObject([{ status: 'resolved' }, { status: 'resolved' }]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('aborts a load that ignores its signal, and does not wait for it', async () => {
    const policy = make();
    const load = gatedLoad();
    const call = track(policy.execute(load, 'key'));
    await settle();
    const closing = track(policy.close({ timeout: 1000 }));
    await advance(1020);
    expect(closing.status).toBe('resolved');
    expect(call).toMatchObject({ status: 'rejected', error: { name: 'AbortError' } });
    expect(load.runs.map((run) => run.context.signal.aborted)).toEqual([true]);
    expect(policy.stats().inFlight).toBe(0);
    load.runs[0].reject(new Error('too late'));
    await advance(100);
    expect([load.runs.length, vi.getTimerCount()]).toEqual([1, 0]);
  });

  test('runs the function of each later call, and says so once', async () => {
    const policy = make();
    const troubles = troublesOf(policy);
    await policy.close();
    let loads = 0;
    const call = () => policy.execute(() => ++loads, 'key');
    expect([...(await Promise.all([call(), call()])), await call()]).toEqual([1, 2, 3]);
    expect(troubles).toMatchObject([{ error: { message: expect.stringContaining('after close()') } }]);
  });
});

describe.for(Object.entries(CACHES))('%s with a background refresh', ([, make]) => {
  test('waits for it', async () => {
    const policy = make();
    const refresh = await startRefresh(policy);
    const closing = track(policy.close());
    await advance(4000);
    expect(closing.status).toBe('pending');
    refresh.resolve('new');
    await settle();
    expect([closing.status, vi.getTimerCount()]).toEqual(['resolved', 0]);
  });

  test('aborts it at the timeout', async () => {
    const policy = make();
    troublesOf(policy);
    const refresh = await startRefresh(policy);
    await policy.close({ timeout: 0 });
    expect([refresh.context.signal.aborted, vi.getTimerCount()]).toEqual([true, 0]);
  });
});

test('a wrap counts its background refresh as in flight', async () => {
  const policy = wrap(memoryCache(STALE), collapser());
  await startRefresh(policy);
  expect(policy.stats().inFlight).toBe(1);
});

test('a write that is under way lands first', async () => {
  const store = mapStore();
  const policy = inStore({ store });
  const refresh = await startRefresh(policy);
  store.hold('set');
  const closing = track(policy.close());
  refresh.resolve('new');
  await advance(100);
  expect(closing.status).toBe('pending');
  store.held[0].finish();
  await settle();
  expect(closing.status).toBe('resolved');
  expect(await inStore({ store }).execute(() => 'loaded', 'key')).toBe('new');
});

test('a lock that does not answer holds close() up for a second more', async () => {
  const lock = { ...countingLock(), release: () => new Promise(() => {}) };
  const policy = collapser({ lockProvider: lock });
  troublesOf(policy);
  track(policy.execute(gatedLoad(), 'key'));
  await settle();
  const closing = track(policy.close({ timeout: 0 }));
  await advance(999);
  expect(closing.status).toBe('pending');
  await advance(1);
  expect(closing.status).toBe('resolved');
});

test('it leaves the bus, and an invalidation still reaches the store and the bus', async () => {
  const [dispose, publish, store] = [vi.fn(), vi.fn(async () => {}), mapStore()];
  const bus = { publish, subscribe: (subscriber) => subscriber.onConnect() ?? { dispose } };
  const policy = wrap(memoryCache({ ttl: 1000, bus }), collapser(), inStore({ store }));
  await policy.execute(() => 'old', 'key');
  await policy.close();
  await policy.close();
  expect(dispose).toHaveBeenCalledOnce();
  await policy.invalidate('key');
  expect(publish).toHaveBeenCalledOnce();
  expect(await inStore({ store }).execute(() => 'new', 'key')).toBe('new');
});

test("a later call still goes through cockatiel's policies", async () => {
  const policy = wrap(
    fallback(handleAll, () => 'spare'),
    collapser(),
  );
  troublesOf(policy);
  await policy.close();
  expect(await policy.execute(() => Promise.reject(new Error('down')), 'key')).toBe('spare');
});

test('`await using` closes it', async () => {
  const load = gatedLoad();
  const scope = track(
    (async () => {
      await using policy = wrap(memoryCache(STALE), collapser());
      policy.execute(load, 'key');
    })(),
  );
  await advance(100);
  expect(scope.status).toBe('pending');
  load.runs[0].resolve();
  await settle();
  expect(scope.status).toBe('resolved');
});

test.for([{ timeout: -1 }, { timeout: Infinity }, { timeout: '1' }, { timout: 1 }, 5000])(
  'close(%j) is refused, and closes nothing',
  async (options) => {
    const policy = memoryCache(STALE);
    await expect(policy.close(options)).rejects.toThrow(/^close: /);
    await policy.execute(() => 'kept', 'key');
    expect(await policy.execute(() => 'loaded', 'key')).toBe('kept');
  },
);

describe('a policy that two wraps share', () => {
  test('stays open until both are closed', async () => {
    const shared = memoryCache({ ttl: 60_000 });
    troublesOf(shared);
    const [first, second] = [wrap(shared, collapser()), wrap(shared, collapser())];
    await first.execute(() => 'kept', 'key');
    await first.close();
    await first.close();
    expect(await second.execute(() => 'loaded', 'key')).toBe('kept');
    expect(await first.execute(() => 'loaded', 'key')).toBe('loaded');
    await second.close();
    expect(await shared.execute(() => 'loaded', 'key')).toBe('loaded');
  });

  test("keeps the other wrap's load running", async () => {
    const shared = collapser();
    const [first, second] = [wrap(shared), wrap(shared)];
    const load = gatedLoad();
    const call = second.execute(load, 'key');
    await first.close({ timeout: 0 });
    load.runs[0].resolve('value');
    expect(await call).toBe('value');
  });

  test('is passed by in both once it is closed itself', async () => {
    const shared = memoryCache({ ttl: 60_000 });
    const policy = wrap(shared, collapser());
    const troubles = troublesOf(policy);
    await policy.execute(() => 'kept', 'key');
    await shared.close();
    const load = gatedLoad();
    const calls = [policy.execute(load, 'key'), policy.execute(load, 'key')];
    load.runs[0].resolve('loaded');
    expect([await Promise.all(calls), troubles.length]).toEqual([['loaded', 'loaded'], 1]);
  });

  test.for(['abort', 'finish'] as const)(
    "releases the lease of the closed wrap's refresh, with whenAbandoned: %s",
    async (whenAbandoned) => {
      const lock = countingLock();
      const shared = collapser({ lockProvider: lock, whenAbandoned });
      const closed = wrap(memoryCache(STALE), shared);
      wrap(shared);
      troublesOf(closed);
      await startRefresh(closed);
      expect(lock.held.size).toBe(1);
      const held = closed.close({ timeout: 0 }).then(() => lock.held.size);
      await advance(100);
      expect(await held).toBe(0);
    },
  );
});
