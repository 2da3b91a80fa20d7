import { eventually } from '@onefold/test-servers/eventually';
import { withFleet } from '@onefold/test-servers/fleet';
import { assertAllGot } from '@onefold/test-servers/fleet-scenarios';
import { startProxy } from '@onefold/test-servers/proxy';
import { describe, expect, test } from 'vitest';
import { distributedCache, memoryCache, wrap } from '../../../src/index.ts';
import { connect } from '../test/clients.ts';
import { planFor } from '../test/fleet-plan.ts';
import { useServers } from '../test/servers.ts';
import { redisBus, redisStore } from './index.ts';

const nodesFor = useServers();

function sourceHolds(fleet, value) {
  fleet.onLoad = (load) => load.resolve(value);
}

function untilInMemory(fleet, context, value) {
  return eventually(async () => {
    const { sources, values } = await fleet.call(context);
    expect({ sources, values }).toEqual({ sources: { memory: fleet.members.length }, values: [value] });
  });
}

const ways = {
  invalidate: (member, context) => member.invalidate(context),
  invalidateTag: (member, context) => member.invalidateTag(context.tags[0]),
};

describe.concurrent.for([
  ['redisStore', { library: 'ioredis', store: 'redis' }],
  ['@keyv/redis', { library: 'redis', store: 'keyv' }],
  ['a cluster', { library: 'redis', cluster: true, store: 'redis' }],
])('with memory over %s', ([name, config]) => {
  const run = (scenario) =>
    withFleet(planFor(nodesFor(config), { ...config, size: 3, memory: true }), scenario);

  test.for(Object.keys(ways))(
    '%s reaches both layers of every process, and wins over a running load',
    (way) =>
      run(async (fleet) => {
        const [first, second, third] = fleet.members;
        const contextFor = (id) => ({
          operationKey: `${name}/${way}/${id}`,
          tags: [`${name}/${way}/tag ${id}`],
        });
        const [stored, bystander, running] = ['stored', 'bystander', 'running'].map(contextFor);

        sourceHolds(fleet, 'old');
        await untilInMemory(fleet, stored, 'old');
        await untilInMemory(fleet, bystander, 'old');
        sourceHolds(fleet, 'new');
        await ways[way](first, stored);
        assertAllGot(await first.call(stored), 1, 'new');
        await untilInMemory(fleet, stored, 'new');
        expect(await fleet.call(bystander)).toMatchObject({ values: ['old'], sources: { memory: 3 } });
        expect(fleet.loads).toHaveLength(3);

        fleet.onLoad = undefined;
        const leading = second.call(running);
        const load = await eventually(() => fleet.loads[3] ?? expect.unreachable());
        const following = third.call(running);
        await fleet.untilFollowing([third]);
        sourceHolds(fleet, 'new');
        await ways[way](first, running);
        load.resolve('old');
        assertAllGot(await leading, 1, 'old');
        expect(await following).toMatchObject({ answered: 1 });
        assertAllGot(await fleet.call(running), 3, 'new');
        await untilInMemory(fleet, running, 'new');
      }),
  );
});

test.concurrent.for([
  ['ioredis', 'cut'],
  ['ioredis', 'silence'],
  ['redis', 'cut'],
  ['redis', 'silence'],
])('with %s, memory that may have missed a message (%s) is not served', async ([library, fault], context) => {
  const nodes = nodesFor({});
  const proxy = await startProxy(nodes[0].port);
  context.onTestFinished(() => proxy.close());
  const { client, close } = await connect({ library }, nodes[0].port);
  context.onTestFinished(close);
  const plan = planFor(nodes, {
    size: 1,
    orphans: true,
    library,
    port: proxy.port,
    store: 'redis',
    memory: true,
    storeTimeout: 1000,
  });
  const { prefix } = plan.config;
  const bus = redisBus(client, { prefix });
  const memory = memoryCache({ ttl: 1000, bus });
  context.onTestFinished(() => {
    memory.dispose();
    return bus.close();
  });
  const outsider = wrap(memory, distributedCache({ store: redisStore(client, { prefix }), ttl: 1000 }));

  await withFleet(plan, async (fleet) => {
    const [member] = fleet.members;
    sourceHolds(fleet, 'old');
    await untilInMemory(fleet, 'asked during', 'old');
    await untilInMemory(fleet, 'asked after', 'old');

    member.troubles.length = 0;
    proxy[fault]();
    sourceHolds(fleet, 'new');
    await outsider.invalidate('asked during');
    await outsider.invalidate('asked after');
    await eventually(() => expect(member.troubles.map(({ kind }) => kind)).toContain('bus'));
    assertAllGot(await member.call('asked during'), 1, 'new');

    proxy.restore();
    await untilInMemory(fleet, 'asked during', 'new');
    assertAllGot(await member.call('asked after'), 1, 'new');
  });
});
