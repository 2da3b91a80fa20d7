import { expect, it } from 'vitest';
import { collapser, wrap } from '../../../src/index.ts';
import { gatedLoad, settle, track, useFakeTime } from '../../core/test/gates.ts';
import { mapStore } from '../test/stores.ts';
import { distributedCache } from './distributed/distributed-cache.ts';

useFakeTime();

it('never answers a refresh with the old value, even after a follower has timed out on it', async () => {
  const policy = wrap(collapser(), distributedCache({ store: mapStore(), ttl: 1000 }));
  await policy.execute(() => 'old', 'k');
  const load = gatedLoad();
  const refresh = track(policy.execute(load, { operationKey: 'k', refresh: true }));
  const impatient = new AbortController();
  track(policy.execute(load, { operationKey: 'k', signal: impatient.signal }));
  await settle();
  impatient.abort(new DOMException('Too late', 'TimeoutError'));

  expect(await policy.execute(load, 'k')).toBe('old');
  load.runs[0].resolve('new');
  await settle();
  expect(refresh.value).toBe('new');
  expect(await policy.execute(load, 'k')).toBe('new');
});
