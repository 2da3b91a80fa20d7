import { randomUUID } from 'node:crypto';
import { eventually } from '@onefold/test-servers/eventually';
import { sumTallies, withFleet } from '@onefold/test-servers/fleet';
import { assertAllGot, LONG_LEASE, leadAndFollow, SHORT_LEASE } from '@onefold/test-servers/fleet-scenarios';
import { startProxy } from '@onefold/test-servers/proxy';
import { describe, expect, test } from 'vitest';
import { planFor } from '../test/fleet-plan.ts';
import { ownRedis } from '../test/servers.ts';

const SIZE = 2;
const CALLERS = 100;

const faults = [
  { name: 'is stopped', begin: ({ server }) => server.stop(), end: ({ server }) => server.start() },
  { name: 'restarts empty', begin: ({ server }) => server.restartEmpty(), end: () => {} },
  { name: 'never answers', begin: ({ proxy }) => proxy.silence(), end: ({ proxy }) => proxy.restore() },
];

function answerLoads(fleet) {
  fleet.onLoad = (load) => load.resolve('value');
}

const moments = [
  {
    name: 'before a load',
    memory: true,
    leaseTtl: LONG_LEASE,
    async play(fleet, beginFault) {
      answerLoads(fleet);
      await beginFault();
      return fleet.call('user', CALLERS);
    },
  },
  {
    name: 'during a load',
    memory: true,
    leaseTtl: LONG_LEASE,
    async play(fleet, beginFault) {
      const { load, leading, following } = await leadAndFollow(fleet, 'user', CALLERS);
      answerLoads(fleet);
      await beginFault();
      load.resolve('value');
      return sumTallies(await Promise.all([leading, following]));
    },
  },
  {
    name: 'during a renewal',
    // Losing the bus would make the leader give up its lease instead of renewing it.
    memory: false,
    leaseTtl: SHORT_LEASE,
    async play(fleet, beginFault) {
      const { load, leading, following } = await leadAndFollow(fleet, 'user', CALLERS);
      answerLoads(fleet);
      await beginFault();
      await eventually(() =>
        expect(load.member.troubles.map(({ kind }) => kind).join()).toMatch(/lock|lease-lost/),
      );
      load.resolve('value');
      return sumTallies(await Promise.all([leading, following]));
    },
  },
];

/** Asks for a new key, holds the loads until every member leads or follows, and counts them. */
async function loadsForColdKey(fleet) {
  const loads = [];
  fleet.onLoad = (load) => loads.push(load);
  const calls = fleet.call(randomUUID());
  const decided = (member) => member.following || loads.some((load) => load.member === member);
  await eventually(() => expect(fleet.members.every(decided)).toBe(true));
  for (const load of loads) load.resolve('value');
  fleet.onLoad = (load) => {
    loads.push(load);
    load.resolve('value');
  };
  assertAllGot(await calls, SIZE, 'value');
  return loads.length;
}

const cases = faults.flatMap((fault) => moments.map((moment) => ({ fault, moment })));

describe.concurrent.for(['ioredis', 'redis'])('with %s', (library) => {
  test.for(cases)(
    'when Redis $fault.name $moment.name, each process loads once at most, and collapsing resumes',
    async ({ fault, moment }, { onTestFinished }) => {
      const server = await ownRedis(onTestFinished);
      const proxy = await startProxy(server.port);
      onTestFinished(() => proxy.close());
      const plan = planFor([server], {
        size: SIZE,
        orphans: true,
        library,
        port: fault.name === 'never answers' ? proxy.port : server.port,
        store: 'redis',
        memory: moment.memory,
        storeTimeout: 1000,
        leaseTtl: moment.leaseTtl,
      });

      await withFleet(plan, async (fleet) => {
        const tally = await moment.play(fleet, () => fault.begin({ server, proxy }));
        assertAllGot(tally, SIZE * CALLERS, 'value');
        expect(new Set(fleet.loads.map((load) => load.member)).size).toBe(fleet.loads.length);

        await fault.end({ server, proxy });
        await eventually(async () => expect(await loadsForColdKey(fleet)).toBe(1));
      });
      await eventually(async () => expect(await server.cli('PUBSUB', 'CHANNELS')).toBe(''));
    },
  );
});
