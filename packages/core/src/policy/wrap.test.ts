import { getEventListeners } from 'node:events';
import {
  BrokenCircuitError,
  BulkheadRejectedError,
  bulkhead,
  CircuitState,
  ConsecutiveBreaker,
  ConstantBackoff,
  circuitBreaker,
  wrap as cockatielWrap,
  fallback,
  handleAll,
  handleWhenResult,
  retry,
  TaskCancelledError,
  TimeoutStrategy,
  timeout,
  usePolicy,
} from 'cockatiel';
import { describe, expect, it, vi } from 'vitest';
import { collapser, wrap } from '../../../../src/index.ts';
import { advance, gatedLoad, settle, times, track, useFakeTime } from '../../test/gates.ts';

useFakeTime();

const fail = () => Promise.reject(new Error('down'));
const burst = (policy, load, count = 1000) => times(count, () => track(policy.execute(load, 'k')));
const breakerOf = (failures) =>
  circuitBreaker(handleAll, { halfOpenAfter: 1000, breaker: new ConsecutiveBreaker(failures) });

describe('inside the collapser', () => {
  it('retry makes one attempt sequence for all callers', async () => {
    const seen = [];
    const calls = burst(
      wrap(collapser(), retry(handleAll, { maxAttempts: 3 })),
      ({ attempt, operationKey }) => {
        seen.push([operationKey, attempt]);
        return attempt < 2 ? fail() : 'ok';
      },
    );
    await advance(10);
    expect(seen).toEqual([
      ['k', 0],
      ['k', 1],
      ['k', 2],
    ]);
    expect(calls.every((call) => call.value === 'ok')).toBe(true);
  });

  it('a breaker counts 1,000 callers of one failed load as one failure', async () => {
    const breaker = breakerOf(2);
    const policy = wrap(collapser(), breaker);
    burst(policy, fail);
    await settle();
    expect(breaker.state).toBe(CircuitState.Closed);
    burst(policy, fail);
    await settle();
    await expect(policy.execute(fail, 'k')).rejects.toBeInstanceOf(BrokenCircuitError);
  });

  it('a timeout fails all callers, and its abort on success fails none', async () => {
    const policy = wrap(collapser(), timeout(50, TimeoutStrategy.Aggressive));
    const load = gatedLoad();
    const calls = burst(policy, load, 2);
    await advance(50);
    expect(calls.map((call) => call.error)).toEqual(times(2, () => expect.any(TaskCancelledError)));
    expect(load.runs[0].context.signal.aborted).toBe(true);
    expect(await Promise.all([policy.execute(() => 1, 'k'), policy.execute(() => 2, 'k')])).toEqual([1, 1]);
  });

  it('a bulkhead spends one slot on a flight', async () => {
    const policy = wrap(collapser(), bulkhead(1));
    const load = gatedLoad();
    const calls = burst(policy, load);
    await expect(policy.execute(load, 'other')).rejects.toBeInstanceOf(BulkheadRejectedError);
    load.runs[0].resolve('ok');
    await settle();
    expect(calls.every((call) => call.value === 'ok')).toBe(true);
  });

  it('a fallback runs once for all', async () => {
    const spare = vi.fn(() => 'spare');
    const calls = burst(wrap(collapser(), fallback(handleAll, spare)), fail);
    await settle();
    expect([calls.at(-1).value, spare.mock.calls.length]).toEqual(['spare', 1]);
  });
});

