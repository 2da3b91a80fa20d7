import { describe, expect, it } from 'vitest';
import { advance, begin, manualClock, type Plan, RemoteCall } from '../test/calls.ts';
import { until, useThreads } from '../test/threads.ts';
import { syncCollapser } from './index.ts';

const threads = useThreads(4);
const takeoverAfter = 10;

/** Spans three pages. */
const resultOf = (key: string): string => key.repeat(150_000);

/**
 * Stops one thread of a flight on "a" after `step` atomic operations. To the others it is now dead: they must
 * finish, and share "b" in the same slot and pages. Then it wakes up in the midst of that. False past its last step.
 */
async function survives(role: string, wakes: string, step: number): Promise<boolean> {
  const table = syncCollapser({ takeoverAfter, maxFlights: 1, maxResultSize: 160_000 });
  const clock = manualClock();
  const plan = (key: string, more?: Partial<Plan>): Plan => ({
    context: key,
    value: resultOf(key),
    clock,
    ...more,
  });
  const expectResult = async (call: RemoteCall, key: string): Promise<void> => {
    expect((await call.finish()).value === resultOf(key), `"${key}" at step ${step}`).toBe(true);
  };
  const passTime = (call: RemoteCall): Promise<void> =>
    until(() => {
      advance(clock, takeoverAfter + 1);
      return call.done;
    });

  const pausing = { pauseAfter: step };
  const leader = await begin(threads[0], table, plan('a', role === 'leader' ? pausing : {}));
  const follower = await begin(
    threads[1],
    table,
    plan('a', role === 'follower' ? pausing : { slowReader: true }),
  );
  const [victim, partner] = role === 'leader' ? [leader, follower] : [follower, leader];
  leader.finish();
  await until(() => victim.paused || victim.done);
  partner.read();
  await passTime(partner);
  await expectResult(partner, 'a');
  if (!victim.paused) return false;
  advance(clock, takeoverAfter + 1);

  const nextLeader = await begin(threads[2], table, plan('b'));
  const nextFollower = await begin(threads[3], table, plan('b', { slowReader: true }));
  expect([nextLeader.loading, nextFollower.joined], `step ${step}`).toEqual([true, true]);
  if (wakes === 'during the load') {
    await victim.resume();
    // The slot may carry the label of "a" by now.
    const misled = await begin(threads[role === 'leader' ? 0 : 1], table, plan('a'));
    expect(await nextLeader.finish()).toMatchObject({ shared: true, troubles: [] });
    await expectResult(misled, 'a');
  } else {
    expect(await nextLeader.finish()).toMatchObject({ shared: true, troubles: [] });
    await victim.resume();
  }
  nextFollower.read();
  await Promise.all([
    expectResult(victim, 'a'),
    expectResult(nextLeader, 'b'),
    expectResult(nextFollower, 'b'),
  ]);

  // With the clock standing still, the only slot must be free.
  expect((await new RemoteCall(threads[2], table, plan('c')).finish()).troubles, `step ${step}`).toEqual([]);
  return true;
}

describe.each(['leader', 'follower'])('a %s that stops at any step', (role) => {
  it.each(['during the load', 'before the result is read'])(
    'blocks nobody, and spoils nothing of a later flight when it wakes %s',
    async (wakes) => {
      let step = 1;
      while (await survives(role, wakes, step)) step++;
      expect(step).toBeGreaterThan(12);
    },
  );
});
