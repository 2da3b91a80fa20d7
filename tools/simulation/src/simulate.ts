import { type History, noRecords } from './history.ts';
import { Member, type Sabotage } from './member.ts';
import { type Choices, scenarioOf } from './scenario.ts';
import { Servers } from './servers/servers.ts';
import { Random } from './world/random.ts';
import { SERVERS, World } from './world/world.ts';

export interface SimulationOptions {
  readonly choices?: Choices;
  /** Adds every command to the notes. It does not change the run. */
  readonly trace?: boolean;
  /** Changes the Lua script as the simulated Redis loads it. */
  readonly editScript?: (text: string) => string;
  readonly sabotage?: Sabotage;
}

/** After the last arrival, time for every wait to show itself as too long. */
const AFTERMATH = 30_000;

/** One run, which depends on nothing but its arguments. Runs cannot overlap: each replaces the process's clocks. */
export async function simulate(seed: number, options: SimulationOptions = {}): Promise<History> {
  const { setup, requests, targets, peeks, faults } = scenarioOf(seed, options.choices);
  const world = new World(new Random(~seed));
  const records = { ...noRecords(), faults };
  const isFull = (): boolean =>
    faults.some(({ kind, start, end }) => kind === 'full' && start <= world.now && world.now < end);
  const servers = new Servers(setup, isFull, options.editScript);

  const members: Member[] = [];
  for (let member = 0; member < setup.members; member++) {
    const trace = options.trace
      ? (text: string) => records.notes.push({ at: world.now, member, text })
      : undefined;
    world.schedule(0, member, () => {
      const caches = servers.connect({ world, member, faults, trace });
      members.push(new Member(member, setup, caches, records, world.stamp, options.sabotage));
    });
  }
  for (const { kind, start, end, member = SERVERS } of faults) {
    if (kind === 'evict') world.schedule(start, SERVERS, () => servers.evict(world.random));
    if (kind === 'stall' || kind === 'freeze' || kind === 'kill')
      world.schedule(start, SERVERS, () => world.pause(member, end));
  }

  let unfinished = 0;
  const perform = (at: number, member: number, act: (actor: Member) => Promise<void>): void => {
    unfinished++;
    world.schedule(at, member, () => act(members[member] as Member).then(() => unfinished--));
  };
  for (const { at, ...request } of requests) perform(at, request.member, (actor) => actor.call(request));
  for (const { at, ...target } of targets) perform(at, target.member, (actor) => actor.invalidate(target));
  for (const { at, ...peek } of peeks) perform(at, peek.member, (actor) => actor.peek(peek));

  const end = (requests.at(-1)?.at ?? 0) + AFTERMATH;
  world.schedule(end, SERVERS, () => {
    unfinished = 0;
  });
  await world.run(() => unfinished <= 0);
  if (servers.redis.unknown.size > 0)
    throw new Error(`The simulated Redis needs these commands: ${[...servers.redis.unknown]}`);
  return { ...records, setup, end: world.now };
}
