import { eventually } from '@onefold/test-servers/eventually';
import { expect, test } from 'vitest';
import { useWorker } from '../test/rig.ts';

const worker = useWorker({ waitUntil: 'expired', nodeCompat: false });

test('a load that outlasts what waitUntil allows is run again, and reported', async () => {
  const key = worker.newKey('memory');
  const leader = await key.start({ leaves: 'silently' });
  await key.load(0);
  const follower = await key.start();
  key.answerAll('load', 'value');
  await leader.leave();
  expect(await follower.answer).toBe('value');
  await eventually(() => expect(worker.warnings()).toEqual([expect.stringContaining('more than its 30 s')]));
});
