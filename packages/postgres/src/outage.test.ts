import { eventually } from '@onefold/test-servers/eventually';
import { withFleet } from '@onefold/test-servers/fleet';
import { assertAllGot, leadAndFollow } from '@onefold/test-servers/fleet-scenarios';
import { type PostgresServer, startPostgres } from '@onefold/test-servers/postgres';
import { startProxy } from '@onefold/test-servers/proxy';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { backendOn } from '../test/backend.ts';
import { newDatabase } from '../test/database.ts';

const SIZE = 3;
const CALLERS = 50;

let server: PostgresServer;
beforeAll(async () => {
  server = await startPostgres();
});
afterAll(() => server?.dispose());

const outages = {
  crashes: { begin: () => server.stop('crash'), end: () => server.start() },
  'shuts down': { begin: () => server.stop('clean'), end: () => server.start() },
  'accepts connections and never answers': {
    begin: (proxy) => proxy.silence(),
    end: (proxy) => proxy.restore(),
  },
};

async function play(scenario) {
  await server.start();
  const database = await newDatabase(server.connection);
  const proxy = await startProxy(server.connection.port);
  onTestFinished(() => proxy.close());
  const connection = { ...database.connection, port: proxy.port };
  const plan = { ...backendOn(database, { connection, leaseTtl: 1500 }), size: SIZE };
  await withFleet(plan, (fleet) => scenario(fleet, proxy, database));
}

function expectOneLoadEachAtMost(loads) {
  expect(new Set(loads.map(({ member }) => member)).size).toBe(loads.length);
}

/** A member asks the lock again only when its breaker lets it, so it may take several rounds. */
async function expectCollapsingToResume(fleet) {
  let round = 0;
  await eventually(async () => {
    const loads = [];
    fleet.onLoad = (load) => loads.push(load);
    const calls = fleet.call(`round ${round++}`, CALLERS);
    const isBusy = (member) => member.following || loads.some((load) => load.member === member);
    await eventually(() => expect(loads.length > 0 && fleet.members.every(isBusy)).toBe(true));
    fleet.onLoad = (load) => {
      loads.push(load);
      load.resolve('after');
    };
    for (const load of loads) load.resolve('after');
    assertAllGot(await calls, SIZE * CALLERS, 'after');
    expect(loads).toHaveLength(1);
  });
}

describe.each(Object.keys(outages))('when Postgres %s', (name) => {
  const { begin, end } = outages[name];

  it('before a load, each process loads once, and collapsing resumes', () =>
    play(async (fleet, proxy) => {
      await begin(proxy);
      fleet.onLoad = (load) => load.resolve('alone');
      assertAllGot(await fleet.call('key', CALLERS), SIZE * CALLERS, 'alone');
      expect(fleet.loads).toHaveLength(SIZE);
      for (const { troubles } of fleet.members) expect(troubles[0].kind).toBe('lock');
      await end(proxy);
      await expectCollapsingToResume(fleet);
    }));

  it('during a load and its renewals, everyone is answered, and collapsing resumes', () =>
    play(async (fleet, proxy) => {
      const { load, leading, following } = await leadAndFollow(fleet, 'key', CALLERS);
      fleet.onLoad = (own) => own.resolve('alone');
      await begin(proxy);
      assertAllGot(await following, (SIZE - 1) * CALLERS, 'alone');
      await eventually(() => expect(load.member.troubles[0]?.kind).toBe('lock'));
      load.resolve('first');
      assertAllGot(await leading, CALLERS, 'first');
      expectOneLoadEachAtMost(fleet.loads);
      await end(proxy);
      await expectCollapsingToResume(fleet);
    }));
});

describe('a fleet', () => {
  it('answers a load that outlives a restart without the tables, and creates them again', () =>
    play(async (fleet, _proxy, database) => {
      const [leader] = fleet.members;
      const leading = leader.call('key', CALLERS);
      const load = await fleet.nextLoad();
      await server.stop('crash');
      await server.start();
      await database.query('DROP TABLE onefold_leases_v1, onefold_outcomes_v1');
      await eventually(() => expect(leader.troubles.map(({ kind }) => kind)).toContain('lease-lost'));
      load.resolve('first');
      assertAllGot(await leading, CALLERS, 'first');
      await expectCollapsingToResume(fleet);
    }));

  it('replaces connections that died without a word', () =>
    play(async (fleet, proxy) => {
      await expectCollapsingToResume(fleet);
      proxy.blackhole();
      await expectCollapsingToResume(fleet);
    }));
});
