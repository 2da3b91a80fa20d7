import { type LibraryName, libraries } from './libraries/index.ts';
import type { Metric, Row, Verdict } from './scenario.ts';
import type { Summary } from './statistics.ts';

export function isMet({ value, bound, limit }: Verdict): boolean {
  return bound === '≤' ? value <= limit : value >= limit;
}

export function summaryOf(row: Row, metric: Metric): Summary {
  const summary = row.summaries[metric.name];
  if (summary === undefined) throw new Error(`${row.contender} has no figure for "${metric.name}"`);
  return summary;
}

export function subjectOf(rows: readonly Row[]): Row | undefined {
  return rows.find((row) => libraries[row.contender].role === 'subject');
}

export function bestFirst(rows: readonly Row[], metric: Metric): Row[] {
  const direction = metric.unit === '/s' ? -1 : 1;
  return rows.toSorted((a, b) => direction * (summaryOf(a, metric).median - summaryOf(b, metric).median));
}

/** Our median over a rival's: at least `limit` for a rate, and at most `limit` for a cost. */
export function ratioTo(
  rival: LibraryName | 'fastest peer',
  rows: readonly Row[],
  metric: Metric,
  limit: number,
): Verdict[] {
  const ours = subjectOf(rows);
  const theirs = bestFirst(rows, metric).find(({ contender }) =>
    rival === 'fastest peer' ? libraries[contender].role === 'peer' : contender === rival,
  );
  if (ours === undefined || theirs === undefined) return [];
  return [
    {
      label: `${metric.name}, against ${theirs.contender}`,
      value: summaryOf(ours, metric).median / summaryOf(theirs, metric).median,
      unit: '×',
      bound: metric.unit === '/s' ? '≥' : '≤',
      limit,
    },
  ];
}
