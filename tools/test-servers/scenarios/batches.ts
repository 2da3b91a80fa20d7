import { fork } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { range } from '../../../packages/batch/test/batches.ts';
import { eventually } from '../src/eventually.ts';

const LONG_LEASE = 600_000;
/** Long enough that a live leader on a busy machine keeps it. */
const SHORT_LEASE = 3000;
const PATIENCE = 40_000;

const ascending = (ids) => ids.toSorted((a, b) => a - b);

async function startMember({ module, config }, leaseTtl, name) {
  const settings = JSON.stringify({ ...config, leaseTtl });
  const child = fork(new URL('./batch-child.ts', import.meta.url), [String(module), settings, name], {
    execArgv: [],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [batches, answers] = [[], []];
  child.on('message', ({ batch, values }) => {
    if (batch) batches.push(batch);
    if (values) answers.push(values);
  });
  await once(child, 'message');
  return {
    name,
    child,
    batches,
    loaded: () => ascending(batches.flat()),
    ask: (ids) => child.send({ ask: ids }),
    release: () => child.send({ release: true }),
    answer: () =>
      eventually(() => {
        expect(answers).not.toEqual([]);
        return answers.shift();
      }, PATIENCE),
  };
}

/** `open` gives a member's module and config, on servers that hold nothing yet. */
export function batchScenarios(open) {
  const startFleet = async (names, leaseTtl) => {
    const backend = await open();
    return Promise.all(names.map((name) => startMember(backend, leaseTtl, name)));
  };

  test('four processes that ask for crossing ranges in opposite orders load each id once', async () => {
    const members = await startFleet(['a', 'b', 'c', 'd'], LONG_LEASE);
    const asked = [range(0, 60), range(20, 80).reverse(), range(40, 100), range(0, 100).reverse()];
    for (const [index, member] of members.entries()) member.ask(asked[index]);
    const loaded = () => ascending(members.flatMap((member) => member.loaded()));
    // No batch has ended yet, so none has waited for another.
    await eventually(() => expect(loaded()).toEqual(range(0, 100)), PATIENCE);
    // Without a cache, a call that comes after a load rightly loads again. This one is queued behind the others.
    for (const [index, member] of members.entries()) {
      member.ask([100 + index]);
      await eventually(() => expect(member.loaded()).toContain(100 + index), PATIENCE);
    }
    for (const member of members) member.release();

    const expectedFor = (id) => `${id} from ${members.find((member) => member.loaded().includes(id)).name}`;
    for (const [index, member] of members.entries()) {
      const answers = [await member.answer(), await member.answer()];
      expect(answers).toContainEqual(asked[index].map(expectedFor));
    }
    expect(loaded()).toEqual(range(0, 104));
  });

  test('a leader that is killed mid-batch costs only its own ids', async () => {
    const [doomed, other, follower] = await startFleet(['doomed', 'other', 'follower'], SHORT_LEASE);
    for (const [member, ids, own] of [
      [doomed, range(0, 20), range(0, 20)],
      [other, range(20, 40), range(20, 40)],
      [follower, range(0, 60), range(40, 60)],
    ]) {
      member.ask(ids);
      await eventually(() => expect(member.loaded()).toEqual(own), PATIENCE);
    }
    doomed.child.kill('SIGKILL');
    other.release();
    follower.release();

    const leaderOf = (id) => (id >= 20 && id < 40 ? 'other' : 'follower');
    expect(await follower.answer()).toEqual(range(0, 60).map((id) => `${id} from ${leaderOf(id)}`));
    expect(follower.loaded()).toEqual([...range(0, 20), ...range(40, 60)]);
    expect(other.loaded()).toEqual(range(20, 40));
    // Two, unless the machine stalls: its own ids, and then those of the dead leader.
    expect(follower.batches.length).toBeLessThan(6);
  });
}
