// Prints what a memory cache keeps alive in the case that is named. It needs `--expose-gc`.

import { eventually } from '@onefold/test-servers/eventually';
import { collectGarbage, Requests } from '@onefold/test-servers/requests';
import { collapser, memoryCache, wrap } from '../../../src/index.ts';

const HOUR = 3_600_000;
const held = [];

async function bytesUsed() {
  await collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function growth(build) {
  const before = await bytesUsed();
  held.push(await build());
  return (await bytesUsed()) - before;
}

/** As it would come from a socket: flat, and shared with no other. */
const textOf = (length, filler) => Buffer.alloc(length * Buffer.byteLength(filler), filler).toString();

class Row {
  constructor(index) {
    Object.defineProperty(this, 'hidden', { value: textOf(2000, `${index % 10}`) });
  }
}

const SHAPES = {
  integers: (index) => [index, `k${index}`],
  'long keys': (index) => [1, textOf(1000, 'k') + index],
  tags: (index) => [1, { operationKey: `k${index}`, tags: ['a', 'b', 'c'].map((tag) => tag + index) }],
  'two-byte text': (index) => [textOf(2000, '語'), `k${index}`],
  'field names': (index) => [
    Object.fromEntries(Array.from({ length: 20 }, (_, field) => [`${textOf(100, 'f')}${index}.${field}`, 1])),
    `k${index}`,
  ],
  rows: (index) => [
    JSON.parse(
      JSON.stringify(
        Array.from({ length: 50 }, (_, id) => ({ id, name: `name of ${index}.${id}`, score: 0.5 })),
      ),
    ),
    `k${index}`,
  ],
  errors: (index) => [new Error(textOf(2000, 'e'), { cause: textOf(4000, 'c') }), `k${index}`],
  instances: (index) => [new Row(index), `k${index}`],
  maps: (index) => [new Map(Array.from({ length: 50 }, (_, id) => [id, new Date(id)])), `k${index}`],
  views: (index) => [new Uint8Array(50_000).subarray(0, 1), `k${index}`],
};

const cases = {
  async requests() {
    const requests = new Requests();
    const bus = {
      publish: async () => {},
      subscribe(subscriber) {
        // Stands for a connection, which lives in the context that opened it.
        held.push(setInterval(() => subscriber, HOUR).unref());
        setImmediate(() => subscriber.onConnect());
        return { dispose() {} };
      },
    };
    await requests.run('create', async () => {
      held.push(wrap(memoryCache({ ttl: HOUR, bus }), collapser()));
      await held.at(-1).execute(() => 1, 'first');
    });
    const policy = held.at(-1);
    await requests.run('miss', () => policy.execute(() => 1, 'k'));
    await requests.run('hit', () => policy.execute(() => 2, 'k'));
    await requests.run('tagged', () => policy.execute(() => 1, { operationKey: 't', tags: ['tag'] }));
    await requests.run('control', () => held.push(Promise.resolve()));
    return { kept: await requests.kept(), value: await policy.execute(() => 3, 'k') };
  },

  slices: () =>
    growth(async () => {
      const cache = memoryCache({ ttl: HOUR });
      for (let index = 100; index < 200; index++) {
        const body = textOf(200_000, `${index}`);
        await cache.execute(() => 1, body.slice(0, 30));
        await cache.execute(() => 1, {
          operationKey: `user:${body.slice(0, 30)}`,
          tags: [body.slice(0, 40)],
        });
      }
      return cache;
    }),

  empty: () =>
    growth(() => [Infinity, Number.MAX_SAFE_INTEGER, 10_000_000].map((max) => memoryCache({ ttl: 1, max }))),

  /** The memory that a full cache takes, as a share of its `maxSize`. */
  async full() {
    const maxSize = 8_000_000;
    const shares = {};
    for (const [name, make] of Object.entries(SHAPES)) {
      const bytes = await growth(async () => {
        const cache = memoryCache({ ttl: HOUR, max: Infinity, maxSize });
        const count =
          name === 'integers' ? 60_000 : name === 'tags' ? 20_000 : name === 'views' ? 1000 : 8000;
        for (let index = 0; index < count; index++) {
          const [value, key] = make(index);
          await cache.execute(() => value, key);
          await cache.execute(() => value, key);
        }
        return cache;
      });
      shares[name] = bytes / maxSize;
    }
    return shares;
  },

  async expired() {
    const cache = memoryCache({ ttl: (value) => value.ttl });
    const values = [];
    const load = (ttl) => values[values.push(new WeakRef({ ttl })) - 1].deref();
    await cache.execute(() => load(HOUR), 'lasting');
    for (let index = 0; index < 5000; index++) await cache.execute(() => load(500), `k${index}`);
    held.push(cache);
    return eventually(async () => {
      await collectGarbage();
      const left = values.flatMap((value) => value.deref() ?? []);
      if (left.length > 1) throw new Error(`${left.length} values are left`);
      return left;
    });
  },

  async abandoned() {
    const fill = async () => new WeakRef(await memoryCache({ ttl: HOUR }).execute(() => ({}), 'k'));
    const value = await fill();
    await collectGarbage();
    return { collected: value.deref() === undefined };
  },
};

console.log(JSON.stringify(await cases[process.argv[2]]()));
