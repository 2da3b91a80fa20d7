// Options mean the same whether they are own fields, inherited ones or getters, and with or without a batch.
import { describe, expect, it, vi } from 'vitest';
import { collapser, FlightTimeoutError, memoryCache, withBatch, wrap } from '../../../src/index.ts';
import { advance, track, useFakeTime } from '../../core/test/gates.ts';

useFakeTime();

const rows = (ids) => new Map(ids.map((id) => [id, { id }]));
const getters = (options) =>
  Object.fromEntries(Object.keys(options).map((name) => [name, { get: () => options[name] }]));

describe.each([
  ['inherited', (options) => Object.create(options)],
  ['getters of a class', (options) => Object.create(Object.defineProperties({}, getters(options)))],
])('options that are %s', (_how, given) => {
  it("time a collapser's batch out", async () => {
    const find = withBatch(collapser(given({ timeout: 100 })), () => new Promise(() => {}), { name: 'rows' });
    const call = track(find(1));
    await advance(1000);
    expect(call.error).toBeInstanceOf(FlightTimeoutError);
  });

  it("give each of a batch's callers a copy", async () => {
    const find = withBatch(collapser(given({ clone: true })), rows, { name: 'rows' });
    const calls = Promise.all([find(1), find(1)]);
    await advance(10);
    const [first, second] = await calls;
    expect(first).toEqual(second);
    expect(first).not.toBe(second);
  });

  it('limit the size of a batch, and the life of its values', async () => {
    const load = vi.fn(rows);
    const policy = wrap(memoryCache(given({ ttl: 100 })), collapser());
    const find = withBatch(policy, load, given({ name: 'rows', maxSize: 1 }));
    for (const pause of [50, 100, 10]) await Promise.all([find(1), find(2), advance(pause)]);
    expect(load.mock.calls.map(([ids]) => ids)).toEqual([[1], [2], [1], [2]]);
  });
});
