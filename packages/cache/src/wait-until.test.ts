import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, test } from 'vitest';
import { collapser, distributedCache, memoryCache, memoryLock, wrap } from '../../../src/index.ts';
import { advance, gate, gatedLoad, settle, track, troublesOf, useFakeTime } from '../../core/test/gates.ts';
import { mapStore } from '../test/stores.ts';

useFakeTime();

/** As on Vercel, it finds its request by the async context. */
function newHost() {
  const requests = new AsyncLocalStorage<{ status: string }[]>();
  return {
    waitUntil: (work) => void requests.getStore().push(track(work)),
    request(handler) {
      const given = [];
      const answer = track(requests.run(given, handler));
      return { answer, given, isKeptAlive: () => given.some(({ status }) => status === 'pending') };
    },
  };
}

async function withOldValue(host, policy) {
  host.request(() => policy.execute(() => 'old', 'key'));
  await advance(200);
}

const STALE = { ttl: 100, staleWhileRevalidate: 60_000 };
const SOFT = { ttl: 100, staleIfError: 60_000, softTimeout: 10 };

test.for([
  ['a refresh', STALE],
  ['a load past its soft timeout', SOFT],
])('%s is kept alive until its write has landed', async ([, options]) => {
  const host = newHost();
  const store = mapStore();
  const policy = distributedCache({ store, ...options, waitUntil: host.waitUntil });
  await withOldValue(host, policy);
  const load = gatedLoad();
  const request = host.request(() => policy.execute(load, 'key'));
  await advance(20);
  expect([request.answer.value, request.isKeptAlive()]).toEqual(['old', true]);
  store.hold('set');
  load.runs[0].resolve('new');
  await settle();
  expect(request.isKeptAlive()).toBe(true);
  store.held[0].finish();
  await settle();
  expect(request.isKeptAlive()).toBe(false);
});

test.for([0, 1])(
  'the waitUntil of policy %i serves the whole wrap, and never sees a failure',
  async (which) => {
    const host = newHost();
    const options = (index) => (index === which ? { waitUntil: host.waitUntil } : {});
    const policy = wrap(memoryCache({ ...STALE, ...options(0) }), collapser(options(1)));
    troublesOf(policy);
    await withOldValue(host, policy);
    const load = gatedLoad();
    const request = host.request(() => policy.execute(load, 'key'));
    await settle();
    expect(request.isKeptAlive()).toBe(true);
    load.runs[0].reject(new Error('down'));
    await settle();
    expect(new Set(request.given.map(({ status }) => status))).toEqual(new Set(['resolved']));
  },
);

test("a load whose leader has left keeps the leader's request alive", async () => {
  const host = newHost();
  const policy = collapser({ waitUntil: host.waitUntil });
  const [load, leaving] = [gatedLoad(), new AbortController()];
  const leader = host.request(() => policy.execute(load, { operationKey: 'key', signal: leaving.signal }));
  const follower = host.request(() => policy.execute(load, 'key'));
  leaving.abort();
  await settle();
  expect([leader.answer.status, leader.isKeptAlive()]).toEqual(['rejected', true]);
  load.runs[0].resolve('value');
  await settle();
  expect([follower.answer.value, leader.isKeptAlive()]).toEqual(['value', false]);
});

test('the lease of an abandoned load is released before the request ends', async () => {
  const host = newHost();
  const [lock, released] = [memoryLock(), gate()];
  const release = (key, owner) => released.promise.then(() => lock.release(key, owner));
  const policy = collapser({ lockProvider: { ...lock, release }, waitUntil: host.waitUntil });
  const leaving = new AbortController();
  const request = host.request(() =>
    policy.execute(gatedLoad(), { operationKey: 'key', signal: leaving.signal }),
  );
  await settle();
  leaving.abort();
  await settle();
  expect([request.answer.status, request.isKeptAlive()]).toEqual(['rejected', true]);
  released.resolve();
  await settle();
  expect(request.isKeptAlive()).toBe(false);
});

test("a wrap's invalidation that nobody awaits is kept alive", async () => {
  const host = newHost();
  const store = mapStore();
  const policy = wrap(collapser({ waitUntil: host.waitUntil }), distributedCache({ store, ttl: 100 }));
  store.hold('delete');
  const request = host.request(async () => void policy.invalidate('key'));
  await settle();
  expect(request.isKeptAlive()).toBe(true);
  store.held[0].finish();
  await settle();
  expect(request.isKeptAlive()).toBe(false);
});

test('a hit gives it nothing', async () => {
  const host = newHost();
  const policy = wrap(memoryCache({ ttl: 60_000, waitUntil: host.waitUntil }), collapser());
  await withOldValue(host, policy);
  expect(host.request(() => policy.execute(() => 'new', 'key')).given).toEqual([]);
});

test('one that throws, as outside a request, is reported and fails no call', async () => {
  const policy = collapser({ waitUntil: newHost().waitUntil });
  const troubles = troublesOf(policy);
  expect(await policy.execute(() => 'value', 'key')).toBe('value');
  expect(troubles).toMatchObject([{ kind: 'listener' }]);
});
