import { expect, it } from 'vitest';
import { collapser } from '../../../../src/index.ts';
import { gatedLoad, times } from '../../test/gates.ts';
import { ChangeLog } from './change-log.ts';

it('invalidateTag closes the running flights that have the tag, and no others', async () => {
  const [policy, load] = [collapser(), gatedLoad()];
  const callAll = () =>
    times(1000, (id) => policy.execute(load, { operationKey: `${id}`, tags: [`tag ${id}`] }));
  callAll();
  await Promise.all(times(500, (id) => policy.invalidateTag(`tag ${id}`)));
  callAll();
  expect(load.runs.slice(1000).map(({ context }) => context.operationKey)).toEqual(times(500, String));
});

it('past its bound of tags, doubts only the loads that are older than what it has forgotten', () => {
  const log = new ChangeLog();
  for (let at = 1; at <= 25_000; at++) log.record({ type: 'tag', tag: `${at}` }, at);
  expect([5, 5000, 5001].map((since) => log.firstChange(['never'], since))).toEqual([5, 5000, Infinity]);
  expect([6000, 15_001].map((since) => log.firstChange(['15000'], since))).toEqual([15_000, Infinity]);
});

it("knows a tag's first invalidation since a moment, or errs towards that moment", () => {
  const log = new ChangeLog();
  for (let at = 10; at <= 1500; at += 10) log.record({ type: 'tag', tag: 'hot' }, at);
  expect([5, 995, 1501].map((since) => log.firstChange(['hot'], since))).toEqual([5, 1000, Infinity]);
});
