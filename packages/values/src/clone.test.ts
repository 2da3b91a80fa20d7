import { expect, it, onTestFinished, vi } from 'vitest';
import { collapser } from '../../policies/src/collapser.ts';
import { cloner } from './clone.ts';
import { createSerializer } from './serializer.ts';

class Id {
  hex = 'ab';
}

function lossesOf(...values) {
  const losses = [];
  const clone = cloner(true, { report: (_kind, _key, loss) => losses.push(loss) });
  for (const value of values) clone(value);
  return losses;
}

it('copies with a serializer', async () => {
  const value = { id: new Id(), bytes: Buffer.from('a') };
  const copy = await collapser({ clone: createSerializer({ classes: { Id } }) }).execute(() => value, 'k');
  expect(copy).toStrictEqual(value);
  expect(copy.id).not.toBe(value.id);
});

it('copies with JSON', async () => {
  expect(await collapser({ clone: JSON }).execute(() => undefined, 'k')).toBeUndefined();
  expect(await collapser({ clone: JSON }).execute(() => [new Id(), Number.NaN], 'k')).toStrictEqual([
    { hex: 'ab' },
    null,
  ]);
});

it('rejects the caller if the serializer refuses', async () => {
  await expect(collapser({ clone: createSerializer() }).execute(() => new Id(), 'k')).rejects.toMatchObject({
    kind: 'Id',
    message: expect.stringContaining('"clone"'),
  });
});

it('with true, still flattens an instance, and warns', async () => {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emitWarning.mockRestore());
  expect(await collapser({ clone: true }).execute(() => ({ ids: [new Id()] }), 'k')).toStrictEqual({
    ids: [{ hex: 'ab' }],
  });
  expect(emitWarning.mock.calls).toEqual([
    [
      expect.stringMatching(
        /value\.ids\[0\] is an instance of Id.*"clone" to createSerializer\({ classes: { Id } }\)/,
      ),
      'OnefoldWarning',
    ],
  ]);
});

it('tells once of each class, wherever it is', () => {
  const user = Object.assign(new (class User {})(), { ids: new Map([[1, new Set([new Id()])]]) });
  const losses = lossesOf([user, user], new Id(), Buffer.from('a'), new (class Rows extends Array {})());
  expect(losses.map(({ kind }) => kind)).toEqual(['User', 'Id', 'Buffer', 'Rows']);
  expect(losses[1].message).toContain('value[0].ids[0][1][0] is');
});

it('says nothing of what survives', () => {
  const value = [
    new Date(0),
    new TypeError('e'),
    new Blob(['a']),
    new Uint8Array(1),
    Object.create(null),
    /a/,
  ];
  value.push(value);
  expect(lossesOf(value, 'text', undefined)).toEqual([]);
});
