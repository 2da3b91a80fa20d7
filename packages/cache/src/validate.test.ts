import * as valibot from 'valibot';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { collapser, memoryLock } from '../../../src/index.ts';
import { advance, gatedLoad, settle, troublesOf, useFakeTime } from '../../core/test/gates.ts';
import { mapStore, pipeline } from '../test/stores.ts';

useFakeTime();

const [BEFORE, AFTER] = [{ name: 'A B' }, { first: 'A', last: 'B' }];

it.each([
  ['zod', z.object({ first: z.string() })],
  ['zod, async', z.any().refine(async (value) => 'first' in value)],
  ['valibot', valibot.object({ first: valibot.string() })],
  ['a predicate', (value) => 'first' in value],
  ['a predicate that throws', (value) => value.first.length > 0],
])(
  'with %s, an old shape is a miss, never stale, and a hit is the value as it was loaded',
  async (_name, validate) => {
    const store = mapStore();
    const before = pipeline('CD', { store, both: { staleIfError: 60_000 } }).policy;
    const { policy, troubles } = pipeline('CD', { store, distributed: { validate, staleIfError: 60_000 } });
    await before.execute(() => BEFORE, 'k');
    expect(await policy.peek('k')).toBeUndefined();
    await expect(policy.execute(() => Promise.reject(new Error('down')), 'k')).rejects.toThrow('down');
    await policy.execute(() => AFTER, 'k');
    expect(await policy.executeDetailed(() => 0, 'k')).toMatchObject({ source: 'distributed', value: AFTER });
    expect(troubles[0]).toMatchObject({
      kind: 'corrupt-entry',
      error: { message: expect.stringContaining('"validate"') },
    });
    await before.invalidate('k');
    expect(await policy.peek('k')).toBeUndefined();
  },
);

it('a collapser with no cache checks what it gets from another process', async () => {
  const lockProvider = memoryLock();
  const follower = collapser({ lockProvider, validate: z.object({ first: z.string() }) });
  const troubles = troublesOf(follower);
  const load = gatedLoad();
  collapser({ lockProvider }).execute(load, 'k');
  await settle();
  const following = follower.execute(() => AFTER, 'k');
  await settle();
  load.runs[0].resolve(BEFORE);
  await advance(100);
  expect([await following, troubles[0].kind]).toEqual([AFTER, 'not-shareable']);
});

it.each([
  [
    'given to the collapser',
    { collapse: { lockProvider: memoryLock(), validate: z.object({ first: z.string() }) } },
  ],
  ['that returns a result object', { distributed: { validate: (value) => z.string().safeParse(value) } }],
])('a check %s is not off in silence', async (_what, options) => {
  const { policy, troubles } = pipeline('CD', options);
  await policy.set('k', BEFORE);
  expect([await policy.peek('k'), troubles[0].kind]).toEqual([undefined, 'corrupt-entry']);
});
