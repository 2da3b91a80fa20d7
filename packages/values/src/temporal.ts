// Writes and reads Temporal values.

const NAMES = [
  'Duration',
  'Instant',
  'PlainDate',
  'PlainDateTime',
  'PlainMonthDay',
  'PlainTime',
  'PlainYearMonth',
  'ZonedDateTime',
];

const UNITS = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
];

interface TemporalClass {
  readonly prototype: object;
  from(data: unknown): object;
}

/** Read each time, because a polyfill may be installed after we load. */
function temporalClass(name: string): TemporalClass | undefined {
  return (globalThis as { Temporal?: Record<string, TemporalClass> }).Temporal?.[name];
}

/** The name and the data of a value of the global Temporal. A subclass is not one. */
export function encodeTemporal(value: object): [name: string, data: unknown] | undefined {
  const prototype = Object.getPrototypeOf(value);
  const name = NAMES.find((candidate) => temporalClass(candidate)?.prototype === prototype);
  if (name === undefined || Object.keys(value).length > 0) return undefined;
  // As text, 1500 milliseconds would come back as 1 second and 500.
  if (name === 'Duration') {
    return [name, Object.fromEntries(UNITS.map((unit) => [unit, Reflect.get(value, unit)]))];
  }
  // With its calendar, a month also shows the reference day that `equals` compares.
  return [name, (value as { toString(options: object): string }).toString({ calendarName: 'always' })];
}

export function decodeTemporal([name, data]: [string, unknown]): object {
  const maker = NAMES.includes(name) ? temporalClass(name) : undefined;
  if (maker === undefined)
    throw new TypeError(`it holds a Temporal.${name}, which this runtime does not have`);
  return maker.from(data);
}
