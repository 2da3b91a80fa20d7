import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { eventually } from './eventually.ts';
import { type Fleet, type FleetPlan, type Load, type Member, type Tally, withFleet } from './fleet.ts';

/** For a scenario in which a lease must run out. */
export const SHORT_LEASE = 1500;
/** Longer than a scenario waits for anything, so that a lease which was not released fails it. */
export const LONG_LEASE = 120_000;
/** Room for a busy machine. */
const SLACK = 3000;

/** The module gets `config` with a `leaseTtl` added, and must pass that to its collapser. */
export interface Backend extends Omit<FleetPlan, 'size'> {
  /** Whether the policy has a distributed cache, so that a later call is a hit. */
  readonly cached: boolean;
}

export interface Scenario {
  readonly name: string;
  run(backend: Backend): Promise<void>;
}

function scenario(
  name: string,
  { size, leaseTtl }: { size: number; leaseTtl: number },
  play: (fleet: Fleet, key: string, backend: Backend) => Promise<void>,
): Scenario {
  return {
    name,
    run: (backend) =>
      withFleet({ ...backend, size, config: { ...backend.config, leaseTtl } }, (fleet) =>
        play(fleet, `user:${randomUUID()}`, backend),
      ),
  };
}

export function assertAllGot(tally: Tally, callers: number, value: unknown): void {
  const { answered, values, errors } = tally;
  assert.deepEqual({ answered, values, errors }, { answered: callers, values: [value], errors: [] });
}

/** The first member begins a load, and then the others follow it. */
export async function leadAndFollow(
  fleet: Fleet,
  key: string,
  callers = 1,
): Promise<{ load: Load; leading: Promise<Tally>; following: Promise<Tally> }> {
  const [leader, ...followers] = fleet.living() as [Member, ...Member[]];
  const leading = leader.call(key, callers);
  const load = await fleet.nextLoad();
  const following = fleet.call(key, callers, followers);
  await fleet.untilFollowing(followers);
  return { load, leading, following };
}

/** Every member calls at once, and the one load ends only when all the others follow it. */
export async function assertCollapses(fleet: Fleet, key: string, callers: number): Promise<Tally> {
  const value = { name: 'Ada', joined: new Date(0) };
  const loadsBefore = fleet.loads.length;
  const calls = fleet.call(key, callers);
  const load = await fleet.nextLoad();
  await fleet.untilFollowing(fleet.living(load.member));
  load.resolve(value);
  const tally = await calls;
  assertAllGot(tally, fleet.living().length * callers, value);
  assert.equal(fleet.loads.length, loadsBefore + 1);
  return tally;
}

export const stampede: Scenario = scenario(
  '8 processes with 1,000 callers each make 1 load',
  { size: 8, leaseTtl: LONG_LEASE },
  async (fleet, key, { cached }) => {
    const { sources } = await assertCollapses(fleet, key, 1000);
    assert.equal(sources.load, 1);
    if (cached) assert.deepEqual((await fleet.call(key)).sources, { distributed: 8 });
    else await assertCollapses(fleet, key, 1);
  },
);

export const killedLeader: Scenario = scenario(
  'one process takes over from a killed leader when its lease ends',
  { size: 4, leaseTtl: SHORT_LEASE },
  async (fleet, key) => {
    const { load, following } = await leadAndFollow(fleet, key, 100);
    await load.member.kill();
    const killedAt = performance.now();
    const takeover = await fleet.nextLoad();
    assert.ok(performance.now() - killedAt < SHORT_LEASE + SLACK);
    const others = fleet.living(takeover.member);
    for (const member of others) member.following = false;
    await fleet.untilFollowing(others);
    takeover.resolve('second');
    assertAllGot(await following, 300, 'second');
    assert.equal(fleet.loads.length, 2);
  },
);

export const longLoad: Scenario = scenario(
  'a load that lasts five leases runs once',
  { size: 3, leaseTtl: SHORT_LEASE },
  async (fleet, key) => {
    const { load, leading, following } = await leadAndFollow(fleet, key, 10);
    // A lease is renewed every third of its length.
    await eventually(() => assert.ok(load.member.renewals > 5 * 3));
    load.resolve('slow');
    assert.equal(fleet.loads.length, 1);
    assertAllGot(await leading, 10, 'slow');
    assertAllGot(await following, 20, 'slow');
  },
);

