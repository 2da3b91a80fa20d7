import { handleAll, retry } from 'cockatiel';
import { Keyv } from 'keyv';
import { afterEach, expect, it, vi } from 'vitest';
import { collapser, distributedCache, memoryCache, memoryLock, wrap } from '../../../src/index.ts';
import { gate, startSdk } from '../test/sdk.ts';
import { instrument } from './index.ts';

const down = () => Promise.reject(new Error('down'));

afterEach(() => {
  vi.useRealTimers();
});

it('counts the calls of a double cache by source, and its one load', async () => {
  const sdk = startSdk();
  const memory = memoryCache({ ttl: 600_000 });
  const users = wrap(memory, collapser(), distributedCache({ store: new Keyv(), ttl: 600_000 }));
  instrument(users, sdk.options);

  await Promise.all(Array.from({ length: 100 }, () => users.execute(async () => 'ada', 'user:1')));
  await users.execute(down, 'user:1');
  await users.execute(down, 'user:1');
  await memory.invalidate('user:1');
  await users.execute(down, 'user:1');

  const calls = await sdk.points('onefold.calls', { 'onefold.policy': 'users', 'onefold.failed': false });
  expect(Object.fromEntries(calls.map((point) => [point.attributes['onefold.source'], point.value]))).toEqual(
    {
      load: 1,
      joined: 99,
      memory: 2,
      distributed: 1,
    },
  );
  expect(await sdk.count('onefold.loads')).toBe(1);
  expect(await sdk.count('onefold.wait.duration')).toBe(99);
});

it('records load and wait time in seconds, in buckets that tell them apart', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const sdk = startSdk();
  const users = collapser();
  instrument(users, sdk.options);
  const { load, open } = gate();

  const leader = users.execute(load, 'k');
  vi.advanceTimersByTime(160);
  const follower = users.execute(load, 'k');
  vi.advanceTimersByTime(40);
  open('ada');
  await Promise.all([leader, follower]);

  expect(await sdk.points('onefold.load.duration')).toMatchObject([{ value: { count: 1, sum: 0.2 } }]);
  expect(await sdk.points('onefold.wait.duration')).toMatchObject([
    { value: { count: 1, sum: 0.04, buckets: { boundaries: expect.arrayContaining([0.025, 0.05]) } } },
  ]);
});

it('counts each retry as a load, and a shared failure for each caller', async () => {
  const sdk = startSdk();
  const users = wrap(collapser(), retry(handleAll, { maxAttempts: 2 }));
  instrument(users, sdk.options);

  await Promise.allSettled(Array.from({ length: 5 }, () => users.execute(down, 'k')));

  expect(await sdk.count('onefold.loads', { 'onefold.failed': true })).toBe(3);
  expect(await sdk.count('onefold.calls', { 'onefold.failed': true })).toBe(5);
  expect(await sdk.count('onefold.calls', { 'onefold.source': 'joined' })).toBe(4);
});

it('counts a stale hit, and its background refresh as a running flight and a load', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const sdk = startSdk();
  const users = memoryCache({ ttl: 100, staleWhileRevalidate: 1000 });
  instrument(users, sdk.options);
  const { load, open } = gate();

  await users.execute(() => 'old', 'k');
  vi.advanceTimersByTime(150);
  expect(await users.execute(load, 'k')).toBe('old');

  expect(await sdk.count('onefold.calls', { 'onefold.source': 'memory', 'onefold.stale': true })).toBe(1);
  expect(await sdk.count('onefold.flights.running')).toBe(1);
  open('new');
  await expect.poll(() => sdk.count('onefold.loads')).toBe(2);
});

it('shows the flights that each policy is running', async () => {
  const sdk = startSdk();
  const [users, orders] = [collapser(), collapser()];
  instrument(users, sdk.options);
  instrument(orders, { ...sdk.options, name: 'orders' });
  const running = (name: string) => sdk.count('onefold.flights.running', { 'onefold.policy': name });
  const { load, open } = gate();

  const calls = [...['a', 'a', 'b'].map((key) => users.execute(load, key)), orders.execute(load, 'a')];
  expect([await running('users'), await running('orders')]).toEqual([2, 1]);
  open('done');
  await Promise.all(calls);
  expect([await running('users'), await running('orders')]).toEqual([0, 0]);
});

it('counts a call that another member of the fleet answered as a wait, not a load', async () => {
  const sdk = startSdk();
  const lockProvider = memoryLock();
  const [there, here] = [collapser({ lockProvider }), collapser({ lockProvider })];
  instrument(here, sdk.options);
  const { load, entered, open } = gate();

  const leader = there.execute(load, 'k');
  await entered;
  const follower = here.execute(down, 'k');
  // This lock needs only microtasks, so the follower is waiting by the next turn.
  await new Promise(setImmediate);
  open('ada');

  expect(await Promise.all([leader, follower])).toEqual(['ada', 'ada']);
  expect(await sdk.count('onefold.wait.duration', { 'onefold.source': 'fleet' })).toBe(1);
  expect(await sdk.count('onefold.loads')).toBe(0);
  expect(sdk.spans()).toMatchObject([{ name: 'onefold.wait users', links: [] }]);
});

it('counts store and lock trouble by kind', async () => {
  const sdk = startSdk();
  const users = wrap(
    collapser({ lockProvider: { tryAcquire: down, renew: down, release: down, revoke: down } }),
    distributedCache({ store: { get: down, set: down, delete: down }, ttl: 1000 }),
  );
  instrument(users, sdk.options);
  const heard: string[] = [];
  users.onError(({ kind }) => heard.push(kind));

  expect(await users.execute(() => 'ada', 'k')).toBe('ada');

  expect(new Set(heard)).toEqual(new Set(['store', 'lock']));
  for (const kind of ['store', 'lock']) {
    const counted = await sdk.count('onefold.troubles', { 'onefold.trouble.kind': kind });
    expect(counted).toBe(heard.filter((other) => other === kind).length);
  }
});

it('keeps keys out of metrics, even with recordKeys', async () => {
  const sdk = startSdk();
  const users = wrap(
    collapser(),
    distributedCache({ store: { get: down, set: down, delete: down }, ttl: 1000 }),
  );
  instrument(users, { ...sdk.options, recordKeys: true });
  users.onError(() => {});

  await Promise.all([1, 1, 2].map((id) => users.execute(() => id, `secret:${id}`)));

  const metrics = await sdk.metrics();
  expect(metrics).toHaveLength(6);
  expect(JSON.stringify(metrics)).not.toContain('secret');
});
