import { getEventListeners } from 'node:events';
import { handleAll, retry, TimeoutStrategy, timeout } from 'cockatiel';
import { describe, expect, it, vi } from 'vitest';
import { collapser, SelfWaitError, wrap } from '../../../src/index.ts';
import { gatedLoad, settle, times, track, warningsDuring } from '../../core/test/gates.ts';

function caller(policy, load) {
  const controller = new AbortController();
  const state = track(policy.execute(load, { operationKey: 'k', signal: controller.signal }));
  return Object.assign(state, { abort: (reason?: unknown) => controller.abort(reason) });
}

describe('a caller that aborts', () => {
  it('rejects at once with its reason, while the followers still get the value', async () => {
    const policy = collapser();
    const load = gatedLoad();
    const [leader, follower] = times(2, () => caller(policy, load));
    leader.abort('gone');
    await settle();
    expect(leader).toMatchObject({ status: 'rejected', error: 'gone' });
    expect(load.runs[0].context.signal.aborted).toBe(false);
    const third = caller(policy, load);
    load.runs[0].resolve('value');
    await settle();
    expect([follower.value, third.value, load.runs.length]).toEqual(['value', 'value', 1]);
  });

  it('starts and joins nothing if it had already aborted', async () => {
    const policy = collapser();
    const load = gatedLoad();
    policy.execute(load, 'running');
    for (const operationKey of ['running', 'idle']) {
      await expect(policy.execute(load, { operationKey, signal: AbortSignal.abort('early') })).rejects.toBe(
        'early',
      );
    }
    expect(policy.stats()).toMatchObject({ calls: 1, loads: 1 });
  });

  it('aborts the work and frees the key if it was the last', async () => {
    const policy = collapser();
    const load = gatedLoad();
    const callers = times(2, () => caller(policy, load));
    const { signal } = load.runs[0].context;
    callers[1].abort('first');
    callers[0].abort('last');
    expect(signal.reason).toBe('last');
    load.runs[0].reject(new Error('nobody is listening'));
    expect(await policy.execute(() => 'anew', 'k')).toBe('anew');
    expect(policy.stats().inFlight).toBe(0);
  });

  it("leaves the work running and joinable with whenAbandoned: 'finish'", async () => {
    const policy = collapser({ whenAbandoned: 'finish' });
    const load = gatedLoad();
    caller(policy, load).abort();
    const late = policy.execute(load, 'k');
    expect(load.runs[0].context.signal.aborted).toBe(false);
    load.runs[0].resolve('value');
    expect(await late).toBe('value');
  });

  it("lets the flight's timeout keep the process alive only while another caller waits", async () => {
    const policy = collapser({ whenAbandoned: 'finish', timeout: 60_000 });
    const load = gatedLoad();
    const setTimer = vi.spyOn(globalThis, 'setTimeout');
    const leader = caller(policy, load);
    const timer = setTimer.mock.results[0].value;
    setTimer.mockRestore();
    expect(timer.hasRef()).toBe(true);
    leader.abort();
    expect(timer.hasRef()).toBe(false);
    const late = policy.execute(load, 'k');
    expect(timer.hasRef()).toBe(true);
    load.runs[0].resolve();
    await late;
  });

  it('is not counted as served', async () => {
    const policy = collapser();
    const leader = policy.executeDetailed(() => 1, 'k');
    caller(policy, () => 2).abort();
    expect((await leader).shared).toBe(false);
  });
});

