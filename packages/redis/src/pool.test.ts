import { describe, expect, test } from 'vitest';
import { collapser, distributedCache, wrap } from '../../../src/index.ts';
import { times, troublesOf } from '../../core/test/gates.ts';
import { clientFor, MINUTE } from '../test/in-process.ts';
import { linesOf, ownRedis } from '../test/servers.ts';
import { redisLock, redisStore } from './index.ts';

describe.for(['redis', 'redis-5'])('with a pool of %s', (library) => {
  test('a burst of misses takes a few connections, and gives them back', async (context) => {
    const server = await ownRedis(context.onTestFinished);
    const pool = await clientFor(context, { library, pool: true }, server.port);
    const users = wrap(
      collapser({ lockProvider: redisLock(pool), lockTimeout: MINUTE }),
      distributedCache({ store: redisStore(pool), ttl: MINUTE, storeTimeout: MINUTE }),
    );
    const troubles = troublesOf(users);
    const getAll = (load) => Promise.all(times(500, (id) => users.execute(() => load(id), `${id}`)));
    await getAll((id) => id);
    expect(await getAll(() => 'loaded again')).toEqual(times(500, (id) => id));
    expect(pool.totalClients).toBeLessThan(20);
    expect(troubles).toEqual([]);
    expect(await linesOf([server], 'KEYS', '*staged*')).toEqual([]);
    await pool.close();
    await expect(redisStore(pool).get('1')).rejects.toThrow('closed');
  });
});
