import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { startPostgres } from './postgres.ts';

async function accepts({ host, port }) {
  const socket = connect({ host, port });
  const accepted = await once(socket, 'connect').then(Boolean, () => false);
  socket.destroy();
  return accepted;
}

it('starts Postgres, stops it, and starts it again on the same port', { timeout: 120_000 }, async () => {
  const server = await startPostgres();
  onTestFinished(() => server.dispose());
  const { connection } = server;
  expect(await accepts(connection)).toBe(true);
  await server.stop();
  expect(await accepts(connection)).toBe(false);
  await server.start();
  expect(await accepts(connection)).toBe(true);
});
