import { once } from 'node:events';
import { createServer } from 'node:http';
import { collapseFetch, streamCollapser } from '@onefold/stream';
import { SpanStatusCode, trace } from '@opentelemetry/api';
import { expect, it, onTestFinished } from 'vitest';
import { gate, startSdk } from '../test/sdk.ts';
import { instrument } from './index.ts';

it("keeps a stream's span open and active until its last chunk, and links its followers", async () => {
  const sdk = startSdk();
  const answers = streamCollapser();
  instrument(answers, sdk.options);
  const { load, entered, open } = gate();
  async function* generate() {
    yield 'first';
    await load();
    yield trace.getActiveSpan()?.spanContext().spanId;
  }

  const reading = Promise.all([1, 2, 3].map(() => Array.fromAsync(answers.execute(generate, 'k'))));
  await entered;
  expect([sdk.spans(), await sdk.count('onefold.flights.running')]).toEqual([[], 1]);
  open('go');
  const chunks = await reading;

  const context = sdk.spans('onefold.load')[0].spanContext();
  expect(chunks).toEqual(Array(3).fill(['first', context.spanId]));
  expect(sdk.spans('onefold.wait')).toMatchObject(Array(2).fill({ links: [{ context }] }));
  expect(await sdk.count('onefold.calls', { 'onefold.source': 'joined' })).toBe(2);
  expect([await sdk.count('onefold.calls'), await sdk.count('onefold.loads')]).toEqual([3, 1]);
});

it('counts a stream that breaks half-way as a failed load, and a failed call for each reader', async () => {
  const sdk = startSdk();
  const answers = streamCollapser();
  instrument(answers, sdk.options);
  async function* generate() {
    yield 'first';
    throw new Error('broken');
  }

  await Promise.allSettled([1, 2].map(() => Array.fromAsync(answers.execute(generate, 'k'))));

  expect(sdk.spans('onefold.load')).toMatchObject([{ status: { code: SpanStatusCode.ERROR } }]);
  expect(await sdk.count('onefold.calls', { 'onefold.failed': true })).toBe(2);
});

it('ends the span of a stream that its last reader left', async () => {
  const sdk = startSdk();
  const answers = streamCollapser();
  instrument(answers, sdk.options);
  async function* endless() {
    for (;;) yield 'more';
  }

  for await (const _ of answers.execute(endless, 'k')) break;

  await expect.poll(() => sdk.spans('onefold.load')).toHaveLength(1);
  expect([await sdk.count('onefold.calls'), await sdk.count('onefold.flights.running')]).toEqual([1, 0]);
});

it("covers collapseFetch, and records no request's secrets even with recordKeys", async () => {
  const server = createServer((_, response) => response.end('hello')).listen(0, '127.0.0.1');
  onTestFinished(() => server[Symbol.asyncDispose]());
  await once(server, 'listening');
  const sdk = startSdk();
  const fetchOnce = collapseFetch();
  instrument(fetchOnce, { ...sdk.options, recordKeys: true });
  const url = `http://127.0.0.1:${server.address().port}/?token=secret`;
  const get = async () => (await fetchOnce(url, { headers: { authorization: 'secret' } })).text();

  expect(await Promise.all([get(), get(), get()])).toEqual(['hello', 'hello', 'hello']);

  expect([await sdk.count('onefold.calls'), await sdk.count('onefold.loads')]).toEqual([3, 1]);
  const context = sdk.spans('onefold.load')[0].spanContext();
  expect(sdk.spans('onefold.wait')).toMatchObject(Array(2).fill({ links: [{ context }] }));
  expect(JSON.stringify(sdk.spans().map(({ attributes }) => attributes))).not.toContain('secret');
});
