// The contract of a lock, which users implement.

import type { IDisposable } from 'cockatiel';

/**
 * A lease per key, shared by a fleet. `owner` is a token that names one attempt, and `ttl` is in
 * whole milliseconds. Each method must be atomic, and must reject if it could not reach its server.
 */
export interface LockProvider {
  /** Takes the lease if nobody holds it. */
  tryAcquire(key: string, owner: string, ttl: number): Promise<boolean>;
  /** Makes the lease last `ttl` from now. False if `owner` does not hold it. */
  renew(key: string, owner: string, ttl: number): Promise<boolean>;
  /** Ends the lease. False, and no change, if `owner` does not hold it. */
  release(key: string, owner: string): Promise<boolean>;
  /** Ends the lease, whoever holds it. */
  revoke(key: string): Promise<void>;
  /** Ends every lease whose key begins with `prefix`, and others if it must. Only `clear` with no distributed cache needs it. */
  revokeAll?(prefix: string): Promise<void>;
  /** Without it, followers poll, and get the leader's value only through a distributed cache. */
  readonly relay?: LockRelay | undefined;
}

/** Wakes followers, and hands them the leader's outcome. It works on the same leases as its provider. */
export interface LockRelay {
  /**
   * `tryAcquire` that returns whoever holds the lease afterwards: `owner` itself if it was free.
   * Otherwise it also marks that holder's lease as followed.
   */
  acquireOrFollow(key: string, owner: string, ttl: number): Promise<string>;
  /**
   * `release` that, in the same atomic step, keeps `outcome` for `ttl` if the lease was followed.
   * Returns `'lost'`, and keeps nothing, if `owner` does not hold the lease.
   */
  releaseWith(
    key: string,
    owner: string,
    outcome: string,
    ttl: number,
  ): Promise<'followed' | 'alone' | 'lost'>;
  /** The outcome that `holder` left, if any. Any number of followers may read it. */
  readOutcome(key: string, holder: string): Promise<string | undefined>;
  /**
   * Calls `wake` when the key's lease is released or revoked, and once when watching has really begun.
   * Followers poll as well, so a lost or needless wake costs only time. It must not throw.
   */
  watch(key: string, wake: () => void): IDisposable;
}
