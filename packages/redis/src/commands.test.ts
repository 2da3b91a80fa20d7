import { eventually } from '@onefold/test-servers/eventually';
import { type Proxy as FaultyProxy, startProxy } from '@onefold/test-servers/proxy';
import type { RedisServer } from '@onefold/test-servers/redis';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { type CacheStore, collapser, distributedCache, wrap } from '../../../src/index.ts';
import { connect, LIBRARIES } from '../test/clients.ts';
import { clientFor, MINUTE } from '../test/in-process.ts';
import { assertNothingLeft, linesOf, ownRedis } from '../test/servers.ts';
import { type RedisLock, redisLock, redisStore } from './index.ts';

describe.for(LIBRARIES)('with %s', (library) => {
  let server: RedisServer;
  let proxy: FaultyProxy;
  let lock: RedisLock;
  let store: CacheStore;

  beforeEach(async (context) => {
    server = await ownRedis(context.onTestFinished);
    proxy = await startProxy(server.port);
    context.onTestFinished(() => proxy.close());
    const client = await clientFor(context, { library }, proxy.port);
    [lock, store] = [redisLock(client), redisStore(client)];
    return () => lock.close();
  });

  const policy = (options = {}) =>
    wrap(
      collapser({ lockProvider: lock, ...options }),
      distributedCache({ store, ttl: MINUTE, storeTimeout: MINUTE }),
    );

  const commandCounts = async () =>
    (await server.cli('INFO', 'commandstats')).match(/(?<=cmdstat_)\S+?:calls=\d+/g).sort();

  test('a warm hit is one GET, and nothing subscribes without a follower', async () => {
    const users = policy();
    await users.execute(() => 'value', 'user');
    await server.cli('CONFIG', 'RESETSTAT');
    expect(await users.execute(() => 'loaded again', 'user')).toBe('value');
    expect(await commandCounts()).toEqual(['config|resetstat:calls=1', 'get:calls=1']);
    expect(proxy.connections()).toBe(1);
  });

  test('the reads of one tick share an MGET per 100 keys, and each gets its own value', async () => {
    const values = Array.from({ length: 201 }, (_, index) => (index % 3 ? `value ${index}` : null));
    await Promise.all(values.map((value, index) => value && store.set(`${index}`, value, MINUTE)));
    await server.cli('CONFIG', 'RESETSTAT');
    expect(await Promise.all(values.map((_, index) => store.get(`${index}`)))).toEqual(values);
    expect(await commandCounts()).toEqual(['config|resetstat:calls=1', 'get:calls=1', 'mget:calls=2']);
  });

  test('reads go singly once the server has refused MGET', async () => {
    await store.set('a', 'value', MINUTE);
    await server.cli('ACL', 'SETUSER', 'default', '-mget');
    const readBoth = () => Promise.all([store.get('a'), store.get('b')]);
    expect(await readBoth()).toEqual(['value', null]);
    await server.cli('CONFIG', 'RESETSTAT');
    expect(await readBoth()).toEqual(['value', null]);
    expect(await commandCounts()).toEqual(['config|resetstat:calls=1', 'get:calls=2']);
  });

  test('a failed MGET fails every read, and is no miss', async () => {
    const { client, close } = await connect({ library }, server.port);
    const closedStore = redisStore(client);
    await close();
    const reads = await Promise.allSettled([closedStore.get('a'), closedStore.get('b')]);
    expect(reads.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  });

  test('a load survives SCRIPT FLUSH', async () => {
    const users = policy();
    const onError = vi.fn();
    users.onError(onError);
    await users.execute(() => 'warm', 'other');
    await users.execute(() => server.cli('SCRIPT', 'FLUSH'), 'user');
    expect(await users.execute(() => 'loaded again', 'user')).toBe('OK');
    expect(onError).not.toHaveBeenCalled();
  });

  test('a lease that is granted after the caller gave up is released', async () => {
    const users = collapser({ lockProvider: lock, leaseTtl: 10 * MINUTE, lockTimeout: 50 });
    users.onError(() => {});
    proxy.silence();
    expect(await users.execute(() => 'value', 'user')).toBe('value');
    proxy.restore();
    await eventually(async () => expect(await server.cli('INFO', 'commandstats')).toContain('cmdstat_del:'));
    await assertNothingLeft([server]);
  });

  test("an old leader's commands that arrive late change nothing", async (context) => {
    const direct = await clientFor(context, { library }, server.port);
    await lock.tryAcquire('key', 'old', MINUTE);
    const ticket = await store.tickets.take('key', MINUTE, true);
    proxy.silence();
    const late = Promise.all([
      lock.renew('key', 'old', MINUTE),
      store.tickets.redeem('key', ticket, 'old', MINUTE),
      lock.relay.releaseWith('key', 'old', 'outcome', MINUTE),
    ]);
    await server.cli('FLUSHALL');
    await redisLock(direct).tryAcquire('key', 'new', MINUTE);
    const newTicket = await redisStore(direct).tickets.take('key', MINUTE, true);
    proxy.restore();
    expect(await late).toEqual([false, false, 'lost']);
    expect(await store.tickets.redeem('key', newTicket, 'new', MINUTE)).toBe(true);
    expect(await lock.release('key', 'new')).toBe(true);
  });

  test('an acquire that is sent twice holds the lease, and does not follow itself', async () => {
    expect(await lock.relay.acquireOrFollow('key', 'owner', MINUTE)).toBe('owner');
    expect(await lock.relay.acquireOrFollow('key', 'owner', MINUTE)).toBe('owner');
    expect(await lock.relay.releaseWith('key', 'owner', 'outcome', MINUTE)).toBe('alone');
  });

  test('out of memory, the write is refused and the running flight still ends for all', async () => {
    await lock.relay.acquireOrFollow('key', 'leader', MINUTE);
    await lock.relay.acquireOrFollow('key', 'follower', MINUTE);
    const ticket = await store.tickets.take('key', MINUTE, true);
    await server.cli('CONFIG', 'SET', 'maxmemory', '1');
    expect(await lock.relay.acquireOrFollow('key', 'follower', MINUTE)).toBe('leader');
    await expect(store.tickets.redeem('key', ticket, 'value', MINUTE)).rejects.toThrow('OOM');
    await store.tickets.discard('key', ticket);
    expect(await lock.relay.releaseWith('key', 'leader', 'outcome', MINUTE)).toBe('followed');
    expect(await lock.relay.readOutcome('key', 'leader')).toBe('outcome');
    await assertNothingLeft([server]);
  });

  test('followers poll when an ACL forbids channels', async () => {
    await server.cli('ACL', 'SETUSER', 'default', 'resetchannels');
    let following: Promise<string>;
    await collapser({ lockProvider: lock }).execute(async () => {
      following = collapser({ lockProvider: lock }).execute(() => 'second load', 'user');
      await eventually(async () => expect(await server.cli('ACL', 'LOG')).toContain('channel'));
      return 'value';
    }, 'user');
    expect(await following).toBe('value');
  });

  test('a ttl that Redis would refuse writes nothing', async () => {
    for (const ttl of [0, -1, 1.5, Number.NaN, Infinity]) {
      await expect(store.tickets.take('key', ttl, true)).rejects.toThrow('A ttl must be a whole number');
      await expect(store.set('key', 'value', ttl)).rejects.toThrow(RangeError);
      await expect(lock.tryAcquire('key', 'owner', ttl)).rejects.toThrow(RangeError);
    }
    expect(await linesOf([server], 'KEYS', '*')).toEqual([]);
  });
});
