import { expect, it, vi } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { gatedLoad, settle, times } from '../../core/test/gates.ts';
import { VERSION } from '../../support/src/copies.ts';
import { mapStore } from '../test/stores.ts';

async function loadCopy() {
  vi.resetModules();
  return { ...(await import('../../../src/index.ts')), ...(await import('../../../src/index.ts')) };
}

const [first, second] = [await loadCopy(), await loadCopy()];

it('knows its own version', () => expect(VERSION).toBe(manifest.version));

it.each([
  [first, second, second],
  [second, first, second],
  [first, first, second],
])("collapses, caches and invalidates with another copy's policies (%#)", async (one, two, three) => {
  expect(first.wrap).not.toBe(second.wrap);
  const policy = two.wrap(
    one.memoryCache({ ttl: 60_000 }),
    two.collapser({ lockProvider: one.memoryLock() }),
    three.distributedCache({ store: mapStore(), ttl: 60_000 }),
  );
  const load = gatedLoad();
  const find = one.withPolicy(policy, load, { name: 'user', tags: ['users'] });
  for (const [index, invalidate] of [
    () => find.invalidate(),
    () => policy.invalidateTag('users'),
    () => {},
  ].entries()) {
    const calls = Promise.all(times(100, () => find()));
    await settle();
    await invalidate();
    load.runs[index].resolve(index);
    expect(new Set(await calls)).toEqual(new Set([index]));
  }
  expect([await find(), load.runs.length]).toEqual([2, 3]);
});

it("names a load that waits on itself through another copy's wrap", async () => {
  const policy = first.collapser();
  const call = policy.execute(() => second.wrap(policy).execute(() => 1, 'k'), 'k');
  await expect(call).rejects.toBeInstanceOf(second.SelfWaitError);
});

it.each(['FlightTimeoutError', 'SelfWaitError', 'RemoteError', 'LockError', 'InvalidationError'])(
  "a %s is an instance of another copy's class, but not of its subclass",
  (name) => {
    const error = new first[name]('k', 1);
    class Subclass extends second[name] {}
    const judged = [error, new Error('k'), undefined, new Subclass('k', 1)];
    expect(judged.map((value) => value instanceof second[name])).toEqual([true, false, false, true]);
    expect(judged.map((value) => value instanceof Subclass)).toEqual([false, false, false, true]);
  },
);

it.each([
  ['0.1.0', { execute() {}, executeDetailed() {}, invalidateTag() {} }],
  ['9.0.0', { execute() {}, [Symbol.for('onefold version')]: '9.0.0' }],
])('refuses a policy of version %s by name', (version, policy) => {
  const message = `onefold ${version}, and this is onefold ${VERSION}`;
  expect(() => first.wrap(policy)).toThrow(message);
  expect(() => first.withPolicy(policy, () => 1, { name: 'a' })).toThrow(message);
});
