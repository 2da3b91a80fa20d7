import { ExponentialBackoff, noJitterGenerator } from 'cockatiel';
import { describe, expect, it, vi } from 'vitest';
import { memoryCache } from '../../../../src/index.ts';
import { advance, gatedLoad, settle, useFakeTime } from '../../../core/test/gates.ts';
import { pipeline, testBus } from '../../test/stores.ts';

useFakeTime();

const failing = (status) => vi.fn(() => Promise.reject(Object.assign(new Error(`${status}`), { status })));
const staleWhen = (error) => error.status !== 403;
const places = [
  ['memory', 'M'],
  ['memory', 'MC'],
  ['distributed', 'CD'],
  ['memory', 'MCD'],
  ['distributed', 'MCD'],
];

describe.each(places)('on the %s cache of %s', (name, order) => {
  async function stale(both, own) {
    const { policy } = pipeline(order, { both, [name]: own });
    await policy.execute(() => 'old', 'k');
    await advance(1000);
    return policy;
  }

  it.each([{}, { softTimeout: 50 }])(
    'a failure that staleWhen turns down reaches the caller, and drops the entry (%o)',
    async (more) => {
      const policy = await stale({ staleIfError: 60_000, ...more }, { staleWhen });
      expect(await policy.execute(failing(503), 'k')).toBe('old');
      await expect(policy.execute(failing(403), 'k')).rejects.toThrow('403');
      await expect(policy.execute(failing(503), 'k')).rejects.toThrow('503');
    },
  );

  it('it drops the entry from a background refresh too', async () => {
    const policy = await stale({ staleWhileRevalidate: 60_000 }, { staleWhen });
    expect(await policy.execute(failing(403), 'k')).toBe('old');
    await settle();
    expect(await policy.peek('k')).toBeUndefined();
  });

  it('staleBackoff makes one load for each rest, and a success ends them', async () => {
    const staleBackoff = new ExponentialBackoff({ generator: noJitterGenerator, initialDelay: 100 });
    const policy = await stale({ staleIfError: 60_000 }, { staleBackoff });
    const load = failing(503);
    for (const [index, rest] of [100, 200, 400].entries()) {
      for (let call = 0; call < 50; call++) expect(await policy.execute(load, 'k')).toBe('old');
      await advance(rest - 1);
      expect(await policy.peek('k')).toMatchObject({ value: 'old', stale: true });
      expect(load).toHaveBeenCalledTimes(index + 1);
      await advance(1);
    }
    expect(await policy.execute(() => 'new', 'k')).toBe('new');
  });

  it('a rest ends with the stale window', async () => {
    const policy = await stale({ staleIfError: 500 }, { staleBackoff: 60_000 });
    await policy.execute(failing(503), 'k');
    await advance(500);
    expect(await policy.execute(() => 'new', 'k')).toBe('new');
  });

  it('a load that hangs past refreshTimeout begins a rest', async () => {
    const policy = await stale(
      { staleIfError: 60_000, softTimeout: 50, refreshTimeout: 200 },
      { staleBackoff: 5000 },
    );
    const load = gatedLoad();
    const first = policy.execute(load, 'k');
    await advance(300);
    expect([await first, await policy.execute(load, 'k'), load.runs.length]).toEqual(['old', 'old', 1]);
  });
});

it('a staleWhen that throws covers nothing, and is reported', async () => {
  const { policy, troubles } = pipeline('M', {
    memory: { staleIfError: 500, staleWhen: (error) => error.response.ok },
  });
  await policy.execute(() => 'old', 'k');
  await advance(1000);
  await expect(policy.execute(failing(503), 'k')).rejects.toThrow('503');
  expect(troubles[0].kind).toBe('listener');
});

it('staleBackoff needs a stale window', () => {
  expect(() => memoryCache({ ttl: 1, staleBackoff: 1 })).toThrow('needs "staleIfError"');
});

it("a failure that is turned down drops other processes' memory copies", async () => {
  const memory = { bus: testBus(), staleIfError: 60_000, staleWhen };
  const [one, other] = [pipeline('MC', { memory }).policy, pipeline('MC', { memory }).policy];
  for (const policy of [one, other]) await policy.execute(() => 'old', 'k');
  await advance(1000);
  await expect(one.execute(failing(403), 'k')).rejects.toThrow('403');
  await expect(other.execute(failing(503), 'k')).rejects.toThrow('503');
});
