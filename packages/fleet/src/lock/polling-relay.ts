// Tells those who poll a lock with no relay that waiting for its holder is in vain.

import { randomToken } from '@onefold/support/internal';
import { encodeResult, UNSHARED } from '../protocol/published-result.ts';
import type { LockProvider, LockRelay } from './lock-provider.ts';

const SOMEBODY = 'somebody';
const SIGN_OWNER = '0'.repeat(32);
/** Longer than the pause between two polls. */
const SIGN_TTL = 500;
const IN_VAIN = /* @__PURE__ */ encodeResult(UNSHARED, { took: 0 });

const signOf = (key: string): string => `${key}%unshared`;

/**
 * Stands in for the relay of a provider that has none. It can pass on one fact, as a lease that anyone may
 * renew: that waiting for the key is in vain. Without it, every process would load in turn.
 */
export function pollingRelay(provider: LockProvider): LockRelay {
  return {
    acquireOrFollow: async (key, owner, ttl) =>
      (await provider.tryAcquire(key, owner, ttl)) ? owner : SOMEBODY,
    releaseWith: async (key, owner) => ((await provider.release(key, owner)) ? 'alone' : 'lost'),
    readOutcome: async (key) =>
      (await provider.renew(signOf(key), SIGN_OWNER, SIGN_TTL)) ? IN_VAIN : undefined,
    watch: () => ({ dispose() {} }),
  };
}

/** A load has left nothing for those who poll. One may be chance, so it takes a second soon after to send them off. */
export async function noteInVain(
  provider: LockProvider,
  key: string,
  took: number,
  forCertain: boolean,
): Promise<void> {
  const isFirst =
    !forCertain && (await provider.tryAcquire(`${key}%vain`, randomToken(), SIGN_TTL + 2 * took));
  if (!isFirst) await provider.tryAcquire(signOf(key), SIGN_OWNER, SIGN_TTL);
}
