// One process of a fleet. Its arguments are the contender's name and the Redis URL.
import { setTimeout as sleep } from 'node:timers/promises';
import { type LibraryName, openLibrary } from '../libraries/index.ts';
import { setupOf } from '../scenario.ts';
import { checkValue, Upstream } from '../workload.ts';
import { makeRecord } from './redis-hit.ts';

export type Order =
  /** Answered once this member loads, or after `patience` milliseconds without a load. */
  | { type: 'call'; key: string; callers: number; patience: number }
  /** Answered with a report, once every caller has its value. */
  | { type: 'finish loads' };

export interface MemberReport {
  readonly loads: number;
  /** Milliseconds on the monotonic clock, which all processes of a machine share. */
  readonly firstAnswer: number;
  readonly lastAnswer: number;
}

const [name, url] = process.argv.slice(2) as [LibraryName, string];

let gate = Promise.resolve();
let finishLoads = () => {};
let onLoad = () => {};
let report: Promise<MemberReport> | undefined;

const upstream = new Upstream(async (key) => {
  onLoad();
  const record = makeRecord(key);
  await gate;
  return record;
});
const { get } = await setupOf({ name, library: await openLibrary(name) }, 'redis')(upstream.load, url);

const now = () => Number(process.hrtime.bigint()) / 1e6;

async function stampede(key: string, callers: number): Promise<MemberReport> {
  const answers = Array.from({ length: callers }, () => get(key));
  const [firstAnswer, [values, lastAnswer]] = await Promise.all([
    answers[0]?.then(now) ?? Number.NaN,
    Promise.all(answers).then((all) => [all, now()] as const),
  ]);
  for (const value of values) checkValue(value, key);
  return { loads: upstream.takeLoads(), firstAnswer, lastAnswer };
}

process.on('message', async (order: Order) => {
  if (order.type === 'call') {
    gate = new Promise((resolve) => {
      finishLoads = resolve;
    });
    const loading = new Promise<void>((resolve) => {
      onLoad = resolve;
    });
    report = stampede(order.key, order.callers);
    await Promise.race([loading, sleep(order.patience)]);
    process.send?.('called');
  } else if (order.type === 'finish loads') {
    finishLoads();
    process.send?.(await report);
  }
});
process.on('disconnect', () => process.exit());
process.send?.('ready');
