import { randomUUID } from 'node:crypto';
import { Child } from '../child.ts';
import {
  type Contender,
  type Metric,
  redisUrlOf,
  type Scenario,
  type Settings,
  scaled,
} from '../scenario.ts';
import { summarize } from '../statistics.ts';
import { subjectOf, summaryOf } from '../targets.ts';
import { checkCount, WrongResultError } from '../workload.ts';
import type { MemberReport, Order } from './fleet-member.ts';
import { redisCaches } from './redis-hit.ts';

const CALLERS = 1_000;

const loadCount: Metric = { name: 'loads', unit: 'loads' };
const lag: Metric = { name: 'last follower', unit: 'ms' };
const firstLag: Metric = { name: 'the same, in new processes', unit: 'ms' };

/** Sends a new fleet at one cold key after another. Returns every member's report for each key. */
async function stampedes(
  { name }: Contender,
  size: { processes: number; keys: number; patience: number },
  settings: Settings,
): Promise<MemberReport[][]> {
  const script = new URL('./fleet-member.ts', import.meta.url);
  const url = redisUrlOf(settings);
  const members = Array.from({ length: size.processes }, () => new Child(script, [name, url]));
  const tellAll = <Reply>(order: Order) => Promise.all(members.map((member) => member.ask<Reply>(order)));
  try {
    await Promise.all(members.map((member) => member.next()));
    const reports = [];
    while (reports.length < size.keys) {
      const callers = scaled(CALLERS, settings);
      await tellAll({ type: 'call', key: `cold:${randomUUID()}`, callers, patience: size.patience });
      reports.push(await tellAll<MemberReport>({ type: 'finish loads' }));
    }
    return reports;
  } finally {
    await Promise.all(members.map((member) => member.stop()));
  }
}

function loadsIn(reports: readonly MemberReport[]): number {
  return reports.reduce((sum, report) => sum + report.loads, 0);
}

/** From the leader's answer to the last answer anywhere. */
export function followerLag(reports: readonly MemberReport[]): number {
  checkCount('loads', loadsIn(reports), 1);
  const leader = reports.find((report) => report.loads === 1) as MemberReport;
  return Math.max(...reports.map((report) => report.lastAnswer)) - leader.firstAnswer;
}

export const fleetLoads: Scenario = {
  name: 'fleet-loads',
  title: 'Cold key, 8 processes × 1,000 callers',
  metrics: [loadCount],
  contenders: redisCaches,
  rounds: 2,
  othersRunOnce: true,
  needsRedis: true,
  async measure(contender, settings) {
    const loads = loadsIn(
      (await stampedes(contender, { processes: 8, keys: 1, patience: 1_000 }, settings)).flat(),
    );
    if (loads === 0) throw new WrongResultError('A cold key was answered with no load');
    return { [loadCount.name]: loads };
  },
  judge(rows) {
    const ours = subjectOf(rows);
    if (ours === undefined) return [];
    const value = summaryOf(ours, loadCount).max;
    return [{ label: 'loads, in the worst round', value, unit: 'loads', bound: '≤', limit: 1 }];
  },
};

export const fleetLag: Scenario = {
  name: 'fleet-lag',
  title: 'Cold key, 4 processes × 1,000 callers',
  metrics: [lag, firstLag],
  contenders: ['onefold'],
  rounds: 3,
  needsRedis: true,
  async measure(contender, settings) {
    const lags = (await stampedes(contender, { processes: 4, keys: 8, patience: 100 }, settings)).map(
      followerLag,
    );
    return { [firstLag.name]: lags[0] as number, [lag.name]: summarize(lags.slice(1)).median };
  },
  judge(rows) {
    const ours = subjectOf(rows);
    if (ours === undefined) return [];
    const value = summaryOf(ours, lag).median;
    return [{ label: 'last follower, after the leader', value, unit: 'ms', bound: '≤', limit: 10 }];
  },
};
