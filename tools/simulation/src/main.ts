import { parseArgs } from 'node:util';
import { check } from './checker/check.ts';
import { headline, report } from './report.ts';
import { simulate } from './simulate.ts';

const USAGE = `simulate [--seconds 10] [--from <seed>]   searches, from a random seed unless told
simulate --seed <seed> [--trace]          replays one run; --trace shows every command`;

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new TypeError(`Expected a whole number, got "${text}"\n${USAGE}`);
}

async function replay(seed: number, trace: boolean): Promise<boolean> {
  const history = await simulate(seed, { trace });
  const [first, ...others] = check(history);
  if (first === undefined) console.log(`Seed ${seed} breaks no rule in ${history.calls.length} calls`);
  else console.log([report(history, first), ...others.map((other) => `Also ${headline(other)}`)].join('\n'));
  return first === undefined;
}

async function search(from: number, seconds: number): Promise<boolean> {
  const end = performance.now() + seconds * 1000;
  let [seed, failures] = [from, 0];
  process.on('uncaughtExceptionMonitor', () => console.error(`Near seed ${seed}:`));
  do {
    const history = await simulate(seed);
    const [first] = check(history);
    if (first !== undefined) {
      failures++;
      const { lock, store, memory, resultTags } = history.setup;
      const faults = [...new Set(history.faults.map(({ kind }) => kind))];
      console.log(
        `Seed ${seed} (lock ${lock}, store ${store}, memory ${memory}${resultTags ? ', result tags' : ''}; ${faults}) ${headline(first)}`,
      );
    }
    seed++;
  } while (performance.now() < end);
  console.log(`${failures} of the seeds ${from} to ${seed - 1} break a rule. Replay one with --seed.`);
  return failures === 0;
}

const { values } = parseArgs({
  options: {
    seed: { type: 'string' },
    trace: { type: 'boolean', default: false },
    from: { type: 'string', default: `${Math.floor(Math.random() * 1e9)}` },
    seconds: { type: 'string', default: '10' },
  },
});
const passed =
  values.seed === undefined
    ? await search(wholeNumber(values.from), wholeNumber(values.seconds))
    : await replay(wholeNumber(values.seed), values.trace);
process.exitCode = passed ? 0 : 1;