describe('outside the collapser', () => {
  it('a timeout lets only that caller leave, and its abort on success harms nobody', async () => {
    const policy = wrap(timeout(50, TimeoutStrategy.Aggressive), collapser());
    const load = gatedLoad();
    const [early] = burst(policy, load, 1);
    await advance(30);
    const late = burst(policy, load, 2);
    await advance(20);
    expect(early.status).toBe('rejected');
    load.runs[0].resolve('ok');
    await settle();
    expect(late.map((call) => call.value)).toEqual(['ok', 'ok']);
    expect(load.runs[0].context.signal.aborted).toBe(false);
  });

  it('each caller retries, and overlapping retries collapse', async () => {
    const load = gatedLoad();
    const calls = burst(
      wrap(retry(handleAll, { maxAttempts: 1, backoff: new ConstantBackoff(10) }), collapser()),
      load,
      5,
    );
    load.runs[0].reject(new Error('down'));
    await advance(10);
    load.runs[1].resolve('ok');
    await settle();
    expect([calls.map((call) => call.value), load.runs.length]).toEqual([times(5, () => 'ok'), 2]);
  });

  it('a breaker and a bulkhead count every caller', async () => {
    const breaker = breakerOf(3);
    burst(wrap(breaker, collapser()), fail, 3);
    const calls = burst(wrap(bulkhead(2), collapser()), () => 'ok', 3);
    await settle();
    expect(breaker.state).toBe(CircuitState.Open);
    expect(calls.map((call) => call.status)).toEqual(['resolved', 'resolved', 'rejected']);
  });

  it('a fallback sees plain values, and the details survive it', async () => {
    const policy = wrap(
      fallback(
        handleWhenResult((value) => value === 'bad'),
        'spare',
      ),
      collapser(),
    );
    expect(await policy.execute(() => 'bad', 'k')).toBe('spare');
    const details = await Promise.all(times(2, () => policy.executeDetailed(() => 'good', 'k')));
    expect(details.map(({ value, source }) => [value, source])).toEqual([
      ['good', 'load'],
      ['good', 'joined'],
    ]);
  });

  it("a caller's abort rejects with its reason, even during a retry's pause", async () => {
    const controller = new AbortController();
    const policy = wrap(
      retry(handleAll, { maxAttempts: 1, backoff: new ConstantBackoff(1000) }),
      collapser(),
    );
    const call = track(policy.execute(fail, { operationKey: 'k', signal: controller.signal }));
    await settle();
    controller.abort('gone');
    await settle();
    expect(call.error).toBe('gone');
  });
});

describe('wrap', () => {
  it('takes other wraps, ours and cockatiel’s, or nothing', async () => {
    const policy = wrap(wrap(cockatielWrap(bulkhead(9), retry(handleAll, {})), wrap(collapser())), wrap());
    const load = ({ attempt, tenant }) => [attempt, tenant];
    const calls = [7, 8].map((tenant) => policy.execute(load, { operationKey: 'k', tenant }));
    expect(await Promise.all(calls)).toEqual([
      [0, 7],
      [0, 7],
    ]);
  });

  it('names an argument that is no policy', () => {
    expect(() => wrap(collapser(), collapser)).toThrow('argument 2');
  });
});

describe('withContext', () => {
  it("works in cockatiel's wrap, and emits its events", async () => {
    const bound = collapser().withContext('k');
    const events = [];
    bound.onSuccess(() => events.push('success'));
    bound.onFailure(({ reason }) => events.push(reason.error.message));
    const policy = cockatielWrap(bound, retry(handleAll, { maxAttempts: 0 }));
    const load = vi.fn(({ attempt, operationKey, signal }) => [attempt, operationKey, signal.aborted]);
    expect(await Promise.all([policy.execute(load), policy.execute(load)])).toEqual(
      times(2, () => [0, 'k', false]),
    );
    await expect(policy.execute(fail)).rejects.toThrow('down');
    expect([load.mock.calls.length, events]).toEqual([1, ['success', 'success', 'down']]);
  });

  it('works in usePolicy', async () => {
    let loads = 0;
    const descriptor = { value: () => ++loads };
    usePolicy(collapser().withContext('k'))({}, 'method', descriptor);
    expect(await Promise.all([descriptor.value(), descriptor.value()])).toEqual([1, 1]);
  });

  it.each([0, 1])('honours both signals (%i), and leaves no listener', async (index) => {
    const controllers = times(2, () => new AbortController());
    const bound = collapser().withContext({ operationKey: 'k', signal: controllers[0].signal });
    const call = bound.execute(gatedLoad(), controllers[1].signal);
    controllers[index].abort('gone');
    await expect(call).rejects.toBe('gone');
    expect(controllers.flatMap(({ signal }) => getEventListeners(signal, 'abort'))).toEqual([]);
  });
});
