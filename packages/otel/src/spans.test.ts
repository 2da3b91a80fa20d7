import { SpanStatusCode, trace } from '@opentelemetry/api';
import { bulkhead, handleAll, retry } from 'cockatiel';
import { afterEach, expect, it, vi } from 'vitest';
import { collapser, memoryCache, wrap } from '../../../src/index.ts';
import { gate, startSdk } from '../test/sdk.ts';
import { instrument } from './index.ts';

const activeSpanId = () => trace.getActiveSpan()?.spanContext().spanId;

afterEach(() => {
  vi.useRealTimers();
});

it("puts the load in the leader's trace, and links to it from each follower's own", async () => {
  const sdk = startSdk();
  const users = wrap(memoryCache({ ttl: 600_000 }), collapser());
  instrument(users, sdk.options);

  await Promise.all(
    [0, 1, 2].map((id) => sdk.request(`request ${id}`, () => users.execute(async () => 1, 'k'))),
  );
  await users.execute(() => 2, 'k');

  const request = (id: number) => sdk.spans(`request ${id}`)[0].spanContext();
  expect(sdk.spans('onefold.load')).toMatchObject([
    { name: 'onefold.load users', parentSpanContext: request(0), status: { code: SpanStatusCode.UNSET } },
  ]);
  const links = [{ context: sdk.spans('onefold.load')[0].spanContext() }];
  expect(sdk.spans('onefold.wait')).toMatchObject([
    { name: 'onefold.wait users', parentSpanContext: request(1), links },
    { name: 'onefold.wait users', parentSpanContext: request(2), links },
  ]);
});

it("makes the load's span active in the load, across awaits, and not in the caller", async () => {
  const sdk = startSdk();
  const users = collapser();
  instrument(users, sdk.options);

  const seen = await users.execute(
    async () => [activeSpanId(), await Promise.resolve().then(activeSpanId)],
    'k',
  );

  const { spanId } = sdk.spans()[0].spanContext();
  expect(seen).toEqual([spanId, spanId]);
  expect(activeSpanId()).toBeUndefined();
});

it('runs a lazy thenable once, inside the span', async () => {
  const sdk = startSdk();
  const users = collapser();
  instrument(users, sdk.options);
  const then = vi.fn((resolve) => resolve(activeSpanId()));

  expect(await users.execute(() => ({ then }), 'k')).toBe(sdk.spans()[0].spanContext().spanId);
  expect(then).toHaveBeenCalledOnce();
});

it("keeps a load that a bulkhead queued in its own caller's trace", async () => {
  const sdk = startSdk();
  const users = wrap(collapser(), bulkhead(1, 1));
  instrument(users, sdk.options);

  await Promise.all(
    ['a', 'b'].map((key) => sdk.request(`request ${key}`, () => users.execute(async () => 1, key))),
  );

  expect(sdk.spans('onefold.load').map((span) => span.parentSpanContext)).toEqual(
    ['request a', 'request b'].map((name) => sdk.spans(name)[0].spanContext()),
  );
});

it('gives each attempt a span, and links followers to the last', async () => {
  const sdk = startSdk();
  const users = wrap(collapser(), retry(handleAll, { maxAttempts: 1 }));
  instrument(users, sdk.options);
  const load = vi.fn().mockRejectedValueOnce(new RangeError('first')).mockResolvedValue('ada');

  await Promise.all([users.execute(load, 'k'), users.execute(load, 'k')]);

  const [first, second] = sdk.spans('onefold.load');
  expect(first).toMatchObject({
    status: { code: SpanStatusCode.ERROR },
    attributes: { 'error.type': 'RangeError' },
  });
  expect(sdk.spans('onefold.wait')).toMatchObject([{ links: [{ context: second.spanContext() }] }]);
});

it('links to the load after its leader has left', async () => {
  const sdk = startSdk();
  const users = collapser();
  instrument(users, sdk.options);
  const { load, open } = gate();
  const leaving = new AbortController();

  const leader = users.execute(load, { operationKey: 'k', signal: leaving.signal });
  const follower = users.execute(load, 'k');
  leaving.abort(new Error('left'));
  await expect(leader).rejects.toThrow('left');
  open('ada');
  await follower;

  expect(sdk.spans('onefold.wait')).toMatchObject([
    { links: [{ context: sdk.spans('onefold.load')[0].spanContext() }] },
  ]);
});

it('links through a leader that followed a flight further in', async () => {
  const sdk = startSdk();
  const inner = collapser();
  const outer = wrap(collapser(), inner);
  instrument(inner, { ...sdk.options, name: 'inner' });
  instrument(outer, sdk.options);

  await Promise.all([inner, outer, outer].map((policy) => policy.execute(async () => 1, 'k')));

  const links = [{ context: sdk.spans('onefold.load inner')[0].spanContext() }];
  expect(sdk.spans('onefold.wait users')).toMatchObject([{ links }, { links }]);
});

it("spans a follower's whole wait, and marks it when the load failed", async () => {
  vi.useFakeTimers({ toFake: ['performance', 'Date'], now: 1_800_000_000_000 });
  const sdk = startSdk();
  const users = collapser();
  instrument(users, sdk.options);
  const { load, fail } = gate();

  const calls = [users.execute(load, 'k'), users.execute(load, 'k')];
  vi.advanceTimersByTime(2000);
  fail(new Error('down'));
  await Promise.allSettled(calls);

  expect(sdk.spans('onefold.wait')).toMatchObject([
    { startTime: [1_800_000_000, 0], duration: [2, 0], status: { code: SpanStatusCode.ERROR } },
  ]);
});

it.each([new Error('thrown'), 'text', undefined])('passes on a synchronous throw of %s', async (error) => {
  const sdk = startSdk();
  const users = collapser();
  instrument(users, sdk.options);

  const call = users.execute(() => {
    throw error;
  }, 'k');

  await expect(call).rejects.toBe(error);
  expect(sdk.spans()).toMatchObject([{ status: { code: SpanStatusCode.ERROR } }]);
});

async function failWithKeyInMessage(recordKeys?: boolean) {
  const sdk = startSdk();
  const users = collapser();
  instrument(users, { ...sdk.options, recordKeys });
  const load = () => Promise.reject(new Error('no row for secret:1'));
  await Promise.allSettled([users.execute(load, 'secret:1'), users.execute(load, 'secret:1')]);
  return sdk.spans().map(({ name, attributes, status, events }) => ({ name, attributes, status, events }));
}

it('records neither keys nor messages by default', async () => {
  const spans = await failWithKeyInMessage();

  expect(spans).toHaveLength(2);
  expect(JSON.stringify(spans)).not.toContain('secret');
});

it('records both with recordKeys', async () => {
  const attributes = { 'onefold.key': 'secret:1' };

  expect(await failWithKeyInMessage(true)).toMatchObject([
    { attributes, status: { message: 'no row for secret:1' }, events: [{ name: 'exception' }] },
    { attributes },
  ]);
});
