import { readFile, writeFile } from 'node:fs/promises';
import type { Result } from '../scenario.ts';
import { drawChart } from './chart.ts';
import { resultTable } from './tables.ts';

const START = '<!-- bench:start -->';
const END = '<!-- bench:end -->';
const PAGE = 'performance.md';
const CHART = 'performance.svg';

async function readProse(docs: URL): Promise<{ before: string; after: string }> {
  const page = await readFile(new URL(PAGE, docs), 'utf8');
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start === -1 || end < start) throw new Error(`${PAGE} must hold ${START} and then ${END}`);
  return { before: page.slice(0, start + START.length), after: page.slice(end) };
}

/** Fails before a long run, if its results could not be written. */
export async function checkPage(docs: URL): Promise<void> {
  await readProse(docs);
}

/** Replaces what stands between the page's markers, and draws the chart beside it. */
export async function writePage(docs: URL, results: readonly Result[], environment: string): Promise<void> {
  const { before, after } = await readProse(docs);
  const image = `![Speed of onefold and its peers, as bars. The tables below hold the figures.](${CHART})`;
  const blocks = [before, image, environment, ...results.map(resultTable), after];
  await writeFile(new URL(CHART, docs), drawChart(results));
  await writeFile(new URL(PAGE, docs), blocks.join('\n\n'));
}
