import { eventually } from '@onefold/test-servers/eventually';
import { startProxy } from '@onefold/test-servers/proxy';
import { startRedis } from '@onefold/test-servers/redis';
import { expect, onTestFinished, test } from 'vitest';
import { check } from '../checker/check.ts';
import { type Fault, type FaultKind, type History, noRecords } from '../history.ts';
import { report } from '../report.ts';
import { Random } from '../world/random.ts';
import { Child } from './child-process.ts';
import { now, SETUP } from './orders.ts';

test('real processes on a real Redis, behind a faulty proxy, break no rule', async () => {
  const redis = await startRedis();
  onTestFinished(() => redis.stop());
  const members = await Promise.all(
    Array.from({ length: SETUP.members }, async (_, index) => {
      const proxy = await startProxy(redis.port);
      const child = new Child(index, proxy.port);
      onTestFinished(() => child.kill().then(proxy.close));
      await child.ready;
      return { proxy, child };
    }),
  );
  const random = new Random(1);
  const records = noRecords();
  let calls = 0;

  const call = (member: number, key = `k${random.below(2)}`, takes = 20 + random.below(40)) => {
    const fate = { takes, fails: random.chance(0.1), deaf: false };
    const fixed = { cache: 0, tags: ['a'], refresh: false, deadline: undefined, detailed: true };
    return members[member].child.send({ call: { ...fixed, id: `c${calls++}`, member, key, fate } });
  };
  const invalidate = (member: number) => {
    const target = random.pick([
      { by: 'key', name: 'k0' },
      { by: 'key', name: 'k1' },
      { by: 'tag', name: 'a' },
    ]);
    return members[member].child.send({ invalidate: { ...target, member, cache: 0 } });
  };
  /** Each member has two callers, who ask again as soon as they are answered. One of them also invalidates. */
  const traffic = (who: number[], rounds: number) =>
    Promise.all(
      who.flatMap((member) =>
        [0, 0.25].map(async (invalidates) => {
          for (let round = 0; round < rounds; round++)
            await (random.chance(invalidates) ? invalidate(member) : call(member));
        }),
      ),
    );
  const during = async (kind: FaultKind, member: number | undefined, run: () => Promise<unknown>) => {
    const fault: Fault = { kind, member, start: now(), end: Infinity };
    records.faults.push(fault);
    await run();
    fault.end = now();
  };
  const recordsOf = async (member: number) => (await members[member].child.send({ report: true })).records;

  await traffic([0, 1, 2], 30);
  for (const [kind, member, harm] of [
    ['silence', 1, 'silence'],
    ['repeat', 2, 'cut'],
  ] as const) {
    const underWay = traffic([0, 1, 2], 10);
    await call(0);
    await during(kind, member, async () => {
      members[member].proxy[harm]();
      await call(member);
      members[member].proxy.restore();
    });
    await underWay;
  }
  await during('evict', undefined, () => redis.cli('FLUSHALL'));
  await during('full', undefined, async () => {
    await redis.cli('CONFIG', 'SET', 'maxmemory', '1');
    await traffic([0, 1, 2], 5);
    await redis.cli('CONFIG', 'SET', 'maxmemory', '0');
  });

  // A member dies in the middle of a load that the others want.
  const doomed = expect(call(0, 'k2', 600_000)).rejects.toThrow('has ended');
  await eventually(async () => expect((await recordsOf(0)).loads.at(-1).key).toBe('k2'));
  records.faults.push({ kind: 'kill', member: 0, start: now(), end: Infinity });
  const lastWords = await recordsOf(0);
  await members[0].child.kill();
  await Promise.all([doomed, call(1, 'k2'), call(2, 'k2')]);
  await traffic([1, 2], 20);

  for (const part of [lastWords, await recordsOf(1), await recordsOf(2)])
    for (const name of Object.keys(records)) records[name].push(...part[name]);
  const history: History = { ...records, setup: SETUP, end: now() };
  const [first] = check(history);
  if (first !== undefined) expect.fail(report(history, first));

  // The history is not one that any answer would satisfy.
  expect(history.notes.map(({ text }) => text).join()).toMatch(/did not answer/);
  const oldest = (key: string) => history.loads.find((load) => load.key === key && load.succeeded);
  const forged = history.calls.map((each) =>
    each.result?.type === 'value' ? { ...each, result: { ...each.result, load: oldest(each.key).id } } : each,
  );
  expect(check({ ...history, calls: forged }).map(({ rule }) => rule)).toContain('outdated result');
});
