import { once } from 'node:events';
import { createServer } from 'mysql2';
import { createConnection } from 'mysql2/promise';
import { expect, it, onTestFinished } from 'vitest';
import { hitOf } from '../test/documented.ts';

const [LONG, DATETIME, VARCHAR] = [3, 12, 253];
const columns = Object.entries({ id: LONG, joined: DATETIME, name: VARCHAR }).map(([name, columnType]) => ({
  catalog: 'def',
  schema: 'shop',
  table: 'users',
  orgTable: 'users',
  name,
  orgName: name,
  characterSet: 33,
  columnLength: 255,
  columnType,
  flags: 0,
  decimals: 0,
}));

/** A client of mysql2's own server, which answers a SELECT with one user and anything else with a count. */
async function connect() {
  const server = createServer((peer) => {
    // The server side takes a client's goodbye for a lost connection.
    peer.on('error', () => {});
    peer.serverHandshake({
      protocolVersion: 10,
      serverVersion: '8.0.0',
      connectionId: 1,
      statusFlags: 2,
      characterSet: 33,
      capabilityFlags: 0xf7df,
      authCallback(_, accept) {
        accept();
        // The server side does not start counting packets anew for a command.
        peer.sequenceId = 0;
      },
    });
    peer.on('query', (text) => {
      if (!text.startsWith('SELECT')) return peer.writeOk({ affectedRows: 2 });
      peer.writeColumns(columns);
      peer.writeTextRow(['7', '2024-02-29 01:02:03', 'Ada']);
      peer.writeEof();
    });
  });
  server.listen(0, '127.0.0.1');
  await once(server._server, 'listening');
  const client = await createConnection({
    host: '127.0.0.1',
    port: server._server.address().port,
    timezone: 'Z',
  });
  onTestFinished(async () => {
    client.destroy();
    await new Promise((resolve) => server.close(resolve));
  });
  return client;
}

const users = [{ id: 7, joined: new Date('2024-02-29T01:02:03Z'), name: 'Ada' }];
const WHOLE = 'mysql2 `[rows, fields]`, ResultSetHeader';

it('keeps rows', async () => {
  const [rows] = await (await connect()).query('SELECT * FROM users');
  expect(await hitOf('mysql2 rows', rows)).toStrictEqual(users);
});

it('keeps rows with their fields', async () => {
  const result = await (await connect()).query('SELECT * FROM users');
  const fields = columns.map(({ name, table, columnType }) => ({ name, table, type: columnType }));
  expect(await hitOf(WHOLE, result)).toStrictEqual([users, fields]);
});

it('keeps a header', async () => {
  const result = await (await connect()).query('DELETE FROM users');
  expect(await hitOf(WHOLE, result)).toStrictEqual([{ ...result[0], affectedRows: 2 }, undefined]);
});
