// A real HTTP service in front of a slow upstream takes a stampede, without onefold and with it.
import { setTimeout as sleep } from 'node:timers/promises';
import { bulkhead } from 'cockatiel';
import { collapser, memoryCache, wrap } from 'onefold';
import { getText, serve } from './stampede/servers.ts';

const REQUESTS = 200;
const QUERY_TIME = 100;
const CONNECTIONS = 10;

// Like a database, the upstream works on a few queries at a time and queues the rest.
const connections = bulkhead(CONNECTIONS, Infinity);
let upstreamCalls = 0;
const upstream = await serve(async (_request, response) => {
  upstreamCalls++;
  await connections.execute(() => sleep(QUERY_TIME));
  response.end('the front page');
});

const pages = wrap(memoryCache({ ttl: 5_000 }), collapser());

const service = await serve(async (request, response) => {
  const page =
    request.url === '/with'
      ? await pages.execute(({ signal }) => getText(upstream.url, signal), 'front-page')
      : await getText(upstream.url);
  response.end(page);
});

async function stampede(path: string): Promise<Record<string, string>> {
  upstreamCalls = 0;
  const timeOne = async (): Promise<number> => {
    const start = performance.now();
    const page = await getText(service.url + path);
    if (page !== 'the front page') throw new Error(`Wrong answer: ${page}`);
    return performance.now() - start;
  };
  const latencies = (await Promise.all(Array.from({ length: REQUESTS }, timeOne))).sort((a, b) => a - b);
  return {
    'upstream calls': `${upstreamCalls}`,
    'median latency': `${latencies[REQUESTS / 2]?.toFixed()} ms`,
    'worst latency': `${latencies.at(-1)?.toFixed()} ms`,
  };
}

console.log(`${REQUESTS} requests at once; the upstream takes ${QUERY_TIME} ms, ${CONNECTIONS} at a time.\n`);
const without = await stampede('/without');
const withOnefold = await stampede('/with');

const printRow = (label: string, ...cells: (string | undefined)[]): void =>
  console.log(label.padEnd(16) + cells.map((cell) => cell?.padStart(18)).join(''));
printRow('', 'without onefold', 'with onefold');
for (const label of Object.keys(without)) printRow(label, without[label], withOnefold[label]);

service.close();
upstream.close();
