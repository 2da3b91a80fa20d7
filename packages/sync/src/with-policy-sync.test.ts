import { expect, it } from 'vitest';
import { collapser, memoryCache } from '../../../src/index.ts';
import { syncCollapser, withPolicySync, wrapSync } from './index.ts';

it.each([
  ['a wrap', () => wrapSync(memoryCache({ ttl: 60_000 }), syncCollapser())],
  ['a memory cache', () => memoryCache({ ttl: 60_000 })],
])('puts a function behind %s, with its name, tags and invalidate', (_, make) => {
  const policy = make();
  let loads = 0;
  const render = withPolicySync(
    policy,
    function page(id) {
      return `${id}#${++loads}`;
    },
    { name: 'page', tags: (id) => [id] },
  );
  const both = () => [render('a'), render('b')];
  expect([render.name, both(), both()]).toEqual(['page', ['a#1', 'b#2'], ['a#1', 'b#2']]);
  render.invalidate('a');
  expect(both()).toEqual(['a#3', 'b#2']);
  policy.invalidateTag('b');
  expect(both()).toEqual(['a#3', 'b#4']);
});

it('refuses an async policy', () => {
  expect(() => withPolicySync(collapser(), () => 1, { name: 'a' })).toThrow('async-only');
});
