import { ConstantBackoff, handleAll, retry } from 'cockatiel';
import { expect, it, vi } from 'vitest';
import { collapser } from '../../../src/index.ts';
import { advance, gatedLoad, settle, troublesOf, useFakeTime } from '../../core/test/gates.ts';
import { pipeline } from '../test/stores.ts';

useFakeTime();

it.each(['M', 'CD', 'MCD'])('%s serves what it has until its close has ended', async (order) => {
  const { policy, troubles } = pipeline(order);
  await policy.set('kept', 'cached');
  const load = gatedLoad();
  policy.execute(load, 'slow');
  await settle();
  const closing = policy.close();
  expect([await policy.execute(() => 'loaded', 'kept'), troubles]).toEqual(['cached', []]);
  load.runs[0].resolve(1);
  await closing;
  expect(await policy.execute(() => 'loaded', 'kept')).toBe('loaded');
});

it('a refresh after close leaves no old value in the store', async () => {
  const { policy, store } = pipeline('MCD');
  await policy.set('k', 'old');
  await policy.close();
  expect(await policy.execute(() => 'new', { operationKey: 'k', refresh: true })).toBe('new');
  expect(await pipeline('D', { store }).policy.peek('k')).toBeUndefined();
});

it('a retry that was pausing does not run the function after close', async () => {
  const R = retry(handleAll, { maxAttempts: 3, backoff: new ConstantBackoff(100) });
  const { policy } = pipeline('CR', { others: { R } });
  const load = vi.fn(() => Promise.reject(new Error('down')));
  const call = policy.execute(load, 'k').catch((error) => error.name);
  await settle();
  await policy.close({ timeout: 0 });
  await advance(1000);
  expect([await call, load.mock.calls.length]).toEqual(['AbortError', 1]);
});

it('a waitUntil that rejects is reported', async () => {
  const policy = collapser({ waitUntil: () => Promise.reject(new Error('no request')) });
  const troubles = troublesOf(policy);
  await policy.execute(() => 1, 'k');
  expect(troubles).toMatchObject([{ kind: 'listener', error: { message: 'no request' } }]);
});
