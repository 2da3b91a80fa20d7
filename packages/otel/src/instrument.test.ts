import { context, diag, metrics, trace } from '@opentelemetry/api';
import { TracerProvider } from '@opentelemetry/sdk-trace';
import { noop } from 'cockatiel';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { collapser, distributedCache } from '../../../src/index.ts';
import { gate, startSdk } from '../test/sdk.ts';
import { instrument } from './index.ts';

const broken = () => {
  throw new Error('broken');
};
const brokenCache = () =>
  distributedCache({ store: { get: broken, set: broken, delete: broken }, ttl: 1000 });

afterEach(() => {
  vi.restoreAllMocks();
  for (const api of [diag, metrics, trace]) api.disable();
});

it('uses the global providers by default', async () => {
  const sdk = startSdk();
  metrics.setGlobalMeterProvider(sdk.options.meterProvider);
  trace.setGlobalTracerProvider(sdk.options.tracerProvider);
  const users = collapser();
  instrument(users, { name: 'users' });

  await users.execute(() => 1, 'k');

  expect(await sdk.count('onefold.calls')).toBe(1);
  expect(sdk.spans()).toHaveLength(1);
});

it('leaves calls as they are when there is no SDK', async () => {
  const users = collapser();
  instrument(users, { name: 'users' });

  expect(await Promise.all([1, 2].map((value) => users.execute(async () => value, 'k')))).toEqual([1, 1]);
});

it('records nothing once disposed of, and can then instrument again', async () => {
  const sdk = startSdk();
  const users = brokenCache();
  users.onError(() => {});

  instrument(users, sdk.options).dispose();
  await users.execute(() => 1, 'k');
  expect([await sdk.metrics(), sdk.spans()]).toEqual([[], []]);

  instrument(users, sdk.options);
  await users.execute(() => 1, 'k');
  expect(await sdk.count('onefold.calls')).toBe(1);
});

it('does not leave its last count of running flights standing once disposed of', async () => {
  const sdk = startSdk();
  const [users, orders] = [collapser(), collapser()];
  const instrumentation = instrument(users, sdk.options);
  instrument(orders, { ...sdk.options, name: 'orders' });
  const running = async () => (await sdk.points('onefold.flights.running')).map(({ value }) => value);
  const { load, open } = gate();
  const calls = [users.execute(load, 'a')];
  expect(await running()).toEqual([1, 0]);

  instrumentation.dispose();
  calls.push(orders.execute(load, 'a'));
  expect(await running()).toEqual([0, 1]);

  const again = instrument(users, sdk.options);
  expect(await running()).toEqual([1, 1]);
  again.dispose();
  instrument(users, sdk.options);
  expect(await running()).toEqual([1, 1]);
  open('done');
  await Promise.all(calls);
  expect(await running()).toEqual([0, 0]);
});

it('refuses a second instrumentation, and attaches no part of it', async () => {
  const sdk = startSdk();
  const users = brokenCache();
  users.onError(() => {});
  instrument(users, sdk.options);

  expect(() => instrument(users, { ...sdk.options, name: 'again' })).toThrow('already instrumented');

  await users.execute(() => 1, 'k');
  expect(await sdk.count('onefold.calls')).toBe(1);
  expect(JSON.stringify(await sdk.metrics())).not.toContain('again');
});

it.each([
  [noop, { name: 'users' }, 'must be a onefold policy, got an instance of NoopPolicy'],
  [undefined, { name: 'users' }, 'must be a onefold policy, got undefined'],
  [collapser(), undefined, 'options must be an object'],
  [collapser(), {}, 'option "name" must be a non-empty string'],
  [collapser(), { name: 'users', meterProvider: {} }, 'option "meterProvider"'],
  [collapser(), { name: 'users', tracerProvider: {} }, 'option "tracerProvider"'],
  [collapser(), { name: 'users', recordKeys: 'no' }, 'option "recordKeys"'],
])('names what is wrong with its arguments (%#)', (policy, options, message) => {
  expect(() => instrument(policy, options)).toThrow(message);
});

describe('an SDK that throws harms no call', () => {
  const processor = (hooks) =>
    new TracerProvider({ spanProcessors: [{ onStart() {}, onEnd() {}, ...hooks }] });
  const brokenContext = (method, implementation) => {
    vi.spyOn(context, method).mockImplementation(implementation);
  };
  const faults = {
    'as a span starts': () => ({ tracerProvider: processor({ onStart: broken }) }),
    'as a span ends': () => ({ tracerProvider: processor({ onEnd: broken }) }),
    'reading the context': () => brokenContext('active', broken),
    'before it enters a context': () => brokenContext('with', broken),
    'after it has left a context': () => brokenContext('with', (_, run) => broken(run())),
    'in every instrument': () => {
      const create = () => ({ add: broken, record: broken, addCallback: broken, removeCallback: broken });
      const meter = { createCounter: create, createHistogram: create, createObservableUpDownCounter: create };
      return { meterProvider: { getMeter: () => meter } };
    },
  };

  it.each(Object.keys(faults))('%s', async (fault) => {
    const users = collapser();
    const logError = vi.fn(broken);
    diag.setLogger({ error: logError, warn() {}, info() {}, debug() {}, verbose() {} });
    const instrumentation = instrument(users, { ...startSdk().options, ...faults[fault]() });
    const load = vi.fn(async () => 'ada');
    const error = new Error('of the load');

    expect(await Promise.all([users.execute(load, 'k'), users.execute(load, 'k')])).toEqual(['ada', 'ada']);
    await expect(users.execute(() => Promise.reject(error), 'k')).rejects.toBe(error);
    instrumentation.dispose();

    expect(load).toHaveBeenCalledOnce();
    expect(logError).toHaveBeenCalledWith(expect.stringContaining('onefold'), new Error('broken'));
  });
});
