import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { syncCollapser, wrapSync } from '@onefold/sync';
import { SpanStatusCode, trace } from '@opentelemetry/api';
import { expect, it, onTestFinished, vi } from 'vitest';
import { memoryCache } from '../../../src/index.ts';
import { startSdk } from '../test/sdk.ts';
import { instrument } from './index.ts';

it("stays synchronous, with the load's span active, and counts hits", async () => {
  const sdk = startSdk();
  const templates = wrapSync(memoryCache({ ttl: 600_000 }), syncCollapser());
  instrument(templates, sdk.options);
  const load = () => trace.getActiveSpan()?.spanContext().spanId;

  const results = [templates.execute(load, 'k'), templates.execute(load, 'k')];

  expect(results).toEqual(Array(2).fill(sdk.spans('onefold.load')[0].spanContext().spanId));
  expect(await sdk.count('onefold.calls', { 'onefold.source': 'memory' })).toBe(1);
  expect([await sdk.count('onefold.calls'), await sdk.count('onefold.loads')]).toEqual([2, 1]);
});

it('records a load that throws', async () => {
  const sdk = startSdk();
  const templates = syncCollapser();
  instrument(templates, sdk.options);

  expect(() => templates.execute(() => JSON.parse('{'), 'k')).toThrow(SyntaxError);

  expect(sdk.spans()).toMatchObject([{ status: { code: SpanStatusCode.ERROR } }]);
  expect(await sdk.count('onefold.calls', { 'onefold.failed': true })).toBe(1);
});

it("counts a wait for another thread's load", { timeout: 60_000 }, async () => {
  const sdk = startSdk();
  const templates = syncCollapser({ takeoverAfter: 60_000 });
  instrument(templates, sdk.options);
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL('../test/sync-leader.ts', import.meta.url), {
    workerData: { handle: templates.handle, gate },
  });
  onTestFinished(() => worker.terminate());
  templates.onJoin(() => {
    Atomics.store(gate, 0, 1);
    Atomics.notify(gate, 0);
  });
  await once(worker, 'message');

  expect(templates.execute(() => 'from here', 'k')).toBe('from the worker');

  expect(sdk.spans()).toMatchObject([{ name: 'onefold.wait users', links: [] }]);
  expect(await sdk.count('onefold.wait.duration', { 'onefold.source': 'joined' })).toBe(1);
  expect(await sdk.count('onefold.loads')).toBe(0);
});

it('refuses a lazy query without starting it, and counts a failed load', async () => {
  const sdk = startSdk();
  const templates = syncCollapser();
  instrument(templates, sdk.options);
  const then = vi.fn();

  expect(() => templates.execute(() => ({ then }), 'k')).toThrow('returned a promise');

  expect(await sdk.count('onefold.loads', { 'onefold.failed': true })).toBe(1);
  expect(then).not.toHaveBeenCalled();
});
