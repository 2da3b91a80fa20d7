import type { LibraryName } from './libraries/index.ts';
import type { Figures, Result, Scenario } from './scenario.ts';
import { summarize } from './statistics.ts';

export interface Heat {
  readonly scenario: Scenario;
  readonly contenders: readonly LibraryName[];
  readonly rounds: number;
}

/** Every contender runs once in each round, and each round begins one contender further on. */
export async function runRounds(
  { scenario, contenders, rounds }: Heat,
  runTrial: (name: LibraryName, round: number) => Promise<Figures>,
): Promise<Result> {
  const trials = new Map(contenders.map((name) => [name, [] as Figures[]]));
  for (let round = 0; round < rounds; round++) {
    const first = round % contenders.length;
    for (const name of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      const figures = await runTrial(name, round + 1).catch((cause: Error) => {
        throw new Error(`${name} failed in ${scenario.name}: ${cause.message}`, { cause });
      });
      trials.get(name)?.push(figures);
    }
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
