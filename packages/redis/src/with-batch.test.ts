import { randomUUID } from 'node:crypto';
import { startProxy } from '@onefold/test-servers/proxy';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { withBatch } from '../../../src/index.ts';
import { batchScenarios } from '../../../tools/test-servers/scenarios/batches.ts';
import { loggedLoad, range } from '../../batch/test/batches.ts';
import { CLIENT_KINDS } from '../test/clients.ts';
import { clientFor } from '../test/in-process.ts';
import { pipelineOn } from '../test/pipeline.ts';
import { useServers } from '../test/servers.ts';
import { startWire } from '../test/wire.ts';

const nodesOf = useServers();
const wires = new Map();
beforeAll(async () => {
  for (const cluster of [false, true]) wires.set(cluster, await startWire(nodesOf({ cluster })));
});
afterAll(() => Promise.all([...wires.values()].map((wire) => wire.close())));

// The wire holds back each round trip's replies until the client has nothing more to send.
describe.for(CLIENT_KINDS.filter(({ pool }) => !pool))('$name', { timeout: 30_000 }, (kind) => {
  test.for([{ tags: undefined }, { tags: (id) => ['rows', `row:${id}`] }])(
    '100 ids of which 60 are stored make one load of 40, in three round trips, with the tags $tags',
    async ({ tags }, context) => {
      const { port, roundTrips } = wires.get(kind.cluster);
      const { policy, troubles } = pipelineOn(
        context,
        await clientFor(context, kind, port),
        `${randomUUID()}:`,
      );
      const loadMany = loggedLoad();
      const find = withBatch(policy, loadMany, { name: 'row', tags });
      const ids = range(0, 100);
      await find.many(ids.filter((id) => id % 5 < 3));
      loadMany.batches.length = 0;

      const ask = async () => expect(await find.many(ids)).toEqual(ids.map((id) => `v${id}`));
      expect(await roundTrips(ask)).toHaveLength(3);
      expect(await roundTrips(ask)).toHaveLength(1);
      expect(loadMany.batches.map((batch) => batch.toSorted((a, b) => a - b))).toEqual([
        ids.filter((id) => id % 5 >= 3),
      ]);
      expect(troubles).toEqual([]);
    },
  );
});

test('a link that is slower than a batch is patient does not split it', {
  timeout: 30_000,
}, async (context) => {
  const link = await startProxy(nodesOf({})[0].port);
  const delivery = setInterval(() => [link.restore(), link.holdReplies()], 120);
  context.onTestFinished(() => {
    clearInterval(delivery);
    return link.close();
  });
  const { policy } = pipelineOn(context, await clientFor(context, CLIENT_KINDS[0], link.port), 'slow:');
  const loadMany = loggedLoad();
  const find = withBatch(policy, loadMany, { name: 'row' });
  await find.many(range(0, 60));
  await find.many(range(0, 100));
  await find.many(range(0, 350));
  expect(loadMany.batches).toEqual([range(0, 60), range(60, 100), range(100, 350)]);
});

describe.for([
  ['Redis as its cache', 'redis'],
  ['no cache', undefined],
])('a fleet with %s', { timeout: 120_000 }, ([, store]) => {
  batchScenarios(() => ({
    module: new URL('../test/member.ts', import.meta.url),
    config: { library: 'ioredis', port: nodesOf({})[0].port, prefix: `${randomUUID()}:`, store },
  }));
});
