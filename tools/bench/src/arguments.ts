import { parseArgs } from 'node:util';
import { libraries } from './libraries/index.ts';
import type { Heat } from './rounds.ts';
import type { Settings } from './scenario.ts';
import { scenarioNamed, scenarios } from './scenarios/index.ts';

const DURATION = 200;

export const usage = `Usage: pnpm bench [options]

  -s, --scenario a,b   only these scenarios
  -c, --contender a,b  only these contenders
  -r, --rounds n       rounds in each scenario (default: from 1 to 7, by scenario)
  -d, --duration ms    timed work in each trial (default: ${DURATION})
      --scale n        multiplies the sizes in the many-*, fleet-* and stream-* scenarios (default: 1)
      --direct         one scenario and one contender, once, in this process: for node --cpu-prof
      --write          a full run that rewrites docs/performance.md and docs/performance.svg
  -h, --help

${scenarios.map(({ name, contenders }) => `  ${name.padEnd(18)}${contenders.join(', ')}`).join('\n')}
`;

export interface Plan {
  readonly heats: readonly Heat[];
  readonly settings: Settings;
  readonly direct: boolean;
  readonly write: boolean;
  readonly help: boolean;
}

function positive(option: string, text: string | undefined, kind: 'number' | 'integer'): number | undefined {
  if (text === undefined) return undefined;
  const value = Number(text);
  if (value > 0 && (kind === 'integer' ? Number.isInteger(value) : Number.isFinite(value))) return value;
  throw new Error(`--${option} must be a positive ${kind}, got "${text}"`);
}

function names(lists: string[] | undefined): string[] | undefined {
  return lists && [...new Set(lists.flatMap((list) => list.split(',')))];
}

export function planFrom(args: string[]): Plan {
  const { values } = parseArgs({
    args,
    options: {
      scenario: { type: 'string', short: 's', multiple: true },
      contender: { type: 'string', short: 'c', multiple: true },
      rounds: { type: 'string', short: 'r' },
      duration: { type: 'string', short: 'd' },
      scale: { type: 'string' },
      direct: { type: 'boolean' },
      write: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { direct = false, write = false, help = false } = values;
  const other = Object.keys(values).find((option) => option !== 'write');
  if (write && other !== undefined)
    throw new Error(`--write is for full runs, so it cannot go with --${other}`);

  const wanted = names(values.contender);
  const unknown = wanted?.find((name) => !Object.hasOwn(libraries, name));
  if (unknown !== undefined) {
    throw new Error(`Unknown contender "${unknown}". Choose from: ${Object.keys(libraries).join(', ')}`);
  }
  const rounds = positive('rounds', values.rounds, 'integer') ?? (direct ? 1 : undefined);
  const heats = (names(values.scenario)?.map(scenarioNamed) ?? scenarios)
    .map((scenario) => ({
      scenario,
      contenders: scenario.contenders.filter((name) => wanted?.includes(name) ?? true),
      rounds: rounds ?? scenario.rounds,
    }))
    .filter((heat) => heat.contenders.length > 0);
  if (heats.length === 0) throw new Error('None of those contenders runs in those scenarios; see --help');
  if (direct && heats.flatMap((heat) => heat.contenders).length > 1) {
    throw new Error('--direct needs one --scenario and one --contender');
  }

  const settings = {
    duration: positive('duration', values.duration, 'number') ?? DURATION,
    scale: positive('scale', values.scale, 'number') ?? 1,
  };
  return { heats, settings, direct, write, help };
}