export const frozenLeader: Scenario = scenario(
  "a leader that wakes after its lease leaves the new owner's lease alone",
  { size: 2, leaseTtl: SHORT_LEASE },
  async (fleet, key) => {
    const { load, leading, following } = await leadAndFollow(fleet, key);
    const sleeper = load.member;
    sleeper.freeze();
    const takeover = await fleet.nextLoad();
    load.resolve('old');
    sleeper.thaw();
    assertAllGot(await leading, 1, 'old');
    assert.ok(sleeper.troubles.some(({ kind }) => kind === 'lease-lost'));

    // Had the old value been stored, or the lease been released, this call would not follow.
    const again = sleeper.call(key);
    await fleet.untilFollowing([sleeper]);
    takeover.resolve('new');
    assertAllGot(await following, 1, 'new');
    assertAllGot(await again, 1, 'new');
    assert.deepEqual(takeover.member.troubles, []);
    assert.equal(fleet.loads.length, 2);
  },
);

export const overtakenLeader: Scenario = scenario(
  'a leader that wakes after a newer value was loaded does not replace it',
  { size: 2, leaseTtl: SHORT_LEASE },
  async (fleet, key, { cached }) => {
    const { load, leading, following } = await leadAndFollow(fleet, key);
    load.member.freeze();
    (await fleet.nextLoad()).resolve('new');
    assertAllGot(await following, 1, 'new');
    load.resolve('old');
    load.member.thaw();
    assertAllGot(await leading, 1, 'old');

    if (!cached) return void (await assertCollapses(fleet, key, 1));
    assertAllGot(await fleet.call(key), 2, 'new');
    assert.equal(fleet.loads.length, 2);
  },
);

export const invalidatedLoad: Scenario = scenario(
  'a load that another process invalidates is not served afterwards',
  { size: 3, leaseTtl: LONG_LEASE },
  async (fleet, key) => {
    const [loader, invalidator] = fleet.members as [Member, Member];
    const leading = loader.call(key);
    const load = await fleet.nextLoad();
    await invalidator.invalidate(key);
    load.resolve('old');
    assertAllGot(await leading, 1, 'old');
    await assertCollapses(fleet, key, 10);
  },
);

export const failedLoad: Scenario = scenario(
  'a load that fails runs once, fails every caller, and is not remembered',
  { size: 3, leaseTtl: LONG_LEASE },
  async (fleet, key) => {
    const error = { name: 'UpstreamError', message: 'the source is down', code: 'E_DOWN' };
    const { load, leading, following } = await leadAndFollow(fleet, key, 100);
    load.reject(error);
    assert.partialDeepStrictEqual(await leading, { failed: 100, errors: [error] });
    assert.partialDeepStrictEqual(await following, { failed: 200, errors: [error] });
    assert.equal(fleet.loads.length, 1);
    await assertCollapses(fleet, key, 10);
  },
);

export const unshareableValue: Scenario = scenario(
  'a value that cannot be serialized frees the lock at once, and followers load side by side',
  { size: 3, leaseTtl: LONG_LEASE },
  async (fleet, key) => {
    const { load, leading, following } = await leadAndFollow(fleet, key, 10);
    load.resolveInstance({ id: 1 });
    assertAllGot(await leading, 10, { id: 1 });
    for (const own of [await fleet.nextLoad(), await fleet.nextLoad()]) own.resolveInstance({ id: 2 });
    assertAllGot(await following, 20, { id: 2 });
    await assertCollapses(fleet, key, 1);
  },
);

/** What holds for every lock that has a relay, with or without a distributed cache. */
export const lockScenarios: readonly Scenario[] = [
  stampede,
  killedLeader,
  longLoad,
  frozenLeader,
  overtakenLeader,
  invalidatedLoad,
  failedLoad,
  unshareableValue,
];
