import { TimeoutStrategy, timeout } from 'cockatiel';
import { describe, expect, it, vi } from 'vitest';
import { collapser, memoryLock, wrap } from '../../../src/index.ts';
import { advance, gatedLoad, settle, times, track, troublesOf, useFakeTime } from '../../core/test/gates.ts';

useFakeTime();

const deadline = () => new DOMException('too slow', 'TimeoutError');

function calling(policy, load) {
  const controller = new AbortController();
  const call = track(policy.executeDetailed(load, { operationKey: 'k', signal: controller.signal }));
  return Object.assign(call, { leave: (reason = deadline()) => controller.abort(reason) });
}

/** A flight whose leader has left for `reason`, and on which one follower still waits. */
async function deserted(options = {}, reason: unknown = deadline()) {
  const [policy, load] = [collapser(options), gatedLoad()];
  const [leader, follower] = times(2, () => calling(policy, load));
  await settle();
  leader.leave(reason);
  return { policy, load, follower };
}

describe('after a caller has timed out', () => {
  it.each([0, 1])(
    'newcomers share one more load, and load %i answers all if it succeeds first',
    async (first) => {
      const { policy, load, follower } = await deserted();
      const newcomers = times(3, () => calling(policy, load));
      load.runs[first].resolve('value');
      await settle();
      expect([follower, ...newcomers].map(({ value }) => value.value)).toEqual(times(4, () => 'value'));
      expect(newcomers.map(({ value }) => value.source)).toEqual([
        first ? 'load' : 'joined',
        'joined',
        'joined',
      ]);
      expect(load.runs.map(({ context }) => context.signal.aborted)).toEqual([first === 1, first === 0]);
      expect(policy.stats()).toMatchObject({ calls: 5, loads: 2, joined: 3, inFlight: 0 });
    },
  );

  it.each([0, 1])('a failure of load %i waits for the other', async (first) => {
    const { policy, load, follower } = await deserted();
    calling(policy, load);
    load.runs[first].reject('first');
    await settle();
    expect(follower.status).toBe('pending');
    load.runs[1 - first].reject('last');
    await settle();
    expect(follower.error).toBe('last');
  });

  it('a second load that hangs too is replaced, but only once it has ended', async () => {
    const { policy, load, follower } = await deserted();
    calling(policy, load).leave();
    calling(policy, load);
    expect(load.runs.map(({ context }) => context.signal.aborted)).toEqual([false, true]);
    load.runs[1].resolve('half');
    await settle();
    calling(policy, load);
    load.runs[2].resolve('whole');
    await settle();
    expect(follower.value.value).toBe('whole');
  });

  it('both loads are aborted when the last caller leaves', async () => {
    const { policy, load, follower } = await deserted();
    const newcomer = calling(policy, load);
    for (const call of [follower, newcomer]) call.leave('gone');
    expect(load.runs.map(({ context }) => context.signal.reason)).toEqual(['gone', 'gone']);
  });

  it.each([
    ['an ordinary abort', {}, new DOMException('closed', 'AbortError')],
    ['whenAbandoned: finish', { whenAbandoned: 'finish' }, deadline()],
    ['rescue: false', { rescue: false }, deadline()],
  ])('%s starts no second load', async (_, options, reason) => {
    const { policy, load } = await deserted(options, reason);
    calling(policy, load);
    expect(load.runs).toHaveLength(1);
  });
});

it.each([
  ['its deadline', 100, 2],
  ["its caller's abort", 0, 1],
])("cockatiel's timeout counts only when it ends by %s", async (_, wait, loads) => {
  const [policy, load] = [wrap(timeout(100, TimeoutStrategy.Aggressive), collapser()), gatedLoad()];
  const leader = calling(policy, load);
  await advance(wait / 2);
  calling(policy, load);
  await advance(wait / 2);
  leader.leave('gone');
  calling(policy, load);
  await settle();
  expect(load.runs).toHaveLength(loads);
});

it('a patient caller loads for itself once two leaders in turn have given up', async () => {
  const [lock, load] = [memoryLock(), gatedLoad()];
  await lock.tryAcquire('k', 'first', 10_000);
  collapser({ lockProvider: lock }).execute(load, 'k');
  for (const [leader, next] of [
    ['first', 'second'],
    ['second', 'third'],
  ]) {
    await advance(500);
    expect(load.runs).toHaveLength(0);
    lock.release('k', leader);
    lock.tryAcquire('k', next, 10_000);
  }
  await settle();
  expect(load.runs).toHaveLength(1);
});

describe('when the leader of a fleet hangs', () => {
  async function hung(options = {}) {
    const [lockProvider, load] = [memoryLock(), gatedLoad()];
    const [leader, ...others] = times(4, () => collapser({ lockProvider, ...options }));
    troublesOf(leader);
    leader.execute(load, 'k');
    await settle();
    return { leader, others, load };
  }

  it.each([
    ['overlap', 1],
    ['come one at a time', 0],
  ])('processes whose callers %s share one more load', async (_, stayers) => {
    const { others, load } = await hung();
    const first = others.map((policy) => calling(policy, load));
    const staying = others.flatMap((policy) => times(stayers, () => calling(policy, load)));
    await settle();
    for (const call of first) call.leave();
    await settle();
    const calls = [...staying, ...others.map((policy) => calling(policy, load))];
    await advance(5);
    load.runs[1].resolve('value');
    await advance(5);
    expect(calls.map(({ value }) => value.value)).toEqual(calls.map(() => 'value'));
    expect(load.runs.filter(({ context }) => !context.signal.aborted)).toHaveLength(2);
    expect(
      await others[0].execute(
        vi.fn(() => 'later'),
        'k',
      ),
    ).toBe('later');
  });

  it('a caller that retries at once is rescued', async () => {
    const { others, load } = await hung();
    const first = calling(others[0], load);
    await settle();
    first.leave();
    calling(others[0], load);
    await advance(20);
    expect(load.runs).toHaveLength(2);
  });

  it.each([
    ["the leader's process", ({ leader }) => leader],
    ["a follower's", ({ others }) => others[0]],
  ])('a call after an invalidation does not wait for it in %s', async (_, pick) => {
    const fleet = await hung();
    const early = calling(pick(fleet), fleet.load);
    await settle();
    await fleet.others[1].invalidate('k');
    const late = calling(pick(fleet), () => 'new');
    await settle();
    expect([early.status, late.value.value]).toEqual(['pending', 'new']);
  });

  it('rescue: false keeps following it', async () => {
    const { others, load } = await hung({ rescue: false });
    const first = calling(others[0], load);
    await settle();
    first.leave();
    await settle();
    calling(others[0], load);
    await advance(5);
    expect(load.runs).toHaveLength(1);
  });
});
