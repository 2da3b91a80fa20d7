import { stringify } from 'devalue';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { MAX_LENGTH } from './limits.ts';
import { defaultSerializer, serializeChecked } from './serializer.ts';

const serialize = (value) => serializeChecked(defaultSerializer, value);

it('writes what devalue writes', async () => {
  const anything = fc.anything({
    key: fc.string({ unit: 'binary' }).filter((key) => key !== '__proto__'),
    values: [
      fc.constantFrom(
        null,
        undefined,
        true,
        -0,
        '<\u2028\u2029"\\\n\0',
        '\ud800',
        '😀',
        /<\//u,
        new URL('http://localhost/'),
      ),
      fc.double(),
      fc.nat(3),
      fc.string({ unit: 'binary' }),
      fc.sparseArray(fc.nat(3), { maxLength: 14 }),
    ],
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
    withSparseArray: true,
  });
  await fc.assert(
    fc.property(anything, anything, (one, other) => {
      const value = [one, other, one, undefined];
      expect(serialize(value)).toBe(`~${stringify(value)}`);
    }),
    { seed: 5, numRuns: 1000 },
  );
});

it('writes what devalue writes for long and nested lists', () => {
  const list = (length, item) => Array.from({ length }, (_, index) => item(index));
  const value = list(1500, (id) => ({
    id,
    at: new Date(id),
    parts: new Set(list(id % 500 ? 1 : 3000, (n) => `${id}.${n}`)),
  }));
  expect(serialize(value) === `~${stringify(value)}`).toBe(true);
});

it.each([
  [Buffer.from('hi'), '~[["Buffer",1],["ArrayBuffer","aGk="]]'],
  [new Uint8Array([1, 2]).subarray(1), '~[["Slice",1],["Uint8Array",2],["ArrayBuffer","Ag=="]]'],
  [new DataView(new ArrayBuffer(2), 1), '~[["Slice",1],["DataView",2],["ArrayBuffer","AA=="]]'],
  [new Date(Number.NaN), '~[["Date",""]]'],
  [undefined, '~-1'],
])('writes and reads %o as format 1 has it', (value, text) => {
  expect(serialize(value)).toBe(text);
  expect(defaultSerializer.deserialize(text)).toStrictEqual(value);
});

it.each([
  ['JSON', (padding) => [{ 'a"': ['\0\n\ud800😀', 1.25, true, null, [], {}] }, padding]],
  ['the rich form', (padding) => [{ 'a<': new Map([['\0', [1.25, {}, Buffer.from('a')]]]) }, padding]],
])('takes %s up to the last character of the limit', { timeout: 60_000 }, (_, around) => {
  const tail = '\0"<😀';
  const room = MAX_LENGTH - serialize(around(tail)).length;
  const text = serialize(around('x'.repeat(room) + tail));
  expect([text.length, text[0]]).toEqual([MAX_LENGTH, serialize(around(tail))[0]]);
  expect(() => serialize(around('x'.repeat(room + 1) + tail))).toThrow('at most');
});

it('counts a surrogate pair as two characters, wherever it lies', { timeout: 60_000 }, () => {
  const text = `x${'😀'.repeat(MAX_LENGTH / 2 - 2)}x`;
  expect(serialize(text).length).toBe(MAX_LENGTH);
});

it('counts a repeated string once, as it is written once', () => {
  expect(serialize([Array(100).fill('x'.repeat(1e6)), new Date(0)]).length).toBeLessThan(1.1e6);
});
