import { runInNewContext } from 'node:vm';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collapser, hashKey, withPolicy } from '../../../src/index.ts';
import { wireKey } from './keys.ts';

const pair = (policy, first, second) =>
  Promise.all([policy.execute(() => 1, first), policy.execute(() => 2, second)]);

describe('keys', () => {
  it.each([undefined, '', {}, new AbortController().signal])(
    'pass the call through when absent: %o',
    async (context) => {
      expect(await pair(collapser(), context, context)).toEqual([1, 2]);
    },
  );

  it.each([5, null, [['a']], { operationKey: 5 }, { operationKey: {} }, { operationKey: null }])(
    'must be strings: %o',
    async (context) => {
      const error = await collapser()
        .execute(() => 1, context)
        .catch((thrown) => thrown);
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(/must be a (key )?string/);
      expect(error.message).not.toContain('[object');
    },
  );

  it('come from a function or an object with getKey', async () => {
    const byUser = {
      prefix: 'u',
      getKey(context) {
        return this.prefix + context.user;
      },
    };
    for (const keyStrategy of [byUser, (context) => `u${context.user}`]) {
      expect(await pair(collapser({ keyStrategy }), { user: 1 }, { user: 1, operationKey: 'x' })).toEqual([
        1, 1,
      ]);
      expect(
        await pair(
          collapser({ keyStrategy }),
          { user: 1, operationKey: 'u1' },
          { user: 2, operationKey: 'u1' },
        ),
      ).toEqual([1, 2]);
    }
  });

  it('are refused past 8,192 characters', async () => {
    expect(await collapser().execute(() => 1, 'k'.repeat(8192))).toBe(1);
    await expect(collapser().execute(() => 1, 'k'.repeat(8193))).rejects.toThrow(/at most 8192.*hashKey/);
  });

  it('stay distinct as UTF-8', () => {
    const keys = ['\ud83d', '\ud83e', '\ufffd', '\ufffdd83d', '\0', '😀'];
    expect(new Set(keys.map((key) => Buffer.from(wireKey(key)).toString('hex'))).size).toBe(keys.length);
    expect(wireKey('a {b}\n😀')).toBe('a {b}\n😀');
  });

  it.each([
    [{ signal: {} }, '"signal"'],
    [{ refresh: 1 }, '"refresh"'],
    [{ tags: 't' }, '"tags"'],
    [{ tags: [''] }, 'A tag'],
    [{ tags: Array(257).fill('t') }, '256 tags'],
    [{ tags: ['t'.repeat(1025)] }, '1024'],
  ])('come with a checked context (%#)', async (context, cause) => {
    await expect(collapser().execute(() => 1, context)).rejects.toThrow(cause);
  });

  it('are required by invalidate', async () => {
    await expect(collapser().invalidate({ tags: ['t'] })).rejects.toThrow('invalidateTag');
  });
});

