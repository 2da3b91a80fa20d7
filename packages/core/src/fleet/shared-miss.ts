import type { Call } from '../call/call.ts';
import type { Fence } from '../call/fence.ts';
import { LOADED } from '../call/outcome.ts';
import { tether } from '../support/tether.ts';
import { Contender, claimUnlocked } from './contender.ts';
import type { Fleet } from './fleet.ts';
import type { Answer, Job } from './job.ts';
import { type Errand, type Granted, Lead, NO_RESULT } from './lead.ts';
import type { Protocol } from './protocol.ts';
import { errorVerdict } from './remote-error.ts';

/** What follows a read that missed: claim, load, commit. Without a fleet there is no lease, and the rest is the same. */
export async function sharedMiss(
  call: Call,
  job: Job,
  protocol: Protocol,
  fleet: Fleet | undefined,
): Promise<unknown> {
  call.wantsOutcome = true;
  call.outcome = LOADED;
  const errand = {
    call,
    miss: job,
    exchange: protocol.open(job),
    watch: job.watch,
    task: job.lifecycle.begin(call.wrap.waitUntil),
  };
  try {
    const lead = await claim(errand, job, protocol, fleet);
    if (!(lead instanceof Lead)) return lead.value;

    let value: unknown;
    try {
      if (call.aborted) throw call.signal?.reason;
      value = await job.load(lead);
    } catch (error) {
      await commitFailure(error, lead, job, fleet);
      throw error;
    }

    const fence = call.fenceOfResult(lead.fence);
    const receipt = await lead.commit(job.pack(value, fence, lead, isBehind(lead, fence)), fence);
    await job.settle(receipt, fence);
    return value;
  } finally {
    errand.task.end();
  }
}

async function commitFailure(error: unknown, lead: Lead, job: Job, fleet: Fleet | undefined): Promise<void> {
  const erase = (job.onFailure && !lead.call.aborted && (await job.onFailure(error))) || 'never';
  const fence = lead.call.fenceOfResult(lead.fence);
  const report = (trouble: Error): void => fleet?.troubles.report('not-shareable', job.key, trouble);
  const verdict = isBehind(lead, fence) ? errorVerdict(error, fleet?.errorFields ?? [], report) : undefined;
  await lead.commit({ ...NO_RESULT, verdict, erase }, fence);
  await job.afterFailure?.();
}

/** False for half a result, and for one that an inner layer had, or was loading, before the claim. */
function isBehind(lead: Lead, fence: Fence): boolean {
  const { origin, stale } = lead.call.outcome;
  const copied = stale || origin === 'memory' || origin === 'fleet';
  return !copied && !fence.cutShort && fence.openedAt >= lead.fence.openedAt;
}

async function claim(
  errand: Errand,
  job: Job,
  protocol: Protocol,
  fleet: Fleet | undefined,
): Promise<Lead | Answer> {
  const contend = (member: Fleet): Promise<Granted | Answer> =>
    new Contender(member, protocol.id, errand, job).run();
  let turn: Granted | Answer;
  if (fleet === undefined) turn = await claimUnlocked(errand);
  else turn = await (job.refresh ? inTurn(fleet, errand, job, contend) : contend(fleet));
  if ('value' in turn) return turn;

  const { grant, fence } = turn;
  const lead = new Lead(errand, turn, fleet);
  if (grant.entry === undefined) return lead;
  const answer = await job.reread({ text: grant.entry, marks: grant.marks, fence }).catch(async (error) => {
    await lead.giveUp();
    throw error;
  });
  if (answer !== undefined) await lead.giveUp();
  return answer ?? lead;
}

/** Refreshes of one key go to the lock one at a time, so that an earlier one never displaces a later one. */
async function inTurn(
  fleet: Fleet,
  { call }: Errand,
  job: Job,
  contend: (fleet: Fleet) => Promise<Granted | Answer>,
): Promise<Granted | Answer> {
  const { refreshes } = fleet;
  const earlier = refreshes.get(job.key);
  let letNextGo!: () => void;
  const asked = new Promise<void>((resolve) => {
    letNextGo = resolve;
  });
  const turn: Promise<unknown> = tether(
    asked,
    () => refreshes.get(job.key) === turn && refreshes.delete(job.key),
  );
  refreshes.set(job.key, turn);
  try {
    await earlier;
    if (refreshes.get(job.key) === turn) return await contend(fleet);
  } finally {
    if (refreshes.get(job.key) === turn) refreshes.delete(job.key);
    letNextGo();
  }
  // A later refresh is waiting, and its value is the one to store.
  const fence = call.openFence().break();
  const value = await job.load();
  call.outcome = { ...call.outcome, fence };
  return { value };
}
