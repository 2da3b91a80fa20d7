import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { hashKey } from '../../../values/src/hash-key.ts';
import { referenceHashKey } from '../../../values/test/reference-hash-key.ts';
import { FunctionKeys } from './function-keys.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

// Units that are escaped, that sort around a quote, or that are half of a pair.
const unit = fc.constantFrom(...'ab01 !"#\\,:\n\0\x1f\x7fé値\u2028\uffff', '\ud83d', '\ude00');
const name = fc.oneof(fc.string({ unit, maxLength: 2 }), fc.string({ unit, maxLength: 40, size: 'max' }));
const leaf = fc.oneof(
  name,
  fc.double(),
  fc.bigInt(),
  fc.date(),
  fc.uint8Array(),
  fc.float64Array().map(({ buffer }) => buffer),
  fc.constantFrom(
    null,
    undefined,
    true,
    false,
    /a"/g,
    new URL('http://localhost/é'),
    new URLSearchParams('a=1'),
  ),
  fc.constantFrom(new Array(2), Buffer.from('bytes'), JSON.parse('{"__proto__":1}')),
  // Around the length at which a branch is replaced by its digest.
  fc.integer({ min: 16_376, max: 16_386 }).map((length) => 'é'.repeat(length)),
);
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie('data'), { maxLength: 4 }),
    fc.dictionary(name, tie('data'), { maxKeys: 4 }),
    fc.dictionary(name, fc.nat(), { maxKeys: 20, size: 'max' }),
    fc.array(tie('data'), { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(tie('data'), tie('data')), { maxLength: 2 }).map((pairs) => new Map(pairs)),
    tie('data').map((shared) => [shared, { shared }]),
  ),
}));
const partLists = fc.array(data, { maxLength: 3 });

function expectUnchanged(hash: typeof hashKey, numRuns: number) {
  const agrees = fc.property(partLists, (parts) => hash(...parts) === referenceHashKey(...parts));
  fc.assert(agrees, { seed: 17, numRuns });
}

describe('hashKey gives the hashes of the first release', () => {
  it('with native hashing', { timeout: 30_000 }, () => expectUnchanged(hashKey, 1_000));

  it.each([
    ['no built-in modules', () => undefined],
    ['a stub of node:crypto', () => ({ hash: () => 'stub' })],
  ])('in a runtime with %s', { timeout: 30_000 }, async (_, getBuiltinModule) => {
    vi.resetModules();
    const copy = await import('../../../values/src/hash-key.ts');
    const asked = vi.spyOn(process, 'getBuiltinModule').mockImplementation(getBuiltinModule);
    expectUnchanged(copy.hashKey, 50);
    expect(asked).toHaveBeenCalledExactlyOnceWith('node:crypto');
  });

  it('at each length around that of the longest inline text', () => {
    for (let length = 16_370; length < 16_390; length++) {
      const text = 'x'.repeat(length);
      for (const part of [text, [text], { text }]) expect(hashKey(part)).toBe(referenceHashKey(part));
    }
  });
});

const functions = {
  a: new FunctionKeys('test', { name: 'a' }),
  b: new FunctionKeys('test', { name: 'b' }),
  own: new FunctionKeys('test', { name: 'a', key: String }),
};
const keyOf = (name: keyof typeof functions, ...args: unknown[]) => functions[name].keyOf(undefined, args);

describe("a function's default key", () => {
  it('is its prefix and hashKey, the first time and again', { timeout: 30_000 }, () => {
    const agrees = fc.property(fc.constantFrom('a', 'b'), partLists, (name, parts) =>
      [1, 2].every(() => keyOf(name, ...parts) === `${name}:${referenceHashKey(...parts)}`),
    );
    fc.assert(agrees, { seed: 18, numRuns: 300 });
  });

  it('follows an argument that changes, through several generations of the memo', () => {
    const query = { page: 0 };
    for (let call = 0; call < 40_000; call++) {
      query.page = call % 3 === 0 ? call % 5_000 : call;
      if (keyOf('a', query) !== `a:${hashKey(query)}`) expect.fail(`Wrong key at call ${call}`);
    }
  });

  it('is refused for an argument that reads like a known one, and hides a property', () => {
    keyOf('a', { id: 1 });
    const hiding = Object.defineProperty({ id: 1 }, 'tenant', { value: 2 });
    expect(() => keyOf('a', hiding)).toThrow('hidden or extra properties');
  });
});

it("a function's own key is never taken for a default one", () => {
  for (const round of [1, 2]) {
    const keys = [keyOf('own', '[1]'), keyOf('a', 1)];
    expect(keys, `round ${round}`).toEqual(['a:[1]', `a:${hashKey(1)}`]);
  }
});

it('the memos stay small, and keep no text that a key was cut from', { timeout: 30_000 }, () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  function heap() {
    collect();
    return process.memoryUsage().heapUsed;
  }
  function remember(key: string) {
    keyOf('own', key);
    keyOf('a', key);
  }
  const before = heap();
  for (let index = 0; index < 50_000; index++) remember(`${index}`.padEnd(190));
  for (let index = 0; index < 100_000; index++)
    new FunctionKeys('test', { name: 'brief', key: String }).keyOf(0, [1]);
  for (let index = 0; index < 50; index++) remember(`${index}`.padEnd(1_000_000).slice(0, 20));
  expect(heap() - before).toBeLessThan(12_000_000);
});
