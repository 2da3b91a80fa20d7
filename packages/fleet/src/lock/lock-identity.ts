// Tells whether two providers are the same lock, and whether two collapsers use it under one name.

import { acrossCopies, type Hidden, hidden, type Weak, weakRef } from '@onefold/support/internal';
import type { LockProvider } from './lock-provider.ts';

/** Providers with the same identity are the same lock. */
export interface LockIdentity {
  /** The user's client or pool, or what stands for it. */
  readonly connection: object;
  readonly name: string;
}

/** On our locks that reach other processes. Collapsers share a `memoryLock` on purpose. */
export const lockIdentity: Hidden<LockIdentity> = hidden('lock identity');

const firstUsers = acrossCopies('lock users', () => new WeakMap<object, Map<string, Weak<object>>>());

/** Notes a user of the lock, and tells whether it had another. */
export function isSecondUser(provider: LockProvider, user: object): boolean {
  const identity = lockIdentity.get(provider);
  if (identity === undefined) return false;
  const byName = firstUsers.get(identity.connection) ?? new Map<string, Weak<object>>();
  firstUsers.set(identity.connection, byName);
  const first = byName.get(identity.name)?.deref();
  if (first === undefined) byName.set(identity.name, weakRef(user));
  return first !== undefined && first !== user;
}
