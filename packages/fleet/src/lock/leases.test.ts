import { expect, it } from 'vitest';
import { gate, settle, useFakeTime } from '../../../core/test/gates.ts';
import { newOwner } from '../protocol/owner.ts';
import { Leases, PLAIN_PROTOCOL } from './leases.ts';
import { memoryLock } from './memory-lock.ts';

useFakeTime();

it('leaves nothing to wait for when a leader ends while it is being put aside', async () => {
  const lock = memoryLock();
  const revocation = gate();
  const revoke = (key: string) => revocation.promise.then(() => lock.revoke(key));
  const leases = new Leases({ ...lock, revoke }, 10_000, 2000);
  const owner = newOwner(PLAIN_PROTOCOL, []);
  await leases.take('k', owner);
  const displaced = leases.displaceAnyone('k');
  await settle();
  expect(await leases.lookAside('k', owner)).toBe(true);

  await leases.end('k', owner, 'outcome', undefined);
  revocation.resolve();
  await displaced;
  expect(await leases.lookAside('k', owner)).toBe(false);
});
