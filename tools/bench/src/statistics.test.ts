import { expect, test } from 'vitest';
import { summarize } from './statistics.ts';

test('the median of an odd count is the middle sample, in numeric order', () => {
  expect(summarize([100, 9, 20])).toEqual({ median: 20, min: 9, max: 100 });
});

test('the median of an even count lies between the middle two', () => {
  expect(summarize([4, 1, 1_000, 2]).median).toBe(3);
});

test.each([[[]], [[1, Number.NaN]], [[Number.POSITIVE_INFINITY]]])(
  'the samples %o are refused',
  (samples) => {
    expect(() => summarize(samples)).toThrow('one or more finite samples');
  },
);
