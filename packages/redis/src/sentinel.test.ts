import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { eventually } from '@onefold/test-servers/eventually';
import { startRedisSentinel } from '@onefold/test-servers/redis-sentinel';
import { expect, test } from 'vitest';
import { collapser, distributedCache, memoryCache, wrap } from '../../../src/index.ts';
import { gatedLoad } from '../../core/test/gates.ts';
import { LIBRARIES } from '../test/clients.ts';
import { clientFor, listenTo, MINUTE } from '../test/in-process.ts';
import { linesOf } from '../test/servers.ts';
import { redisBus, redisLock, redisStore } from './index.ts';

/** As in docs/redis-failover.md. */
const FOLLOWS_FAILOVER = {
  failoverDetector: true,
  reconnectOnError: (error) => (error.message.startsWith('READONLY') ? 2 : false),
};

// Each server has a listener for the process's exit.
process.setMaxListeners(50);

async function serversFor({ onTestFinished }, downAfter?) {
  const servers = await startRedisSentinel(downAfter);
  onTestFinished(() => servers.stop());
  return servers;
}

async function memberOf(context, library, { name, sentinel }) {
  const options = library.startsWith('io') ? FOLLOWS_FAILOVER : {};
  const client = await clientFor(context, { library, sentinel: name }, sentinel.port, options);
  if (library === 'ioredis-5' || library === 'iovalkey') {
    const revive = () => client.connect().catch(() => {});
    client.on('end', revive);
    context.onTestFinished(() => void client.off('end', revive));
  }
  const [bus, lock] = [redisBus(client), redisLock(client)];
  context.onTestFinished(() => Promise.all([bus.close(), lock.close()]));
  const users = wrap(
    memoryCache({ ttl: MINUTE, bus }),
    collapser({ lockProvider: lock, lockTimeout: MINUTE }),
    distributedCache({ store: redisStore(client), ttl: 10 * MINUTE, storeTimeout: MINUTE }),
  );
  users.onError(() => {});
  const { heard } = listenTo(bus);
  await eventually(() => expect(heard).toContain('connect'));
  return { users, bus, heard, store: redisStore(client) };
}

/** The two share one load through `primary`, and one's invalidation reaches the other's memory. */
async function expectFleet([first, second], primary, key) {
  const load = gatedLoad();
  const leading = first.users.execute(load, key);
  await eventually(() => expect(load.runs).toHaveLength(1));
  const following = second.users.execute(load, key);
  await eventually(async () =>
    expect(await primary.cli('GET', `onefold:{v1:onefold:${key}}:lease`)).toMatch(/^\+/),
  );
  load.runs[0].resolve('old');
  expect(await Promise.all([leading, following])).toEqual(['old', 'old']);
  await eventually(async () => expect((await second.users.executeDetailed(load, key)).source).toBe('memory'));
  await first.users.invalidate(key);
  await eventually(async () => expect(await second.users.execute(() => 'new', key)).toBe('new'));
  expect(load.runs).toHaveLength(1);
}

async function expectOn(primary, members) {
  for (const [index, { store, bus }] of members.entries()) {
    await eventually(async () => {
      await store.set(`probe${index}`, `${primary.port}`, MINUTE);
      expect(await primary.cli('GET', `onefold:{v1:probe${index}}:entry`)).toBe(`${primary.port}`);
      await bus.publish('probe');
    }, MINUTE);
  }
  await eventually(async () => {
    expect(await linesOf([primary], 'PUBSUB', 'NUMSUB', 'onefold:v1:bus')).toContain(`${members.length}`);
    expect(members.map(({ heard }) => heard.findLast((event) => event.endsWith('connect')))).not.toContain(
      'disconnect',
    );
  });
}

test.concurrent.for(LIBRARIES)(
  'with %s, a fleet follows a planned failover by itself',
  async (library, context) => {
    const servers = await serversFor(context);
    const members = [await memberOf(context, library, servers), await memberOf(context, library, servers)];
    await expectFleet(members, servers.primary, 'before');
    await servers.replicated();
    // The sentinel can now neither demote the former primary nor drop its clients, so they have to leave of their own accord.
    await servers.primary.cli('ACL', 'SETUSER', 'default', '-slaveof', '-replicaof', '-client|kill');
    await servers.failOver();
    await expectOn(servers.replica, members);
    expect(await servers.primary.cli('ROLE')).toMatch(/^master/);
    expect(await members[0].users.executeDetailed(() => 'loaded', 'before')).toMatchObject({
      value: 'new',
      source: 'distributed',
    });
    await expectFleet(members, servers.replica, 'after');
  },
);

test.concurrent.for(LIBRARIES)(
  'with %s, a fleet recovers from the death of its primary',
  async (library, context) => {
    const servers = await serversFor(context, 3000);
    const members = [await memberOf(context, library, servers), await memberOf(context, library, servers)];
    await servers.primary.stop();
    await eventually(async () => expect(await servers.replica.cli('ROLE')).toMatch(/^master/), MINUTE);
    await expectOn(servers.replica, members);
    await expectFleet(members, servers.replica, 'after');
  },
);

test.concurrent.for(LIBRARIES)(
  'with %s, closing the client lets the process exit',
  async (library, context) => {
    const { name, sentinel } = await serversFor(context);
    const program = fileURLToPath(new URL('../test/quits.ts', import.meta.url));
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [program, library, name, `${sentinel.port}`],
      { timeout: MINUTE },
    );
    expect(stdout).toBe('closed\n');
  },
);
