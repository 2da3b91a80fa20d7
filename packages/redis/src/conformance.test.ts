import { cacheStoreConformance, lockProviderConformance } from '@onefold/testing';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { CLIENT_KINDS, connect } from '../test/clients.ts';
import { assertNothingLeft, useServers } from '../test/servers.ts';
import { redisLock, redisStore } from './index.ts';

const nodesFor = useServers();
const kinds = [
  ...CLIENT_KINDS,
  {
    name: 'ioredis cluster that pipelines, prefixes keys and returns numbers as text',
    library: 'ioredis',
    cluster: true,
    options: { enableAutoPipelining: true, keyPrefix: 'app:', redisOptions: { stringNumbers: true } },
  },
  {
    name: 'redis that caches, prefixes keys and returns buffers',
    library: 'redis',
    options: {
      RESP: 3,
      keyPrefix: 'app:',
      clientSideCache: {},
      commandOptions: { typeMapping: { ['$'.charCodeAt(0)]: Buffer } },
    },
  },
];

describe.for(kinds)('$name', (kind) => {
  let connection: Awaited<ReturnType<typeof connect>>;
  beforeAll(async () => {
    connection = await connect(kind, nodesFor(kind)[0].port, kind.options);
  });
  afterAll(async () => {
    await connection.close();
    await assertNothingLeft(nodesFor(kind), { orphans: true });
  });

  const lockCases = lockProviderConformance(() => redisLock(connection.client), {
    dispose: (lock) => lock.close(),
  });
  for (const { name, run } of lockCases) test.concurrent(`redisLock ${name}`, run);
  for (const { name, run } of cacheStoreConformance(() => redisStore(connection.client))) {
    test.concurrent(`redisStore ${name}`, run);
  }
});
