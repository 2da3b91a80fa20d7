import { expect, it } from 'vitest';
import { advance, gatedLoad, settle, times, track, useFakeTime } from '../../core/test/gates.ts';
import { collapser } from '../../policies/src/collapser.ts';
import { memoryLock } from './lock/memory-lock.ts';

useFakeTime();

it('does not give the result of a load that got no lease to a caller who came after an invalidation', async () => {
  const lockProvider = { ...memoryLock(), relay: undefined };
  const members = times(4, () => collapser({ lockProvider }));
  const loads = times(4, gatedLoad);
  members[0].execute(loads[0], 'k');
  await settle();
  for (const index of [1, 2]) members[index].execute(loads[index], 'k');
  await settle();
  // Told that waiting is in vain, both followers load. Only one can have the spare lease.
  loads[0].runs[0].resolve('first');
  await advance(300);
  await members[3].invalidate('k');
  const late = [1, 2].map((index) => track(members[index].execute(async () => 'new', 'k')));
  await settle();

  for (const index of [1, 2]) loads[index].runs[0].resolve('old');
  await advance(300);
  expect(late.map(({ value }) => value)).toEqual(['new', 'new']);
});
