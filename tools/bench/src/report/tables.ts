import type { Metric, Result, Row } from '../scenario.ts';
import { bestFirst, isMet, summaryOf } from '../targets.ts';
import { formatContender, formatNumber, formatQuantity } from './format.ts';

/** Markdown, padded so that it also reads well in a terminal. */
function table(head: readonly string[], body: readonly (readonly string[])[]): string {
  const widths = head.map((title, column) =>
    Math.max(3, title.length, ...body.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: readonly string[]) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}

function medianAndSpread(row: Row, metric: Metric): string {
  const { median, min, max } = summaryOf(row, metric);
  const [low, high] = [formatNumber(min), formatNumber(max)];
  return `${formatQuantity(median, metric.unit)}${low === high ? '' : ` (${low} to ${high})`}`;
}

export function resultTable({ scenario, rounds, rows }: Result): string {
  const { name, title, metrics } = scenario;
  const body = bestFirst(rows, metrics[0]).map((row) => [
    formatContender(row.contender),
    ...metrics.map((metric) => medianAndSpread(row, metric)),
    `${row.rounds ?? rounds}`,
  ]);
  const head = [`\`${name}\``, ...metrics.map((metric) => metric.name), 'rounds'];
  return `### ${title}\n\n${table(head, body)}`;
}

/** Empty if no target can be judged from these results. */
export function targetTable(results: readonly Result[]): string {
  const body = results.flatMap(({ scenario, rows }) =>
    scenario
      .judge(rows)
      .map((verdict) => [
        scenario.title,
        verdict.label,
        formatQuantity(verdict.value, verdict.unit),
        `${verdict.bound} ${formatQuantity(verdict.limit, verdict.unit)}`,
        isMet(verdict) ? 'met' : '**missed**',
      ]),
  );
  return body.length === 0
    ? ''
    : `### Targets\n\n${table(['work', 'measure', 'onefold', 'target', 'result'], body)}`;
}
