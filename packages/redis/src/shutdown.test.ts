import { expect, test } from 'vitest';
import { REFRESHES, startServing } from '../../../tools/test-servers/scenarios/shutdown.ts';
import { assertNothingLeft, linesOf, ownRedis } from '../test/servers.ts';

test.concurrent.for(REFRESHES)(
  'on SIGTERM during a refresh that %s, the lease is released and the process exits',
  async (refresh, { onTestFinished }) => {
    const server = await ownRedis(onTestFinished);
    const program = new URL('../test/shuts-down.ts', import.meta.url);
    const service = await startServing(program, [server.url, refresh], onTestFinished);
    expect(await linesOf([server], 'KEYS', '*:lease')).toHaveLength(1);
    expect(await service.stop()).toBe(0);
    await assertNothingLeft([server]);
    const [entry] = await linesOf([server], 'KEYS', '*:entry');
    expect(await server.cli('GET', entry)).toContain(refresh === 'finishes' ? 'new' : 'old');
  },
);
