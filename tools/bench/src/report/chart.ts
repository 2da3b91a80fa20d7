import { libraries, type Role } from '../libraries/index.ts';
import type { Metric, Result, Row, Unit } from '../scenario.ts';
import { bestFirst, summaryOf } from '../targets.ts';
import { formatContender } from './format.ts';

const MARGIN = 20;
const HEADER = 66;
const PANEL = { width: 430, title: 26, gap: 18 };
const BAR = { left: 130, longest: 220, height: 13, pitch: 19 };
const INK = '#1f2328';
const FILLS: Record<Role, string> = { subject: '#0969da', peer: '#8c959f', baseline: '#d0d7de' };

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x.toFixed(1)}" y="${y}"${attributes}>${escaped}</text>`;
}

interface Panel {
  readonly title: string;
  readonly metric: Metric;
  readonly rows: readonly Row[];
}

const IN_A_SECOND: Partial<Record<Unit, number>> = { ns: 1e9, µs: 1e6, ms: 1e3 };

/** Only plain speeds are drawn, so that a longer bar is better in every panel. */
function panelsOf({ scenario: { title, metrics, charted }, rows }: Result): Panel[] {
  const drawn =
    charted ?? metrics.filter(({ unit }) => metrics.length === 1 && (unit === '/s' || unit in IN_A_SECOND));
  return drawn.map((metric) => ({
    title: drawn.length > 1 ? `${title}: ${metric.name}` : title,
    metric,
    rows,
  }));
}

function panelHeight({ rows }: Panel): number {
  return PANEL.title + rows.length * BAR.pitch + PANEL.gap;
}

function drawPanel({ title, metric, rows }: Panel): string[] {
  const second = IN_A_SECOND[metric.unit];
  const perSecond = (value: number) => (second === undefined ? value : second / value);
  const bars = bestFirst(rows, metric).map((row) => {
    const { median, min, max } = summaryOf(row, metric);
    const ends = [perSecond(min), perSecond(max)];
    return { name: row.contender, rate: perSecond(median), low: Math.min(...ends), high: Math.max(...ends) };
  });
  const top = Math.max(...bars.map((bar) => bar.high));
  const length = (rate: number) => Math.max(1, (rate / top) * BAR.longest);

  const shapes = bars.flatMap(({ name, rate, low, high }, index) => {
    const { role } = libraries[name];
    const y = PANEL.title + index * BAR.pitch;
    const weight = role === 'subject' ? ' font-weight="bold"' : '';
    const [from, to] = [BAR.left + length(low), BAR.left + length(high)];
    return [
      text(BAR.left - 8, y + 11, formatContender(name), ` text-anchor="end"${weight}`),
      `<rect x="${BAR.left}" y="${y}" width="${length(rate).toFixed(1)}" height="${BAR.height}" fill="${FILLS[role]}"/>`,
      `<path d="M${from.toFixed(1)} ${y + BAR.height / 2}H${to.toFixed(1)}" stroke="${INK}"/>`,
      text(to + 6, y + 11, compact.format(rate), weight),
    ];
  });
  return [text(0, 14, title, ' font-size="14" font-weight="bold"'), ...shapes];
}

/** Panels of bars in two columns. It paints its own background, so it reads the same on any page. */
export function drawChart(results: readonly Result[]): string {
  const columns: [number, number] = [HEADER, HEADER];
  // Each goes to the shorter column, so the first scenarios are at the top.
  const panels = results.flatMap(panelsOf).flatMap((panel) => {
    const column = columns[0] <= columns[1] ? 0 : 1;
    const open = `<g transform="translate(${MARGIN + column * PANEL.width} ${columns[column]})">`;
    columns[column] += panelHeight(panel);
    return [open, ...drawPanel(panel), '</g>'];
  });
  const [width, height] = [2 * PANEL.width + MARGIN, Math.max(...columns)];
  const title = 'Calls, requests or chunks per second: longer is faster';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, 'DejaVu Sans', sans-serif" font-size="12" fill="${INK}">`,
    `<title>${title}</title>`,
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8" fill="#ffffff" stroke="#d0d7de"/>`,
    text(MARGIN, 30, title, ' font-size="16" font-weight="bold"'),
    text(
      MARGIN,
      49,
      'A bar is the median of the rounds, and its line their range. Each panel has its own scale.',
      ' fill="#59636e"',
    ),
    ...panels,
    '</svg>\n',
  ].join('\n');
}
