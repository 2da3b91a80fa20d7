import { runInNewContext } from 'node:vm';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defaultSerializer, serializeChecked, serializerOf } from './serializer.ts';
import { aSerializer } from './serializer-option.ts';

const serialize = (value) => serializeChecked(defaultSerializer, value);
const throughUtf8 = (value) => defaultSerializer.deserialize(Buffer.from(serialize(value)).toString());

it.each(
  [
    undefined,
    null,
    0,
    -0,
    '',
    '~',
    false,
    Number.NaN,
    -Infinity,
    10n ** 30n,
    new Date(5),
    /a/gi,
    new URL('http://localhost/a'),
    new Map([[{ id: 1 }, new Set([1])]]),
    Buffer.from('pooled'),
    Buffer.alloc(0),
    new Float64Array([1.5]),
    new Uint16Array([1, 2, 3]).subarray(1),
    new ArrayBuffer(2),
    { a: undefined },
    [undefined],
    Array(3),
    Object.assign(Object.create(null), { a: 1 }),
    { toJSON: 'text' },
    ['\ud800', new Date(0)],
    '\ud800\0',
    { '\ud800': 1n },
  ].map((value) => [value]),
)('keeps %o', (value) => {
  expect(throughUtf8(value)).toStrictEqual(value);
});

it('keeps cycles and shared references', () => {
  const shared = { self: {} };
  shared.self = shared;
  const [first, second] = throughUtf8([shared, shared]);
  expect(first.self).toBe(second);
});

it('keeps any mix of data', async () => {
  const anything = fc.anything({
    key: fc.string().filter((key) => key !== '__proto__'),
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
    stringUnit: 'binary',
  });
  await fc.assert(
    fc.property(anything, (value) => void expect(throughUtf8(value)).toEqual(value)),
    { seed: 2, numRuns: 500 },
  );
});

it('writes plain JSON as JSON, a "__proto__" field too', () => {
  const text = '{"a":[1,"b",null],"__proto__":{"c":true}}';
  expect(serialize(JSON.parse(text))).toBe(text);
});

it('saves only the bytes of a view, not the buffer behind it', () => {
  const pool = Buffer.alloc(4096, 'secret');
  expect(serialize([pool.subarray(0, 1), new Uint8Array(pool.buffer, 0, 1)]).length).toBeLessThan(200);
});

it.each(
  [
    new (class User {})(),
    new Error('e'),
    new (class extends Date {})(),
    () => {},
    Symbol('s'),
    { toJSON() {} },
    /a/.exec('a'),
    { [Symbol('s')]: 1 },
    Object.assign([1, undefined], { extra: 1 }),
    Object.assign(Array(1), { extra: 1 }),
    Object.assign(new Map(), { extra: 1 }),
    Object.create({ inherited: 1 }),
  ].map((value) => [value]),
)('refuses what would not come back equal, naming the path and the option (%#)', (value) => {
  expect(() => serialize({ items: [0, value] })).toThrow(/value\.items\[1\].*"serializer"/);
});

it('refuses a value past the size or depth limit', () => {
  expect(() => serialize('x'.repeat(32 * 1024 * 1024))).toThrow('at most 33554432');
  expect(() =>
    serialize(
      Array(100_000)
        .fill(0)
        .reduce((inner) => [inner], 0),
    ),
  ).toThrow('500 levels');
});

it.each([
  [{ id: 1 }, '{"id":1}'],
  [[1], '[1]'],
  [{ at: new Date(0) }, '~[{"at":1},["Date","1970-01-01T00:00:00.000Z"]]'],
])('leaves out what is not enumerable (%#)', (value, text) => {
  Object.defineProperty(value, 'client', { value: new (class Client {})() });
  expect(serialize(value)).toBe(text);
});

it('does not obey a hidden toJSON', () => {
  const value = Object.defineProperty({ id: 1 }, 'toJSON', { value: () => 'other' });
  expect(throughUtf8(value)).toEqual({ id: 1 });
});

