import { bulkhead, ConstantBackoff } from 'cockatiel';
import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { memoryLock } from '../../../src/index.ts';
import { advance, gate, settle, times, track, useFakeTime } from '../../core/test/gates.ts';
import { commands, KEYS, keysWith, parameters, tagging, take } from '../test/commands.ts';
import { mapStore, pipeline, testBus } from '../test/stores.ts';

useFakeTime();

const [TTL, WINDOW] = [100, 150];

const setups = fc.record({
  staleness: fc.constantFrom(
    {},
    { staleWhileRevalidate: WINDOW },
    { staleIfError: WINDOW },
    { staleIfError: WINDOW, softTimeout: 30 },
    { staleWhileRevalidate: WINDOW / 2, staleIfError: WINDOW, earlyRefresh: 0.5, jitter: 0.1 },
  ),
  whenAbandoned: fc.constantFrom('abort', 'finish'),
  slowStore: fc.boolean(),
  tickets: fc.boolean(),
  resultTags: fc.boolean(),
});

/**
 * Store operations land and answer in any order. The model is a source whose version rises with each
 * invalidation or refresh: a call must get a load of the version it was promised, and of an age its flag admits.
 */
async function explore(order, size, { staleness, whenAbandoned, slowStore, tickets, resultTags }, steps) {
  const { option, named } = tagging(resultTags);
  // Without tickets, another process's slow write has a stated window in which it can be read.
  const store = mapStore({ withTickets: tickets || (size > 1 && slowStore), withPrefixes: true });
  if (slowStore) store.hold('get', 'set', 'delete', 'take', 'redeem', 'deletePrefix');
  const [lockProvider, bus] = size > 1 ? [memoryLock(), testBus()] : [];
  const members = times(size, () =>
    pipeline(order, {
      store,
      both: { ttl: TTL, refreshBackoff: new ConstantBackoff(20), ...staleness, ...option },
      memory: { bus },
      distributed: { storeTimeout: 50_000 },
      collapse: { whenAbandoned, lockProvider },
      others: { A: bulkhead(4, 1000), B: bulkhead(2, 1000) },
    }),
  );
  const version = { a: 0, b: 0 };
  const promised = { a: 0, b: 0 };
  const [running, controllers, calls, invalidations, sets] = [[], [], [], [], []];

  const load = ({ operationKey: key }) => {
    const run = gate();
    const read = version[key];
    running.push({
      resolve: () => run.resolve({ key, read, endedAt: Date.now() }),
      reject: () => run.reject('failed'),
    });
    return run.promise;
  };
  /** Another process's `set` that is under way may land after this change, so it counts as the same version. */
  const raceWithSets = (index, key) => {
    for (const set of sets) {
      if (set.key === key && set.index !== index && set.change.status === 'pending') set.read = version[key];
    }
  };
  const invalidated = (index, keys, invalidate) => {
    const versions = keys.filter((key) => key in version).map((key) => [key, ++version[key]]);
    const promise = invalidate(members[index].policy).then(() => {
      for (const [key, number] of versions) promised[key] = Math.max(promised[key], number);
    });
    for (const [key] of versions) raceWithSets(index, key);
    invalidations.push(track(promise));
  };

  const actions = {
    call({ key, refresh, pick }) {
      const controller = new AbortController();
      controllers.push(controller);
      const context = {
        operationKey: key,
        refresh,
        tags: named(key),
        signal: pick % 3 ? controller.signal : undefined,
      };
      const floor = refresh ? ++version[key] : promised[key];
      const answer = members[pick % size].policy.executeDetailed(load, context);
      calls.push({ key, floor, startedAt: Date.now(), result: track(answer) });
      // A refresh that no other change overlaps replaces the value in its own process.
      if (!refresh || size > 1 || invalidations.some(({ status }) => status === 'pending')) return;
      track(answer.then(() => version[key] === floor && Object.assign(promised, { [key]: floor })));
    },
    abort: ({ pick }) => take(controllers, pick)?.abort('aborted'),
    forget: ({ key }) => size === 1 && members[0].C.forget(key),
    invalidate: ({ key, pick }) => invalidated(pick % size, [key], (policy) => policy.invalidate(key)),
    invalidateList: ({ keys, pick }) => invalidated(pick % size, keys, (policy) => policy.invalidate(keys)),
    invalidateTag: ({ tag, pick }) =>
      invalidated(pick % size, keysWith([tag]), (policy) => policy.invalidateTag(tag)),
    invalidateTagList: ({ tags, pick }) =>
      invalidated(pick % size, keysWith(tags), (policy) => policy.invalidateTag(tags)),
    clear: ({ pick }) => invalidated(pick % size, KEYS, (policy) => policy.clear()),
    set({ key, pick }) {
      const value = { key, set: sets.length, endedAt: Date.now() };
      invalidated(pick % size, [key], (policy) => policy.set({ operationKey: key, tags: named(key) }, value));
      sets.push({ key, index: pick % size, read: version[key], change: invalidations.at(-1) });
    },
    peek({ key, pick }) {
      const result = track(members[pick % size].policy.peek(key));
      calls.push({ key, floor: promised[key], startedAt: Date.now(), result, peeks: true });
    },
    resolve: ({ pick }) => take(running, pick)?.resolve(),
    reject: ({ pick }) => take(running, pick)?.reject(),
    time: ({ ms }) => advance(ms),
    store({ pick }) {
      const operation = take(store.held, pick);
      if (operation?.landed) operation.answer();
      else if (operation) store.held.push({ ...operation, landed: [operation.land()] });
    },
  };

  for (const step of steps) {
    await actions[step.type](step);
    await settle();
  }
  store.stopHolding();
  // Whatever was left in a layer shows in these calls, before time can expire it.
  while (store.held.length > 0) actions.store({ pick: store.held.length - 1 });
  await settle();
  for (const key of KEYS) times(size, (pick) => actions.call({ key, pick, refresh: false }));
  await settle();
  for (let round = 0; round < 200 && running.length + store.held.length + vi.getTimerCount() > 0; round++) {
    while (store.held.length > 0) actions.store({ pick: 0 });
    for (const run of running.splice(0)) run.resolve();
    await advance(round < 20 ? 20 : 5000);
  }

  expect(vi.getTimerCount()).toBe(0);
  expect(invalidations.filter(({ status }) => status !== 'resolved')).toEqual([]);
  for (const { key, floor, startedAt, result, peeks } of calls) {
    if (peeks && result.status === 'resolved' && result.value === undefined) continue;
    if (result.status !== 'resolved') {
      expect(['failed', 'aborted']).toContain(result.error?.message ?? result.error);
      continue;
    }
    const { value, stale } = result.value;
    expect(value.key).toBe(key);
    expect((sets[value.set] ?? value).read).toBeGreaterThanOrEqual(floor);
    if (stale) expect(staleness).not.toEqual({});
    // A slow store delays both the write and the answer, which hides a value's age.
    if (!slowStore) expect(startedAt - value.endedAt).toBeLessThan(stale ? TTL + WINDOW : TTL);
  }
}

it.each([
  ...['CD', 'MC', 'MCD', 'MDC', 'CMD', 'DCM', 'MACBD'].map((order) => [order, 1]),
  ...['MC', 'MCD', 'MDC'].map((order) => [order, 2]),
])(
  '%s in %i process(es) never serves an invalidated or overaged value, and leaves nothing',
  { timeout: 600_000 },
  (order, size) =>
    fc.assert(
      fc.asyncProperty(setups, commands(25), (setup, steps) => {
        vi.clearAllTimers();
        return explore(order, size, setup, steps);
      }),
      parameters(150),
    ),
);
