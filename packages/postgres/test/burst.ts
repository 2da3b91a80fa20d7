// One process of a burst of cold keys. Its loads end when the parent says so.
import { once } from 'node:events';
import pg from 'pg';
import { collapser } from '../../../src/index.ts';
import { postgresLock } from '../src/index.ts';
import { recordingClient } from './recording-client.ts';

const { connection, keys, options } = JSON.parse(process.argv[2]);
const tell = (message) => {
  process.send(message);
  return once(process, 'message');
};
const { Client, sent } = recordingClient();
const lock = postgresLock(new pg.Pool({ ...connection, Client }), options);
const policy = collapser({ lockProvider: lock });
const troubles = new Set();
policy.onError(({ error }) => troubles.add(error.cause?.message ?? error.message));

// A key is placed once this process loads it or follows the process that does.
const placed = new Set();
const allPlaced = Promise.withResolvers();
const place = (key) => placed.add(key).size === keys.length && allPlaced.resolve();
const gate = allPlaced.promise.then(() => tell('placed'));
const { watch } = lock.relay;
lock.relay.watch = (key, wake) => {
  place(key);
  return watch(key, wake);
};

let loads = 0;
const load = async ({ operationKey }) => {
  loads++;
  place(operationKey);
  await gate;
  return `value of ${operationKey}`;
};

await tell('ready');
const values = await Promise.all(keys.map((key) => policy.execute(load, key)));
await lock.close();
const wrong = values.filter((value, index) => value !== `value of ${keys[index]}`);
process.send({ loads, wrong, troubles: [...troubles], statements: sent.length }, () => process.disconnect());
