import { eventually } from '@onefold/test-servers/eventually';
import { type RedisCluster, startRedisCluster } from '@onefold/test-servers/redis';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { collapser, distributedCache, wrap } from '../../../src/index.ts';
import { gatedLoad, troublesOf } from '../../core/test/gates.ts';
import { LIBRARIES } from '../test/clients.ts';
import { clientFor, MINUTE } from '../test/in-process.ts';
import { linesOf } from '../test/servers.ts';
import { redisLock, redisStore } from './index.ts';

// Whatever waits for a timeout, a lease or the client's own retry outlasts the test.
const FOREVER = 60 * MINUTE;

let cluster: RedisCluster;
beforeAll(async () => {
  cluster = await startRedisCluster();
});
afterAll(() => cluster?.stop());

/** Begins to move the slot of the keys under `prefix`, and stays there until told to go on. */
async function beginMove(prefix) {
  const { nodes } = cluster;
  const slot = await nodes[0].cli('CLUSTER', 'KEYSLOT', prefix);
  const counts = await linesOf(nodes, 'CLUSTER', 'COUNTKEYSINSLOT', slot);
  const source = nodes[counts.findIndex((count) => count !== '0')];
  const target = nodes.find((node) => node !== source);
  const [sourceId, targetId] = await linesOf([source, target], 'CLUSTER', 'MYID');
  await target.cli('CLUSTER', 'SETSLOT', slot, 'IMPORTING', sourceId);
  await source.cli('CLUSTER', 'SETSLOT', slot, 'MIGRATING', targetId);
  const move = async (pattern) => {
    const keys = await linesOf([source], 'KEYS', prefix + pattern);
    if (keys.length > 0)
      await source.cli('MIGRATE', '127.0.0.1', `${target.port}`, '', '0', '20000', 'KEYS', ...keys);
    return keys.length;
  };
  const finish = async () => {
    await move('*');
    for (const node of new Set([target, source, ...nodes]))
      await node.cli('CLUSTER', 'SETSLOT', slot, 'NODE', targetId);
  };
  return { move, finish };
}

describe.for(LIBRARIES)('with %s, while a slot moves', { timeout: MINUTE }, (library) => {
  async function setUp(context, name) {
    const options = library.startsWith('io') ? { retryDelayOnTryAgain: FOREVER } : {};
    const client = await clientFor(context, { library, cluster: true }, cluster.nodes[0].port, options);
    const prefix = `{${library} ${name}}:`;
    const lock = redisLock(client, { prefix });
    context.onTestFinished(() => lock.close());
    const users = wrap(
      collapser({ lockProvider: lock, leaseTtl: FOREVER, lockTimeout: FOREVER }),
      distributedCache({ store: redisStore(client, { prefix }), ttl: FOREVER, storeTimeout: FOREVER }),
    );
    const get = (key, value) => users.execute(() => value, { operationKey: key, tags: [`${key}-tag`] });
    return { users, lock, prefix, get, troubles: troublesOf(users) };
  }

  test('hits are hits, invalidations get through, and misses load', async (context) => {
    const { users, prefix, get, troubles } = await setUp(context, 'calls');
    const keys = ['stays-1', 'stays-2', 'moves-1', 'moves-2'];
    const getAll = (value) => Promise.all(keys.map((key) => get(key, value)));
    // So that the tags have markers as well as generations.
    for (const key of keys) await users.invalidateTag(`${key}-tag`);
    await getAll('old');
    const { move, finish } = await beginMove(prefix);
    expect(await move('*moves*')).toBe(6);

    expect(await getAll('loaded')).toEqual(keys.map(() => 'old'));
    for (const side of ['stays', 'moves']) {
      await users.invalidate(`${side}-1`);
      await users.invalidateTag(`${side}-2-tag`);
    }
    expect(troubles).toEqual([]);
    expect(await getAll('during')).toEqual(keys.map(() => 'during'));

    await finish();
    await getAll('after');
    expect(await getAll('loaded')).toEqual(keys.map(() => 'after'));
  });

  test('a load that ends gives up its lease, and one that was invalidated is not stored later', async (context) => {
    const { users, lock, prefix } = await setUp(context, 'loads');
    const plain = collapser({ lockProvider: lock, leaseTtl: FOREVER, lockTimeout: FOREVER });
    plain.onError(() => {});
    const [ending, outdated, cacheless] = [gatedLoad(), gatedLoad(), gatedLoad()];
    const calls = [
      users.execute(ending, 'ending'),
      users.execute(outdated, 'outdated'),
      plain.execute(cacheless, 'plain'),
    ];
    await eventually(() => expect([ending, outdated, cacheless].flatMap(({ runs }) => runs)).toHaveLength(3));
    const { move, finish } = await beginMove(prefix);
    expect(await move('*:tickets')).toBe(2);

    // From a process of its own, so that only Redis can tell the load.
    await (await setUp(context, 'loads')).users.invalidate('outdated');
    for (const { runs } of [ending, cacheless]) runs[0].resolve('during');
    expect(await Promise.all([calls[0], calls[2]])).toEqual(['during', 'during']);
    await finish();
    outdated.runs[0].resolve('old');
    await calls[1];

    expect(await users.execute(() => 'new', 'outdated')).toBe('new');
    expect(await users.execute(() => 'new', 'ending')).toBe('new');
    expect(await plain.execute(() => 'new', 'plain')).toBe('new');
  });
});
