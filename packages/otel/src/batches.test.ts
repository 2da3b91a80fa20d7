import { trace } from '@opentelemetry/api';
import { expect, it } from 'vitest';
import { collapser, withBatch } from '../../../src/index.ts';
import { valuesOf } from '../../batch/test/batches.ts';
import { startSdk } from '../test/sdk.ts';
import { instrument } from './index.ts';

it('counts each id as a call and the batch as one load, whose span the followers of any id link to', async () => {
  const sdk = startSdk();
  const users = collapser();
  const active = [];
  const loadMany = (ids) => {
    active.push(trace.getActiveSpan().spanContext());
    return valuesOf(ids);
  };
  const find = withBatch(users, loadMany, { name: 'user' });
  instrument(users, sdk.options);

  await Promise.all(
    [
      [1, 2],
      [3, 2],
    ].map((ids, index) => sdk.request(`request ${index}`, () => find.many(ids))),
  );

  expect(await sdk.count('onefold.calls', { 'onefold.source': 'load' })).toBe(3);
  expect(await sdk.count('onefold.calls', { 'onefold.source': 'joined' })).toBe(1);
  expect(await sdk.count('onefold.loads')).toBe(1);
  const [load] = sdk.spans('onefold.load');
  expect(load.parentSpanContext).toEqual(sdk.spans('request 0')[0].spanContext());
  expect(active).toEqual([load.spanContext()]);
  expect(sdk.spans('onefold.wait')).toMatchObject([{ links: [{ context: load.spanContext() }] }]);
});
