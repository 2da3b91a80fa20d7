import { type History, noRecords, type Request } from '../history.ts';
import type { Adapters } from '../member.ts';
import { type Choices, scenarioOf } from '../scenario.ts';
import { Servers } from '../servers/servers.ts';
import { Random } from '../world/random.ts';
import { SERVERS, World } from '../world/world.ts';
import { BatchingMember, type BatchRun } from './batching-member.ts';

export interface BatchHistory extends History {
  readonly batches: readonly BatchRun[];
}

const KEYS = 6;
const AFTERMATH = 30_000;

/** The calls of one tick share all that comes before the slash in their ids. */
export const tickOf = (call: string): string => call.slice(0, call.indexOf('/'));

/** Widens a request to a few keys, in any order. They take as long as each other, and fail or give up one by one. */
function widen(request: Request, tagsOf: ReadonlyMap<string, readonly string[]>, random: Random): Request[] {
  const keys = [...tagsOf.keys()];
  const picked = new Set([request.key, ...Array.from({ length: random.below(5) }, () => random.pick(keys))]);
  const { deadline, fate } = request;
  const hangs = fate.takes > (deadline ?? Infinity) * 10;
  return [...picked].map((key) => ({
    ...request,
    id: `${request.id}/${key}`,
    key,
    tags: tagsOf.get(key) ?? [],
    deadline: hangs || random.chance(0.8) ? deadline : deadline && 2 * deadline,
    fate: { ...fate, fails: fate.fails && (hangs || random.chance(0.5)) },
  }));
}

/** The scenario of `simulate` for this seed, on more keys, with each call a batch. */
export async function simulateBatches(seed: number, choices: Choices = {}): Promise<BatchHistory> {
  const { setup, requests, targets, faults } = scenarioOf(seed, {
    keys: KEYS,
    caches: 1,
    resultTags: false,
    ...choices,
  });
  const world = new World(new Random(~seed));
  const records = { ...noRecords(), faults };
  const servers = new Servers(setup, () =>
    faults.some(({ kind, start, end }) => kind === 'full' && start <= world.now && world.now < end),
  );
  const members: BatchingMember[] = [];
  for (let member = 0; member < setup.members; member++) {
    world.schedule(0, member, () => {
      const [adapters] = servers.connect({ world, member, faults, trace: undefined });
      members.push(new BatchingMember(setup, adapters as Adapters, records, world.stamp));
    });
  }
  for (const { kind, start, end, member } of faults) {
    const pauses = member !== undefined && ['stall', 'freeze', 'kill'].includes(kind);
    if (pauses) world.schedule(start, SERVERS, () => world.pause(member, end));
    else if (kind === 'evict') world.schedule(start, SERVERS, () => servers.evict(world.random));
  }

  const tagsOf = new Map(requests.map(({ key, tags }) => [key, tags]));
  const acts = [
    ...requests.map(({ at, ...request }) => {
      const calls = widen(request, tagsOf, world.random);
      return { at, member: request.member, act: (actor: BatchingMember) => actor.call(calls) };
    }),
    ...targets.map(({ at, ...target }) => {
      return { at, member: target.member, act: (actor: BatchingMember) => actor.invalidate(target) };
    }),
  ];
  let finished = 0;
  for (const { at, member, act } of acts)
    world.schedule(at, member, () => act(members[member] as BatchingMember).then(() => finished++));
  const end = (requests.at(-1)?.at ?? 0) + AFTERMATH;
  world.schedule(end, SERVERS, () => {});
  await world.run(() => finished === acts.length || world.now >= end);

  // A batch goes on for its other ids, so the source does not see that one was abandoned, or that a rescue overtook it.
  const calls = new Map(records.calls.map((call) => [call.id, call]));
  for (const load of records.loads) {
    const call = calls.get(load.call);
    if (call && (call.result?.type === 'deadline' || (load.start < call.end && call.end < load.end)))
      load.abortedAt = Math.min(load.abortedAt, call.end);
  }
  return { ...records, setup, end: world.now, batches: members.flatMap(({ batches }) => batches) };
}
