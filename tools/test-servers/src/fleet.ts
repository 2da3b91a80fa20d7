import assert from 'node:assert/strict';
import { inspect, isDeepStrictEqual } from 'node:util';
import { eventually } from './eventually.ts';
import { type Load, Member } from './fleet-member.ts';
import type { Context, Tally } from './fleet-protocol.ts';

export type { Load, Member } from './fleet-member.ts';
export type { BuildMember, MemberSetup, Tally } from './fleet-protocol.ts';

const SCENARIO_PATIENCE = 60_000;

export interface FleetPlan {
  /** Its default export is a `BuildMember`. */
  readonly module: URL;
  readonly size: number;
  /** Cloned to each member. */
  readonly config: object;
  /** Runs after the scenario, while the members are idle but alive. It is retried while it throws. */
  readonly assertNothingLeft?: (() => unknown) | undefined;
}

/** Child processes that run one policy each. */
export class Fleet {
  readonly members: readonly Member[];
  /** Every load so far, in the order that they began. */
  readonly loads: Load[] = [];
  /** Called as each load begins, for a scenario that does not gate them one by one. */
  onLoad: ((load: Load) => void) | undefined;
  #loadsTaken = 0;

  constructor(size: number) {
    const record = (load: Load): void => {
      this.loads.push(load);
      this.onLoad?.(load);
    };
    this.members = Array.from({ length: size }, () => new Member(record));
  }

  /** The members that have not been killed, without `excepted`. */
  living(...excepted: Member[]): Member[] {
    return this.members.filter((member) => !member.killed && !excepted.includes(member));
  }

  /** Starts `callers` calls in each of `members`, and adds up what they get. */
  call(context: Context, callers = 1, members: readonly Member[] = this.living()): Promise<Tally> {
    const total = Promise.all(members.map((member) => member.call(context, callers))).then(sumTallies);
    // A scenario that fails before it awaits this should report its own error.
    total.catch(() => {});
    return total;
  }

  /** The earliest load that this method has not yet returned, once it has begun. */
  nextLoad(): Promise<Load> {
    const index = this.#loadsTaken++;
    return eventually(() => this.loads[index] ?? assert.fail(`Load ${index + 1} did not begin`));
  }

  /** Resolves once the lock has told each of `members` that another process holds the lease. */
  untilFollowing(members: readonly Member[]): Promise<void> {
    return eventually(() =>
      assert.equal(members.filter((member) => member.following).length, members.length),
    );
  }
}

export function sumTallies(tallies: readonly Tally[]): Tally {
  const sum = (count: (tally: Tally) => number | undefined): number =>
    tallies.reduce((total, tally) => total + (count(tally) ?? 0), 0);
  const distinct = <T>(items: T[]): T[] =>
    items.filter((item, index) => items.findIndex((other) => isDeepStrictEqual(item, other)) === index);
  const sources = tallies.flatMap((tally) => Object.keys(tally.sources) as (keyof Tally['sources'])[]);
  return {
    answered: sum((tally) => tally.answered),
    failed: sum((tally) => tally.failed),
    stale: sum((tally) => tally.stale),
    values: distinct(tallies.flatMap((tally) => tally.values)),
    errors: distinct(tallies.flatMap((tally) => tally.errors)),
    sources: Object.fromEntries(sources.map((source) => [source, sum((tally) => tally.sources[source])])),
  };
}

/** Members start two at a time, so that a new fleet does not starve the leases of a running one. */
const startLanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve()];

function startInTurn(member: Member, { module, config }: FleetPlan): Promise<void> {
  const started = (startLanes.shift() as Promise<unknown>).then(() => member.start(module, config));
  startLanes.push(started.catch(() => {}));
  return started;
}

/** A load that nobody expected is never ended, so a scenario that goes wrong usually hangs. */
function failIfStuck(fleet: Fleet, playing: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      const troubles = inspect(fleet.members.flatMap((member) => member.troubles));
      reject(new Error(`The scenario is stuck after ${fleet.loads.length} loads. Trouble: ${troubles}`));
    }, SCENARIO_PATIENCE);
    playing.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Runs `scenario` on a new fleet. Then nothing may be left behind, and every member must exit by itself. */
export async function withFleet(plan: FleetPlan, scenario: (fleet: Fleet) => Promise<void>): Promise<void> {
  const fleet = new Fleet(plan.size);
  try {
    await Promise.all(fleet.members.map((member) => startInTurn(member, plan)));
    await failIfStuck(fleet, scenario(fleet));
    await eventually(() => plan.assertNothingLeft?.());
    await Promise.all(fleet.living().map((member) => member.close()));
  } finally {
    await Promise.all(fleet.members.map((member) => member.kill()));
  }
}
