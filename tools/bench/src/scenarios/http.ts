import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Child } from '../child.ts';
import type { Load } from '../library.ts';
import { type Metric, type Scenario, setupOf } from '../scenario.ts';
import { ratioTo } from '../targets.ts';
import { Upstream, WrongResultError } from '../workload.ts';
import type { Traffic } from './http-client.ts';
import { makeRecord } from './redis-hit.ts';

/** The shortest that async-cache-dedupe takes. */
const SHORT_TTL = 1_000;
const QUERY_TIME = 20;
const POOL_SIZE = 10;

const requestRate: Metric = { name: 'requests', unit: '/s' };
const p99: Metric = { name: 'p99', unit: 'ms' };
const p999: Metric = { name: 'p99.9', unit: 'ms' };
const loadCount: Metric = { name: 'loads', unit: 'loads' };

/** Queries take turns on a pool of connections, so a stampede makes a queue. */
function database(): Load {
  const pool = Array.from({ length: POOL_SIZE }, () => Promise.resolve());
  let queries = 0;
  return async (key) => {
    const connection = queries++ % POOL_SIZE;
    pool[connection] = (pool[connection] as Promise<void>).then(() => sleep(QUERY_TIME));
    await pool[connection];
    return makeRecord(key);
  };
}

export const http: Scenario = {
  name: 'http',
  title: 'HTTP service, with a stampede at each expiry',
  metrics: [requestRate, p99, p999, loadCount],
  charted: [requestRate],
  contenders: ['onefold', 'async-cache-dedupe', 'lru-cache', 'cache-manager', 'bentocache', 'bare'],
  rounds: 3,
  async measure(contender, { duration }) {
    const upstream = new Upstream(database());
    const get = setupOf(contender, 'evicting')(upstream.load, SHORT_TTL);
    const server = createServer(async (request, response) => {
      const value = await get(request.url?.slice(1) ?? '').catch(String);
      response.setHeader('content-type', 'application/json').end(`${JSON.stringify(value)}\n`);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address() as AddressInfo;
    const clients = new Child(new URL('./http-client.ts', import.meta.url), [`${port}`]);
    try {
      await clients.next();
      await clients.ask({ duration: 2.5 * duration });
      upstream.takeLoads();
      // By default this is two lifetimes of an entry.
      const traffic = await clients.ask<Traffic>({ duration: 10 * duration });
      if (traffic.wrong !== undefined) throw new WrongResultError(traffic.wrong);
      return {
        [requestRate.name]: traffic.perSecond,
        [p99.name]: traffic.p99,
        [p999.name]: traffic.p999,
        [loadCount.name]: upstream.takeLoads(),
      };
    } finally {
      await clients.stop();
      server.close();
    }
  },
  judge: (rows) => ratioTo('fastest peer', rows, requestRate, 1),
};
