import { afterEach, describe, expect, it, vi } from 'vitest';
import { createSerializer } from '../../../src/index.ts';
import { hitOf } from '../test/documented.ts';

const ROW = 'Temporal, native or a global polyfill';
const native = globalThis.Temporal;
// The polyfill hands out the native classes if it finds them.
vi.stubGlobal('Temporal', undefined);
const { Temporal: polyfill } = await import('temporal-polyfill');
afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['native', native],
  ['from a global polyfill', polyfill],
])('Temporal, %s', (_, Temporal) => {
  it.each([
    ['Instant', '2024-01-01T00:00:00.000000001Z'],
    ['ZonedDateTime', '2024-10-27T02:30:00+01:00[Europe/Berlin]'],
    ['PlainDate', '2024-02-29'],
    ['PlainDateTime', '2024-02-29T01:02:03'],
    ['PlainTime', '01:02:03.000004'],
    ['PlainYearMonth', '2024-02'],
    ['PlainMonthDay', '02-29'],
  ])('keeps %s', async (name, text) => {
    vi.stubGlobal('Temporal', Temporal);
    const value = Temporal[name].from(text);
    const hit = await hitOf(ROW, value);
    expect([hit instanceof Temporal[name], hit.equals(value)]).toEqual([true, true]);
  });

  it('keeps the units of a Duration', async () => {
    vi.stubGlobal('Temporal', Temporal);
    const hit = await hitOf(ROW, Temporal.Duration.from({ days: 1, milliseconds: 1500 }));
    expect([hit.days, hit.seconds, hit.milliseconds]).toEqual([1, 0, 1500]);
  });

  it('refuses a subclass, and is not read by a runtime without it', () => {
    vi.stubGlobal('Temporal', Temporal);
    const { serialize, deserialize } = createSerializer();
    expect(() => serialize(new (class Birthday extends Temporal.PlainDate {})(2024, 2, 29))).toThrow(
      'Birthday',
    );
    const text = serialize(new Temporal.PlainDate(2024, 2, 29));
    expect(text).toBe('~[["Temporal",1],[2,3],"PlainDate","2024-02-29[u-ca=iso8601]"]');
    vi.stubGlobal('Temporal', undefined);
    expect(() => deserialize(text)).toThrow('Temporal.PlainDate, which this runtime does not have');
  });
});

it("does not give an imported polyfill's value back as a native one", async () => {
  const value = polyfill.Instant.from('2024-01-01T00:00:00.000000001Z');
  const hit = await hitOf('Temporal, imported from a polyfill', value, { Temporal: polyfill });
  expect([hit instanceof polyfill.Instant, hit.equals(value)]).toEqual([true, true]);
});
