import { type LibraryName, libraries } from './libraries/index.ts';
import type { Figures, Metric, Result, Scenario } from './scenario.ts';
import { summarize } from './statistics.ts';

export interface Heat {
  readonly scenario: Scenario;
  readonly contenders: readonly LibraryName[];
  readonly rounds: number;
}

type Trials = ReadonlyMap<LibraryName, Figures[]>;

/** The rounds in which everybody runs. */
const OPEN_ROUNDS = 2;
const FAR_BEHIND = 1.3;

/** More rounds could not change the place of one whose best trial is far behind onefold's and the best peer's. */
function isFarBehind(name: LibraryName, trials: Trials, metric: Metric): boolean {
  const costOf = (figure = Number.NaN) => (metric.unit === '/s' ? 1 / figure : figure);
  const bestOf = (counts: (other: LibraryName) => boolean) =>
    Math.min(
      ...[...trials].flatMap(([other, all]) =>
        counts(other) ? all.map((trial) => costOf(trial[metric.name])) : [],
      ),
    );
  const leaders = (['subject', 'peer'] as const).map((role) =>
    bestOf((other) => libraries[other].role === role),
  );
  return bestOf((other) => other === name) > FAR_BEHIND * Math.max(...leaders);
}

/** Who runs in a round, in order. Each round begins one contender further on. */
function entrants({ scenario, contenders }: Heat, round: number, trials: Trials): LibraryName[] {
  const running = contenders.filter((name) => {
    if (round === 1 || libraries[name].role === 'subject') return true;
    return (
      !scenario.othersRunOnce && (round <= OPEN_ROUNDS || !isFarBehind(name, trials, scenario.metrics[0]))
    );
  });
  const first = (round - 1) % running.length;
  return [...running.slice(first), ...running.slice(0, first)];
}

export async function runRounds(
  heat: Heat,
  runTrial: (name: LibraryName, round: number) => Promise<Figures>,
): Promise<Result> {
  const { scenario, contenders, rounds } = heat;
  const trials: Trials = new Map(contenders.map((name) => [name, []]));
  for (let round = 1; round <= rounds; round++) {
    for (const name of entrants(heat, round, trials)) {
      const figures = await runTrial(name, round).catch((cause: Error) => {
        throw new Error(`${name} failed in ${scenario.name}: ${cause.message}`, { cause });
      });
      trials.get(name)?.push(figures);
    }
  }
  const rows = [...trials].map(([contender, figures]) => ({
    contender,
    rounds: figures.length,
    summaries: Object.fromEntries(
      scenario.metrics.map(({ name }) => [
        name,
        summarize(figures.map((trial) => trial[name] ?? Number.NaN)),
      ]),
    ),
  }));
  return { scenario, rounds, rows };
}
