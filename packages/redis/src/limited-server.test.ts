import { type RedisServer, startRedis } from '@onefold/test-servers/redis';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { fleetOn, TAGGED, TARGETS } from '../../../tools/test-servers/scenarios/members.ts';
import { backendsOn } from '../test/backends.ts';

/** What the first release told its users to allow. */
const ALLOWED =
  'GET MGET SET DEL EVAL SETRANGE PEXPIRE PTTL TIME ZADD ZREM ZSCORE ZREVRANGE ZREMRANGEBYSCORE PUBLISH SUBSCRIBE UNSUBSCRIBE PING';
const REFRESH = { operationKey: 'k', refresh: true };

let server: RedisServer;
const allow = (...rules) => server.cli('ACL', 'SETUSER', 'app', ...rules);
const fill = () => server.cli('CONFIG', 'SET', 'maxmemory', '1');
async function liftLimits() {
  await server.cli('CONFIG', 'SET', 'maxmemory', '0');
  await allow('on', '>app', '~*', '&*', '-@all', ...ALLOWED.split(' ').map((name) => `+${name}`));
}
beforeAll(async () => {
  server = await startRedis();
  await liftLimits();
});
afterEach(liftLimits);
afterAll(() => server?.stop());

const backends = backendsOn(() => server.port, { username: 'app', password: 'app', enableReadyCheck: false });
const members = async (backend, context, count) => (await fleetOn(backend, context)).joinMany(count);

describe.for(backends.filter(({ lock }) => lock !== 'none'))('$name', { timeout: 30_000 }, (backend) => {
  test.for(TARGETS)(
    'an ACL of the documented commands lets a fleet share a load and invalidate by $by',
    async ({ call, invalidate }, context) => {
      const all = await members(backend, context, 3);
      const [leader, follower, writer] = all;
      const load = await leader.lead(call);
      const following = await follower.arrive('loaded again', call);
      await invalidate(writer);
      expect(await writer.read('new', call)).toBe('new');
      expect([await load.end('old'), await following.result]).toEqual(['old', 'old']);
      expect(await follower.read('loaded', call)).toBe(backend.cache === 'none' ? 'loaded' : 'new');
      expect(all.flatMap(({ troubles }) => troubles)).toEqual([]);
    },
  );

  test.for(TARGETS)(
    'on a full server, a load is not shared past an invalidation by $by',
    async ({ call, invalidate }, context) => {
      await fill();
      const [leader, writer] = await members(backend, context, 2);
      const load = await leader.lead(call);
      await invalidate(writer);
      const late = [leader.read('new', call), (await writer.arrive('new', call)).result];
      await load.end('old');
      expect(await Promise.all(late)).toEqual(['new', 'new']);
    },
  );
});

describe.for(backends.filter(({ cache }) => cache === 'tickets'))('$name', { timeout: 30_000 }, (backend) => {
  test.for(TARGETS)(
    'a full server still hits, and invalidates by $by',
    async ({ call, invalidate }, context) => {
      const [reader, writer] = await members(backend, context, 2);
      await writer.read('old', call);
      await fill();
      expect(await reader.read('new', call)).toBe('old');
      await invalidate(writer);
      expect(await reader.read('new', call)).toBe('new');
      await liftLimits();
      expect(await reader.read('new', call)).toBe('new');
    },
  );

  test.for([
    { call: REFRESH, when: 'before' },
    { call: REFRESH, when: 'during' },
    { call: { ...REFRESH, ...TAGGED }, when: 'before' },
  ])(
    '$call removes the old entry from a server that fills up $when its load',
    async ({ call, when }, context) => {
      const [reader, writer] = await members(backend, context, 2);
      await writer.read('old', 'k');
      if (when === 'before') await fill();
      const refresh = await writer.lead(call);
      await fill();
      expect(await refresh.end('new')).toBe('new');
      expect(await reader.read('loaded', 'k')).toBe('loaded');
      expect(writer.troubles.map(({ kind }) => kind)).toContain('store');
    },
  );

  test('a process does not serve the entry that its refresh could neither replace nor delete', async (context) => {
    const [writer] = await members(backend, context, 1);
    await writer.read('old', 'k');
    await allow('-set', '-del');
    await writer.read('new', REFRESH);
    expect(await writer.read('new', 'k')).toBe('new');
    await liftLimits();
    expect(await writer.read('new', 'k')).toBe('new');
  });

  test.for(TARGETS)(
    'a load is not stored if the server lost everything after an invalidation by $by',
    async ({ call, invalidate }, context) => {
      const [leader, writer] = await members(backend, context, 2);
      const load = await leader.lead(call);
      await invalidate(writer);
      await server.cli('FLUSHALL');
      await load.end('old');
      expect(await writer.read('new', call)).toBe('new');
    },
  );
});
