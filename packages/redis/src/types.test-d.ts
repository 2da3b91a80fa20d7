import * as ioredis from 'ioredis';
import * as ioredis5 from 'ioredis-5';
import * as redis from 'redis';
import * as redis5 from 'redis-5';
import { collapser, distributedCache, memoryCache } from '../../../src/index.ts';
import { redisBus, redisLock, redisStore } from './index.ts';

collapser({ lockProvider: redisLock(new ioredis.Redis()) });
distributedCache({ store: redisStore(redis.createClient(), { prefix: 'app:' }), ttl: 1 });
memoryCache({ bus: redisBus(new ioredis.Cluster([])), ttl: 1 });
redisLock(redis.createCluster({ rootNodes: [] }));
redisLock(new ioredis5.Redis());
redisLock(new ioredis5.Cluster([]));
redisLock(redis5.createClient());
redisLock(redis5.createCluster({ rootNodes: [] }));

// @ts-expect-error A URL is not a client.
redisLock('redis://127.0.0.1');
// @ts-expect-error Nor is the promise of one.
redisLock(redis.createClient().connect());