it('keeps an object that inherits nothing as one without a prototype', () => {
  const copy = throughUtf8(Object.assign(Object.create(Object.create(null)), { text: 'lamp' }));
  expect([Object.getPrototypeOf(copy), { ...copy }]).toEqual([null, { text: 'lamp' }]);
});

it("writes another realm's data as it does its own", () => {
  const source = `[{ a: [1] }, new Date(1), new Map([[1, new Set()]]), /a/g, new ArrayBuffer(1),
    new Float32Array([1, 2]).subarray(1), new Uint8Array(1), new DataView(new ArrayBuffer(1))]`;
  expect(serialize(runInNewContext(source))).toBe(serialize(new Function(`return ${source}`)()));
  expect(() => serialize(runInNewContext('new (class Map {})()'))).toThrow('an instance of Map');
  expect(() => serialize(runInNewContext('new (class Bytes extends Uint8Array {})()'))).toThrow('Bytes');
});

const failing = (serialize) => ({ serialize, deserialize() {} });

it.each(
  [
    ['User', { a: [new (class User {})()] }],
    ['Anonymous', new (class {})()],
    ['Array', /a/.exec('a')],
    ['function', { run() {} }],
    ['symbol', [Symbol('s')]],
    ['__proto__', [JSON.parse('{"__proto__":1}'), undefined]],
    ['too large', Buffer.alloc(25 * 1024 * 1024 + 1)],
    ['too large', 1, failing(() => 'x'.repeat(2 ** 25 + 1))],
    ['too deep', Array.from({ length: 502 }).reduce((inner) => [inner], 0)],
    ['not a string', 1, failing(() => 1)],
    ['serializer failed', 1, failing(() => JSON.stringify(1n))],
    ['BigInt', { id: 1n }, serializerOf(JSON)],
  ].map(([kind, ...rest]) => [kind, () => serializeChecked(rest[1] ?? defaultSerializer, rest[0])]),
)('gives a refusal the kind %j', (kind, refuse) => {
  expect(refuse).toThrow(expect.objectContaining({ kind }));
});

describe('JSON as the serializer', () => {
  const json = serializerOf(JSON);
  const throughJson = (value) => json.deserialize(serializeChecked(json, value));

  it('is accepted from any realm, unlike a lookalike', () => {
    const foreign = runInNewContext('JSON');
    expect([aSerializer(JSON), aSerializer(foreign)]).toEqual([undefined, undefined]);
    expect(serializerOf(foreign)).toBe(json);
    expect(aSerializer({ parse() {}, stringify() {} })).toContain('or JSON');
    expect(serializerOf(undefined)).toBe(defaultSerializer);
  });

  it('gives what JSON gives', async () => {
    const anything = fc.anything({
      withDate: true,
      withMap: true,
      withSparseArray: true,
      withBoxedValues: true,
    });
    const extras = [
      new (class User {
        id = 1;
        run = () => {};
      })(),
      Buffer.from('a'),
      new Float32Array(1),
      { toJSON: (key) => key },
    ];
    await fc.assert(
      fc.property(anything, (part) => {
        const value = [part, extras, extras];
        expect(throughJson(value)).toEqual(JSON.parse(JSON.stringify(value)));
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  it('keeps undefined apart from null', () => {
    expect([throughJson(undefined), throughJson(null)]).toEqual([undefined, null]);
  });

  it('reads what the default wrote', () => {
    const value = { at: new Date(0) };
    expect(json.deserialize(serialize(value))).toEqual(value);
  });

  it('gives a reader that did not choose it only what it left unchanged', () => {
    expect(defaultSerializer.deserialize(json.serialize({ id: 1 }))).toEqual({ id: 1 });
    const changed = json.serialize({ at: new Date(0) });
    expect(changed).toBe('!{"at":"1970-01-01T00:00:00.000Z"}');
    expect(() => defaultSerializer.deserialize(changed)).toThrow('serializer: JSON');
  });

  it('says where a cycle closes', () => {
    const user = { posts: [{}] };
    user.posts[0] = { author: user };
    expect(() => throughJson(user)).toThrow('value.posts[0].author is a circular reference');
  });
});
