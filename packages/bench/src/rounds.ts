import { type LibraryName, libraries } from './libraries/index.ts';
import type { Figures, Result, Scenario } from './scenario.ts';
import { summarize } from './statistics.ts';

export interface Heat {
  readonly scenario: Scenario;
  readonly contenders: readonly LibraryName[];
  readonly rounds: number;
}

/** The trials in order. Each round begins one contender further on. */
export function schedule({ scenario, contenders, rounds }: Heat): { name: LibraryName; round: number }[] {
  return Array.from({ length: rounds }, (_, index) => {
    const first = index % contenders.length;
    return [...contenders.slice(first), ...contenders.slice(0, first)]
      .filter((name) => index === 0 || !scenario.othersRunOnce || libraries[name].role === 'subject')
      .map((name) => ({ name, round: index + 1 }));
  }).flat();
}

export async function runRounds(
  heat: Heat,
  runTrial: (name: LibraryName, round: number) => Promise<Figures>,
): Promise<Result> {
  const { scenario, contenders, rounds } = heat;
  const trials = new Map(contenders.map((name) => [name, [] as Figures[]]));
  for (const { name, round } of schedule(heat)) {
    const figures = await runTrial(name, round).catch((cause: Error) => {
      throw new Error(`${name} failed in ${scenario.name}: ${cause.message}`, { cause });
    });
    trials.get(name)?.push(figures);
  }
  const rows = [...trials].map(([contender, figures]) => ({
    contender,
    summaries: Object.fromEntries(
      scenario.metrics.map(({ name }) => [
        name,
        summarize(figures.map((trial) => trial[name] ?? Number.NaN)),
      ]),
    ),
  }));
  return { scenario, rounds, rows };
}
