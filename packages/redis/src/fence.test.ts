import { Command } from 'ioredis';
import { describe, expect, test } from 'vitest';
import { fenceScenarios } from '../../../tools/test-servers/scenarios/fence.ts';
import { fleetOn, TARGETS } from '../../../tools/test-servers/scenarios/members.ts';
import { useBackends } from '../test/backends.ts';

const backends = useBackends();

for (const backend of backends) fenceScenarios(backend);

/** As after a reconnection: the server runs each command twice, and the client hears the second reply. */
function sendTwice(client) {
  const send = client.sendCommand;
  client.sendCommand = (command) => {
    send(new Command(command.name, command.args)).catch(() => {});
    return send(command);
  };
}

describe.for(backends)('$name, with every command sent twice', { timeout: 30_000 }, (backend) => {
  test.for(TARGETS)('shares, stores and invalidates by $by', async ({ call, invalidate }, context) => {
    const members = await (await fleetOn(backend, context)).joinMany(3);
    for (const { client } of members) sendTwice(client);
    const [leader, follower, writer] = members;
    const load = await leader.lead(call);
    const following = await follower.arrive('loaded again', call);
    await invalidate(writer);
    const late = leader.read('new', call);
    expect([await load.end('old'), await late]).toEqual(['old', 'new']);
    expect(await following.result).toBe(backend.lock === 'relay' ? 'old' : 'loaded again');
    // Without tickets, a write is taken back when the second release finds no lease.
    if (backend.cache === 'tickets') expect(await writer.read('loaded', call)).toBe('new');
    await invalidate(follower);
    expect(await leader.read('newer', call)).toBe('newer');
  });
});
