import type { LibraryName } from '../src/libraries/index.ts';
import type { Result, Settings } from '../src/scenario.ts';
import { scenarioNamed } from '../src/scenarios/index.ts';
import { summarize } from '../src/statistics.ts';

export const tiny: Settings = { duration: 1, scale: 0.002 };

/** A made-up result. Each contender has its samples, or its samples by metric name. */
export function resultOf(
  name: string,
  samples: Partial<Record<LibraryName, number[] | Record<string, number[]>>>,
): Result {
  const scenario = scenarioNamed(name);
  const rows = Object.entries(samples).map(([contender, own]) => ({
    contender: contender as LibraryName,
    summaries: Object.fromEntries(
      scenario.metrics.map(({ name }) => [name, summarize(Array.isArray(own) ? own : (own[name] ?? []))]),
    ),
  }));
  return { scenario, rounds: 3, rows };
}
