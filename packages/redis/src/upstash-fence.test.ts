import { randomUUID } from 'node:crypto';
import { killedLeader, stampede } from '@onefold/test-servers/fleet-scenarios';
import { afterAll, test } from 'vitest';
import { fenceScenarios } from '../../../tools/test-servers/scenarios/fence.ts';
import { planFor } from '../test/fleet-plan.ts';
import { bridgedRedis, tapCommands, upstashClient } from '../test/upstash.ts';
import { redisLock, redisStore } from './index.ts';

const { server, bridge } = await bridgedRedis();
afterAll(() => bridge.stop().then(() => server.stop()));

/** The scenarios watch an ioredis client's `sendCommand`, and send a command again with its `call`. */
function asIoredis(upstash) {
  const client = {
    sendCommand: ({ reply }) => reply,
    call: (...command) => upstash.client.request({ path: ['pipeline'], body: [command] }),
  };
  tapCommands(upstash, (command) => client.sendCommand(command));
  return client;
}

for (const setUp of [
  { name: 'Upstash, lock and store', lock: 'relay', cache: 'tickets' },
  { name: 'Upstash, no cache', lock: 'relay', cache: 'none', warns: true },
  { name: 'Upstash, no lock', lock: 'none', cache: 'tickets' },
]) {
  fenceScenarios({
    ...setUp,
    open() {
      const prefix = `${randomUUID()}:`;
      return async () => {
        const upstash = await upstashClient(bridge);
        const storeNamed = (name) =>
          redisStore(upstash, { prefix: name === 'main' ? prefix : `${prefix}${name}:` });
        return {
          client: asIoredis(upstash),
          lockProvider: setUp.lock === 'none' ? undefined : redisLock(upstash, { prefix }),
          storeNamed: setUp.cache === 'none' ? undefined : storeNamed,
        };
      };
    },
  });
}

test.for([stampede, killedLeader])('in real processes: $name', (scenario) =>
  scenario.run({
    ...planFor([server], { store: 'redis', port: bridge.port }),
    module: new URL('../test/upstash-member.ts', import.meta.url),
  }),
);
