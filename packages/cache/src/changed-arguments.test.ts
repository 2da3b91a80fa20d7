import { describe, expect, it } from 'vitest';
import { withPolicy } from '../../../src/index.ts';
import { advance, gate, settle, useFakeTime } from '../../core/test/gates.ts';
import { EVERY_ORDER, pipeline } from '../test/stores.ts';

useFakeTime();

const messages = (troubles) => troubles.map(({ error }) => error.message);

describe.each([
  ['the default key', undefined],
  ["the user's key", ({ page }) => `p${page}`],
])('with %s', (_name, key) => {
  it.each(['D', 'CD', 'DC', 'MD', 'MCD'])(
    '%s stores nothing for an argument that changed before its load began',
    async (order) => {
      const { policy, troubles } = pipeline(order);
      const find = withPolicy(policy, ({ page }) => page, { name: 'page', key });
      const query = { page: 1 };
      const call = find(query);
      query.page = 2;
      await call;
      expect(await find({ page: 1 })).toBe(1);
      expect(messages(troubles)).toEqual([expect.stringContaining('pass a copy')]);
    },
  );

  it.each(EVERY_ORDER)(
    '%s neither stores nor shares what was read from an argument that changed during the load',
    async (order) => {
      const { policy } = pipeline(order);
      const connection = gate();
      const find = withPolicy(policy, (query) => connection.promise.then(() => query.page), {
        name: 'page',
        key,
      });
      const query = { page: 1 };
      const first = find(query);
      await settle();
      const second = find({ page: 1 });
      await settle();
      query.page = 2;
      connection.resolve();
      expect([await first, await second, await find({ page: 1 })]).toEqual([2, 1, 1]);
    },
  );
});

it('stores nothing for a key that was read from a `this` that has changed', async () => {
  function key(id) {
    return `${this.tenant}/${id}`;
  }
  function tenantOf() {
    return this.tenant;
  }
  const rows = { tenant: 'a', find: withPolicy(pipeline('D').policy, tenantOf, { name: 'row', key }) };
  const call = rows.find(1);
  rows.tenant = 'b';
  await call;
  rows.tenant = 'a';
  expect(await rows.find(1)).toBe('a');
});

it('a background refresh stores nothing for an argument that changed after its call', async () => {
  const { policy } = pipeline('CD', { both: { staleWhileRevalidate: 60_000 } });
  const find = withPolicy(policy, ({ page }) => page, { name: 'page' });
  const query = { page: 1 };
  await find(query);
  await advance(1000);
  const call = find(query);
  query.page = 2;
  await call;
  await settle();
  expect(await find({ page: 1 })).toBe(1);
});

it('a function that changes its own argument is cached, on a retry too', async () => {
  const { policy, troubles } = pipeline('MCR', {
    others: { R: { execute: (run) => run().catch(() => run()) } },
  });
  let runs = 0;
  const load = async (options) => {
    options.limit ??= 10;
    if (++runs === 1) throw new Error('down');
    return runs;
  };
  const find = withPolicy(policy, load, { name: 'page' });
  expect([await find({}), await find({}), troubles]).toEqual([2, 2, []]);
});

it('says that a key has lost its object', async () => {
  const { policy, troubles } = pipeline('M');
  await withPolicy(policy, ({ id }) => id, { name: 'user', key: String })({ id: 1 });
  expect(messages(troubles)).toEqual([expect.stringContaining('[object Object]')]);
});
