import { handleAll, retry } from 'cockatiel';
import { describe, expect, it, vi } from 'vitest';
import { gate, gatedLoad, settle, useFakeTime } from '../../core/test/gates.ts';
import { EVERY_ORDER, mapStore, pipeline } from '../test/stores.ts';

useFakeTime();

const byId = { tags: ({ id }) => [`user:${id}`] };
const [OLD, NEW] = [
  { id: 7, name: 'old' },
  { id: 7, name: 'new' },
];

const places = EVERY_ORDER.flatMap((order) =>
  ['memory', 'distributed']
    .filter((name) => order.includes(name[0].toUpperCase()))
    .map((name) => [name, order]),
);

describe.each(places)('tags on the %s cache of %s', (name, order) => {
  it.each([byId, { tags: ['user:7'] }])('hold for the whole wrap', async (options) => {
    const { policy } = pipeline(order, { [name]: options });
    await policy.execute(() => OLD, 'mail');
    expect(await policy.execute(() => NEW, 'mail')).toEqual(OLD);
    await policy.invalidateTag('user:7');
    expect(await policy.execute(() => NEW, 'mail')).toEqual(NEW);
  });

  it('keep a load from those who came after its tag was invalidated', async () => {
    const { policy } = pipeline(order, { [name]: byId });
    const load = gatedLoad();
    const first = policy.execute(load, 'mail');
    await settle();
    await policy.invalidateTag('user:7');
    const late = policy.execute(() => NEW, 'mail');
    await settle();
    await policy.invalidateTag('user:7');
    load.runs[0].resolve(OLD);
    expect([await first, await late, await policy.execute(() => NEW, 'mail')]).toEqual([OLD, NEW, NEW]);
  });
});

it.each([-3_600_000, 3_600_000])('an invalidation wins with a clock that is off by %i ms', async (offset) => {
  const store = mapStore();
  const [reader, writer] = [
    pipeline('CD', { store, both: { ...byId, ttl: 1e8 } }),
    pipeline('CD', { store }),
  ];
  const load = gatedLoad();
  const call = reader.policy.execute(load, 'mail');
  await settle();
  const now = Date.now();
  vi.setSystemTime(now + offset);
  await writer.policy.invalidateTag('user:7');
  vi.setSystemTime(now);
  load.runs[0].resolve(OLD);
  await call;
  expect(await reader.policy.execute(() => NEW, 'mail')).toEqual(NEW);
});

it.each([
  ['whose line another process overwrote', (writer) => writer.invalidateTag('user:7')],
  ['of the first release', (_writer, store) => store.set('onefold%tag:user:7', 'a'.repeat(32), 1000)],
])('an invalidation %s wins', async (_what, invalidate) => {
  const store = mapStore();
  const { policy } = pipeline('CD', { store, both: byId });
  const load = gatedLoad();
  const call = policy.execute(load, 'mail');
  await settle();
  const journal = store.data.get('onefold%journal');
  await invalidate(pipeline('D', { store }).policy, store);
  store.data.set('onefold%journal', journal);
  load.runs[0].resolve(OLD);
  await call;
  expect(await policy.execute(() => NEW, 'mail')).toEqual(NEW);
  expect(await policy.execute(() => OLD, 'mail')).toEqual(NEW);
});

it('a tags function that fails costs the entry, and not the call', async () => {
  const { policy, troubles } = pipeline('MCD', { distributed: { tags: () => [7] } });
  expect([await policy.execute(() => 1, 'k'), await policy.execute(() => 2, 'k')]).toEqual([1, 2]);
  expect(troubles[0]).toMatchObject({
    kind: 'not-storable',
    error: { message: expect.stringContaining('tag') },
  });
});

it('memory keeps a tagged result while the store is down', async () => {
  const down = () => Promise.reject(new Error('down'));
  const { policy } = pipeline('MCD', { store: { get: down, set: down, delete: down }, both: byId });
  await policy.execute(() => OLD, 'mail');
  expect(await policy.execute(() => NEW, 'mail')).toEqual(OLD);
});

describe.each(['MCD', 'MCDR', 'CD'])('tags that a load puts on its context, in %s', (order) => {
  it.each([
    ['assigned', (context) => Object.assign(context, { tags: ['late'] })],
    ['pushed', (context) => context.tags.push('late')],
  ])('work when %s, and the fix is named once', async (_how, tag) => {
    const { policy, troubles, D } = pipeline(order, { others: { R: retry(handleAll, { maxAttempts: 1 }) } });
    const read = (value) =>
      policy.execute((context) => tag(context) && value, { operationKey: 'k', tags: ['early'] });
    await read('old');
    await policy.invalidateTag('late');
    expect(await read('new')).toBe('new');
    expect((await D.peek('k'))?.value).toBe('new');
    await policy.invalidateTag('late');
    expect(await read('newer')).toBe('newer');
    expect(troubles.map(({ error }) => error.message)).toEqual([expect.stringContaining('"tags" option')]);
  });
});

it.each([
  ["its result's tag", byId, 'mail', (writer) => writer.invalidateTag('user:7')],
  ["its call's tag", {}, { operationKey: 'mail', tags: ['t'] }, (writer) => writer.invalidateTag('t')],
  ['its key', {}, 'mail', (writer) => writer.invalidate('mail')],
])(
  'a load of a collapser inside the store is closed by %s, from another process',
  async (_by, both, call, invalidate) => {
    const store = mapStore({ withTickets: true });
    const [{ policy }, writer] = [pipeline('DC', { store, both }), pipeline('DC', { store })];
    const load = gatedLoad();
    const first = policy.execute(load, call);
    await settle();
    await invalidate(writer.policy);
    const late = policy.execute(() => NEW, call);
    await settle();
    load.runs[0].resolve(OLD);
    expect([await first, await late]).toEqual([OLD, NEW]);
  },
);

it('a late caller loads again if the store cannot say whether a tag of the result was invalidated', async () => {
  const store = mapStore();
  const { policy } = pipeline('CD', { store, both: byId });
  const load = gatedLoad();
  const first = policy.execute(load, 'mail');
  await settle();
  await pipeline('D', { store }).policy.invalidateTag('user:7');
  const late = policy.execute(() => NEW, 'mail');
  await settle();
  const { get } = store;
  store.get = (key) => (key === 'onefold%journal' ? Promise.reject(new Error('down')) : get(key));
  load.runs[0].resolve(OLD);
  expect([await first, await late]).toEqual([OLD, NEW]);
});

describe('a flight whose value is held up on its way out', () => {
  it.each([
    ['a hit with tags', {}, (policy) => policy.set({ operationKey: 'mail', tags: ['user:7'] }, OLD)],
    ["a load with its result's tags", byId, () => {}],
  ])('is not shared after an invalidation of %s', async (_what, memory, prepare) => {
    const exit = gate();
    const P = { execute: (run) => Promise.resolve(run()).finally(() => exit.promise) };
    const { policy } = pipeline('CPM', { memory, others: { P } });
    await prepare(policy);
    const first = policy.execute(() => OLD, 'mail');
    await settle();
    await policy.invalidateTag('user:7');
    const late = policy.execute(() => NEW, 'mail');
    exit.resolve();
    expect([await first, await late]).toEqual([OLD, NEW]);
  });
});
