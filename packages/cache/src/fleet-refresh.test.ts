import { describe, expect, it, vi } from 'vitest';
import { memoryLock } from '../../../src/index.ts';
import { advance, gate, settle, times, useFakeTime } from '../../core/test/gates.ts';
import { mapStore, pipeline } from '../test/stores.ts';

useFakeTime();

const refresh = { operationKey: 'k', refresh: true };

describe.each(['MC', 'CD', 'MCD', 'CMD'])('refreshes under a lock in %s', (order) => {
  const member = (lockProvider, store = mapStore({ withTickets: true })) =>
    pipeline(order, { store, collapse: { lockProvider } });

  it('each run their own function, the last is stored, and only it asks the lock', async () => {
    const lock = memoryLock();
    const revoke = vi.spyOn(lock, 'revoke');
    const { policy, troubles } = member(lock);
    const values = times(50, (index) => index);
    expect(await Promise.all(values.map((value) => policy.execute(() => value, refresh)))).toEqual(values);
    expect([await policy.execute(() => 'miss', 'k'), revoke.mock.calls.length, troubles]).toEqual([
      49,
      1,
      [],
    ]);
  });

  it("keep their order when the first one's revocation is slow", async () => {
    const [lock, slow] = [memoryLock(), gate()];
    const revoke = vi
      .fn(lock.revoke)
      .mockImplementationOnce((key) => slow.promise.then(() => lock.revoke(key)));
    const { policy, troubles } = member({ ...lock, revoke });
    const calls = [];
    for (const value of [1, 2, 3]) {
      calls.push(policy.execute(() => value, refresh));
      await settle();
    }
    slow.resolve();
    expect(await Promise.all(calls)).toEqual([1, 2, 3]);
    expect([await policy.execute(() => 'miss', 'k'), troubles]).toEqual([3, []]);
  });

  it("never take another process's result", async () => {
    const [lock, store] = [memoryLock(), mapStore({ withTickets: true })];
    const calls = Promise.all(times(3, (index) => member(lock, store).policy.execute(() => index, refresh)));
    await advance(200);
    expect(await calls).toEqual([0, 1, 2]);
  });
});