describe('hashKey', () => {
  it('never changes, because stored keys depend on it', () => {
    expect(hashKey('user', 1, { b: [true, null], a: new Date(0) })).toBe(
      '3b9abddcca15c8453cf22afb98103e39f74830cb397acf85c9ff4276e5a1eeef',
    );
  });

  it('ignores the order of properties, Map entries and Set members', () => {
    expect(
      hashKey({
        a: 1,
        b: new Map([
          [1, 2],
          [3, 4],
        ]),
        c: new Set([1, 2]),
      }),
    ).toBe(
      hashKey({
        c: new Set([2, 1]),
        b: new Map([
          [3, 4],
          [1, 2],
        ]),
        a: 1,
      }),
    );
  });

  it('tells apart what differs', () => {
    const parts = [
      [],
      ['a|b', 'c'],
      ['a', 'b|c'],
      ['a","b'],
      ['a', 'b'],
      [['a', 'b']],
      [1],
      ['1'],
      [1n],
      [0],
      [-0],
      [null],
      [undefined],
      ['undefined'],
      [Number.NaN],
      [{}],
      [[]],
      [{ a: undefined }],
      [new Date(1)],
      [new Date(2)],
      [new Map([[1, 2]])],
      [new Map([[2, 1]])],
      [new Set([[1, 2]])],
      [new Uint8Array([1])],
      [new Uint8Array([2])],
      [new Int8Array([1])],
      [new Uint8Array([1]).buffer],
      [/a/],
      [/a/g],
      ['\ud800'],
      ['\ud801'],
      [new URL('http://localhost/a')],
      [new URL('http://localhost/b')],
      [JSON.parse('{"__proto__":1}')],
      [['x'.repeat(20_000)]],
      [['x'.repeat(20_001)]],
    ];
    expect(new Set(parts.map((list) => hashKey(...list))).size).toBe(parts.length);
  });

  it('is equal exactly for equal JSON', () => {
    const small = fc.jsonValue({ maxDepth: 2, stringUnit: fc.constantFrom('a', '"', ',') });
    fc.assert(
      fc.property(small, small, (one, other) => {
        expect(hashKey(one)).toBe(hashKey(structuredClone(one)));
        if (hashKey(one) === hashKey(other)) expect(one).toEqual(other);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('accepts data from another realm', () => {
    expect(hashKey(runInNewContext('({ a: [new Date(1)] })'))).toBe(hashKey({ a: [new Date(1)] }));
  });

  it('takes an object that inherits nothing for a plain one', () => {
    const query = Object.assign(Object.create(Object.create(null)), { text: 'lamp' });
    expect(hashKey(query)).toBe(hashKey({ text: 'lamp' }));
  });

  const cycle = { self: {} };
  cycle.self = cycle;
  it.each([
    () => {},
    Symbol('s'),
    new (class Secret {
      #id = 1;
      id() {
        return this.#id;
      }
    })(),
    new (class extends Map {})(),
    Promise.resolve(),
    { [Symbol('s')]: 1 },
    Object.assign([], { extra: 1 }),
    Object.defineProperty({}, 'hidden', { value: 1 }),
    Object.defineProperty([1], 'hidden', { value: 1 }),
    Object.create(Object.assign(Object.create(null), { inherited: 1 })),
    Object.create(Object.create({ inherited: 1 })),
    Object.defineProperty(Object.create(Object.create(null)), 'hidden', { value: 1 }),
    cycle,
  ])('refuses what it cannot tell apart, and says where (%#)', (value) => {
    expect(() => hashKey('ok', { field: value })).toThrow('parts[1].field');
  });

  it('refuses nesting past 100 levels, and is quick on shared branches', () => {
    const nest = (depth) =>
      Array(depth)
        .fill(0)
        .reduce((inner) => [inner, inner], 0);
    expect(hashKey(nest(100))).toHaveLength(64);
    expect(() => hashKey(nest(101))).toThrow('100 levels');
  });
});

describe('withPolicy', () => {
  it('keeps this and the arguments, and collapses by name and arguments', async () => {
    const policy = collapser();
    let loads = 0;
    function add(amount) {
      loads++;
      return this.base + amount;
    }
    const account = {
      base: 10,
      add: withPolicy(policy, add, { name: 'add' }),
      other: withPolicy(policy, add, { name: 'other' }),
    };
    expect(await Promise.all([account.add(1), account.add(1), account.add(2), account.other(1)])).toEqual([
      11, 11, 12, 11,
    ]);
    expect(loads).toBe(3);
  });

  it('uses the key name:key(...args), in which a name cannot run into a key', async () => {
    const policy = collapser();
    const keys = [];
    policy.onLoad(({ key }) => keys.push(key));
    await withPolicy(policy, (id) => id, { name: 'a', key: (id) => id })('b:c');
    await withPolicy(policy, (id) => id, { name: 'a:b', key: (id) => id })('c');
    expect(keys).toEqual(['a:b:c', 'a%3Ab:c']);
  });

  it('refuses a missing name at once, and rejects for a bad key', async () => {
    expect(() => withPolicy(collapser(), () => 1, {})).toThrow('"name"');
    await expect(withPolicy(collapser(), (id) => id, { name: 'n', key: (id) => id })({})).rejects.toThrow(
      'must be a string',
    );
  });
});
