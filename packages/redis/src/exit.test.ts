import { eventually } from '@onefold/test-servers/eventually';
import { withFleet } from '@onefold/test-servers/fleet';
import { startProxy } from '@onefold/test-servers/proxy';
import { expect, test } from 'vitest';
import { LIBRARIES } from '../test/clients.ts';
import { planFor } from '../test/fleet-plan.ts';
import { ownRedis } from '../test/servers.ts';

test.concurrent.for(LIBRARIES.flatMap((library) => ['cut', 'silence'].map((fault) => [library, fault])))(
  'with %s, a bus that is reconnecting (%s) lets the process exit',
  async ([library, fault], { onTestFinished }) => {
    const server = await ownRedis(onTestFinished);
    const proxy = await startProxy(server.port);
    onTestFinished(() => proxy.close());
    await withFleet(
      planFor([server], { size: 1, library, port: proxy.port, memory: true }),
      async (fleet) => {
        await eventually(async () => expect(await server.cli('PUBSUB', 'CHANNELS')).toContain('bus'));
        proxy[fault]();
        await eventually(() => expect(fleet.members[0].troubles).toMatchObject([{ kind: 'bus' }]));
      },
    );
  },
);
