import type { LibraryName } from './libraries/index.ts';
import type { Library, Setups } from './library.ts';
import type { Summary } from './statistics.ts';

export type Unit = 'ns' | 'µs' | 'ms' | 'B' | 'kB' | '/s' | 'loads' | 'commands' | '×';

export interface Metric {
  readonly name: string;
  readonly unit: Unit;
}

export interface Settings {
  /** Milliseconds of timed work in a trial that repeats its work. */
  readonly duration: number;
  /** Multiplies the counts of keys, callers and chunks in trials of a fixed size. */
  readonly scale: number;
  readonly redisUrl?: string | undefined;
}

/** What one trial found, by metric name. */
export type Figures = Record<string, number>;

export interface Row {
  readonly contender: LibraryName;
  readonly summaries: Readonly<Record<string, Summary>>;
  /** How many rounds it ran in, if not in all. */
  readonly rounds?: number;
}

export interface Verdict {
  readonly label: string;
  readonly value: number;
  readonly unit: Unit;
  readonly bound: '≤' | '≥';
  readonly limit: number;
}

export interface Scenario {
  readonly name: string;
  readonly title: string;
  /** The first one ranks the contenders. */
  readonly metrics: readonly [Metric, ...Metric[]];
  /** The speeds that the chart shows. Default: the metric, if there is only one. */
  readonly charted?: readonly Metric[];
  readonly contenders: readonly LibraryName[];
  readonly rounds: number;
  /** For slow trials whose target needs no rival: only onefold runs in every round. */
  readonly othersRunOnce?: boolean;
  readonly needsRedis?: boolean;
  /** Runs one trial. It throws if the contender gives a wrong answer. */
  measure(contender: Contender, settings: Settings): Promise<Figures>;
  /** Leaves out each target whose contenders did not run. */
  judge(rows: readonly Row[]): Verdict[];
}

export interface Contender {
  readonly name: LibraryName;
  readonly library: Library;
}

export interface Result {
  readonly scenario: Scenario;
  readonly rounds: number;
  readonly rows: readonly Row[];
}

export function setupOf<Kind extends keyof Setups>({ name, library }: Contender, kind: Kind): Setups[Kind] {
  const setup = library[kind];
  if (setup === undefined) throw new Error(`${name} has no "${kind}" setup`);
  return setup as Setups[Kind];
}

export function scaled(count: number, { scale }: Settings): number {
  return Math.ceil(count * scale);
}

export function redisUrlOf({ redisUrl }: Settings): string {
  if (redisUrl === undefined) throw new Error('This scenario needs a Redis server');
  return redisUrl;
}
