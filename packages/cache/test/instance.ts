// A function instance. It begins a load that nobody waits for, and later says what the next request gets.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { collapser, distributedCache, memoryCache, wrap } from '../../../src/index.ts';

const [setUp, work, order] = process.argv.slice(2);
const data = new Map();
const store = {
  get: async (key) => data.get(key),
  set: async (key, value) => data.set(key, value),
  delete: async (key) => data.delete(key),
};

// The first value is stale at once, and too old to be served after a freeze.
const stale = { ttl: (value) => (value === 'first' ? 1 : 60_000), staleWhileRevalidate: 900 };
const finishing = () => collapser({ whenAbandoned: 'finish' });
const policy = {
  'memory refresh': () => wrap(memoryCache(stale), collapser()),
  'distributed refresh': () => wrap(collapser(), distributedCache({ store, ...stale })),
  'memory abandoned': () => wrap(finishing(), memoryCache(stale)),
  'distributed abandoned': () => wrap(finishing(), distributedCache({ store, ...stale })),
}[setUp]();
const troubles = [];
policy.onError(({ error }) => troubles.push(error.message));

let begin: () => void;
let finish: (value: string) => void;
const begun = new Promise<void>((resolve) => {
  begin = resolve;
});
const load = () => {
  begin();
  return new Promise((resolve) => {
    finish = resolve;
  });
};

const leaving = new AbortController();
if (setUp.endsWith('refresh')) await policy.execute(() => 'first', 'key').then(() => sleep(5));
policy.execute(load, { operationKey: 'key', signal: leaving.signal }).catch(() => {});
await begun;
leaving.abort();

if (work === 'slow') await sleep(1200);
if (work === 'computing') for (const end = Date.now() + 1200; Date.now() < end; );
process.send('loading');
await once(process, 'message');

if (order === 'reply first') {
  finish('background');
  await sleep(10);
}
const next = policy.execute(() => 'next', 'key');
if (order !== 'reply first') setTimeout(finish, 10, 'background');
const value = await next;
await sleep(20);
process.send({ values: [value, await policy.execute(() => 'last', 'key')], troubles });