describe('a long-lived signal', () => {
  it('is left with no listener and causes no warning', { timeout: 60_000 }, async () => {
    const policy = collapser();
    const { signal } = new AbortController();
    const warnings = await warningsDuring(async () => {
      for (let index = 0; index < 100_000; index++)
        await policy.execute(() => index, { operationKey: 'k', signal });
      const calls = times(5000, (index) =>
        policy.execute(() => index, { operationKey: `k${index % 50}`, signal }),
      );
      expect(getEventListeners(signal, 'abort')).toHaveLength(1);
      await Promise.all(calls);
    });
    expect(warnings).toEqual([]);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('rejects all its calls when it aborts', async () => {
    const policy = collapser();
    const controller = new AbortController();
    const load = gatedLoad();
    const calls = times(6, (index) =>
      track(policy.execute(load, { operationKey: `k${index % 2}`, signal: controller.signal })),
    );
    controller.abort('stop');
    await settle();
    expect(calls.map((call) => call.error)).toEqual(times(6, () => 'stop'));
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });
});

describe("the work's signal", () => {
  it('is made only when it is read', async () => {
    const getter = vi.spyOn(AbortController.prototype, 'signal', 'get');
    await collapser().execute(({ operationKey }) => operationKey, 'k');
    expect(getter).not.toHaveBeenCalled();
    await collapser().execute(({ signal }) => signal.aborted, 'k');
    expect(getter).toHaveBeenCalled();
    getter.mockRestore();
  });

  it.each(['k', undefined])('survives a spread of the context (key: %s)', async (operationKey) => {
    const copy = await collapser().execute((context) => ({ ...context }), { operationKey, tenant: 7 });
    expect(copy).toEqual({ operationKey, tenant: 7, signal: expect.any(AbortSignal) });
  });
});

describe('a load that waits on its own flight', () => {
  const later = (run) => async (context) => {
    await settle();
    return run(context);
  };
  const inner = () => 'never';
  const policy = collapser();
  const timed = wrap(policy, timeout(60_000, TimeoutStrategy.Cooperative));

  it.each([
    ['a synchronous self-call', () => policy.execute(() => policy.execute(inner, 'own'), 'own')],
    [
      'its context passed back',
      () =>
        policy.execute(
          later((context) => policy.execute(inner, context)),
          'own',
        ),
    ],
    [
      'its signal passed back',
      () =>
        policy.execute(
          later(({ signal }) => policy.execute(inner, { operationKey: 'own', signal })),
          'own',
        ),
    ],
    [
      'a signal derived by cockatiel',
      () =>
        timed.execute(
          later((context) => timed.execute(inner, context)),
          'own',
        ),
    ],
    [
      'a refresh of itself',
      () =>
        policy.execute(
          later((context) => policy.execute(inner, context)),
          { operationKey: 'own', refresh: true },
        ),
    ],
    [
      'a cycle through another key',
      () =>
        policy.execute(
          () =>
            policy.execute(
              later(({ signal }) => policy.execute(inner, { operationKey: 'own', signal })),
              'other',
            ),
          'own',
        ),
    ],
    [
      'one instance twice in a wrap',
      () => wrap(policy, retry(handleAll, { maxAttempts: 0 }), policy).execute(inner, 'own'),
    ],
  ])('is an error that names the key: %s', async (_, run) => {
    const error = await run().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SelfWaitError);
    expect(error.message).toContain('"own"');
  });

  it('may call other keys, and other collapsers with its key', async () => {
    const nested = ({ signal }) =>
      Promise.all([
        policy.execute(() => 1, { operationKey: 'other', signal }),
        collapser().execute(() => 2, 'own'),
      ]);
    expect(await policy.execute(nested, 'own')).toEqual([1, 2]);
  });
});

describe('an unusual signal', () => {
  const start = (policy, load, signal) => track(policy.execute(load, { operationKey: 'k', signal }));

  it.each(['preventExtensions', 'seal', 'freeze'])(
    'works after Object.%s, before or during a call',
    async (how) => {
      const [policy, load] = [collapser(), gatedLoad()];
      const signals = times(2, () => new AbortController().signal);
      Object[how](signals[0]);
      const calls = [...signals, ...signals].map((signal) => start(policy, load, signal));
      Object[how](signals[1]);
      load.runs[0].resolve('value');
      await settle();
      expect(calls.map((call) => call.value)).toEqual(times(4, () => 'value'));
      expect(signals.flatMap((signal) => getEventListeners(signal, 'abort'))).toEqual([]);
    },
  );

  it('is heard if it is a polyfill that calls its listeners with no `this`', async () => {
    const [listeners, load] = [new Set<() => void>(), gatedLoad()];
    const signal = {
      aborted: false,
      addEventListener: (_, listener) => listeners.add(listener),
      removeEventListener: (_, listener) => listeners.delete(listener),
      throwIfAborted() {},
    };
    const call = start(collapser(), load, signal);
    Object.assign(signal, { aborted: true, reason: 'gone' });
    for (const listener of listeners) listener();
    await settle();
    expect([call.error, load.runs[0].context.signal.aborted, listeners.size]).toEqual(['gone', true, 0]);
  });

  it('fails only its own caller if it refuses a listener', async () => {
    const [policy, load] = [collapser(), gatedLoad()];
    const refusal = new Error('no listeners');
    const { signal } = new AbortController();
    signal.addEventListener = () => {
      throw refusal;
    };
    const calls = [signal, undefined].map((each) => start(policy, load, each));
    await settle();
    load.runs[0].resolve('value');
    await settle();
    expect([calls[0].error, calls[1].value]).toEqual([refusal, 'value']);
  });

  it.each(['addEventListener', 'removeEventListener', 'throwIfAborted'])(
    'is refused without %s',
    async (name) => {
      const signal = {
        addEventListener() {},
        removeEventListener() {},
        throwIfAborted() {},
        [name]: undefined,
      };
      const policy = collapser();
      await expect(policy.execute(() => 1, { operationKey: 'k', signal })).rejects.toThrow(
        '"signal" must be an AbortSignal',
      );
      expect(policy.stats().loads).toBe(0);
    },
  );
});
