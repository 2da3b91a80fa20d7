// Takes, renews and releases leases on a `LockProvider`.

import { randomToken } from '@onefold/support/internal';
import type { IDisposable } from 'cockatiel';
import type { CommitReply, FenceState } from '../protocol/protocol.ts';
import { type Flaw, flawPrefix } from '../protocol/published-result.ts';
import { ServerTimeout } from '../server/server-timeout.ts';
import { lockIdentity } from './lock-identity.ts';
import type { LockProvider, LockRelay } from './lock-provider.ts';
import { noteInVain, pollingRelay } from './polling-relay.ts';

/** Begins the tokens of the leaders that answer their followers from aside. */
export const PLAIN_PROTOCOL = 'f01d0a';
/** How long an outcome is kept: enough for a follower that has to poll, or that is busy. */
export const OUTCOME_TTL = 10_000;
/** For a lease that is taken only to learn who holds it. */
const GLANCE = 250;
/** Covers the time between two requests of a slow process. */
const SIGN_TTL = 2000;

export type LeaseEnd = Omit<CommitReply, 'written'>;

const asideOf = (key: string, holder: string): string => `${key}%aside:${holder}`;

/**
 * The leases of any `LockProvider`. An invalidation does not just end a lease: it puts its holder *aside*, under a
 * key of its own. The next caller then loads anew, and those who were following still get the outcome from there.
 */
export class Leases {
  readonly provider: LockProvider;
  readonly guard: ServerTimeout;
  readonly ttl: number;
  readonly #relay: LockRelay;

  constructor(provider: LockProvider, ttl: number, timeout: number) {
    this.provider = provider;
    this.guard = new ServerTimeout('The lock', timeout, lockIdentity.get(provider)?.connection ?? provider);
    this.ttl = ttl;
    this.#relay = provider.relay ?? pollingRelay(provider);
  }

  /** The holder afterwards. */
  async take(key: string, owner: string, ttl: number = this.ttl): Promise<string> {
    const answer = (async () => this.#relay.acquireOrFollow(key, owner, ttl))();
    try {
      return await this.guard.run(() => answer);
    } catch (error) {
      // A grant that arrives after we gave up, or whose reply was lost, would block the key for a whole lease.
      answer
        .catch(() => owner)
        .then((holder) => holder === owner && this.provider.release(key, owner))
        .catch(() => {});
      throw error;
    }
  }

  async outcome(key: string, holder: string): Promise<string | undefined> {
    const text = await this.guard.run(() => this.#relay.readOutcome(key, holder));
    return typeof text === 'string' ? text : undefined;
  }

  /** For a holder that has left the key: its outcome from aside, or true while it is still loading there. */
  async lookAside(key: string, holder: string): Promise<string | boolean> {
    if (!holder.startsWith(PLAIN_PROTOCOL)) return false;
    const [aside, glance] = [asideOf(key, holder), randomToken()];
    const found = await this.take(aside, glance, GLANCE);
    // The second of two displacers can put a holder aside again after it has answered and left.
    if (found === holder) return (await this.outcome(aside, holder)) ?? true;
    const [text] = await Promise.all([
      this.outcome(aside, holder),
      found === glance && this.release(aside, glance),
    ]);
    return text ?? false;
  }

  watch(key: string, displacedHolder: string | undefined, wake: () => void): IDisposable {
    return this.#relay.watch(displacedHolder === undefined ? key : asideOf(key, displacedHolder), wake);
  }

  async renew(key: string, owner: string): Promise<FenceState> {
    const renew = (name: string): Promise<boolean> => this.prolong(name, owner, this.ttl);
    // Aside wins: a claim that arrives twice can give the key back to a holder that has been displaced.
    const [held, aside] = await Promise.all([renew(key), this.provider.relay && renew(asideOf(key, owner))]);
    return aside ? 'outdated' : held ? 'intact' : 'lost';
  }

  tryAcquire(key: string, owner: string, ttl: number): Promise<boolean> {
    return this.guard.run(() => this.provider.tryAcquire(key, owner, ttl));
  }

  prolong(key: string, owner: string, ttl: number): Promise<boolean> {
    return this.guard.run(() => this.provider.renew(key, owner, ttl));
  }

  release(key: string, owner: string): Promise<boolean> {
    return this.guard.run(() => this.provider.release(key, owner));
  }

  /** Releases, wherever the lease is by now, and leaves `text` for its followers. */
  async end(key: string, owner: string, text?: string, flaw?: Flaw): Promise<LeaseEnd> {
    if (text === undefined) {
      // Both, because it may be on its way aside, and no outcome would tell followers to stop waiting there.
      const held = await this.release(key, owner);
      const wasAside = this.provider.relay !== undefined && (await this.release(asideOf(key, owner), owner));
      return { state: held ? 'intact' : wasAside ? 'outdated' : 'lost', followed: false };
    }
    const release = (name: string, why: Flaw | undefined): Promise<string> =>
      this.guard.run(() => this.#relay.releaseWith(name, owner, flawPrefix(why) + text, OUTCOME_TTL));
    const ending = await release(key, flaw);
    if (this.provider.relay !== undefined && (ending === 'lost' || flaw !== undefined)) {
      const wasAside = (await release(asideOf(key, owner), 'displaced')) !== 'lost';
      if (wasAside) return { state: 'outdated', followed: false };
    } else if (ending === 'followed') {
      // One of its followers may have been putting it aside, where the others would wait for a whole lease.
      this.release(asideOf(key, owner), owner).catch(() => {});
    }
    return { state: ending === 'lost' ? 'lost' : 'intact', followed: ending === 'followed' };
  }

  /** See `noteInVain`. */
  async noteInVain(key: string, took: number, forCertain: boolean): Promise<void> {
    if (this.provider.relay === undefined)
      await this.guard.run(() => noteInVain(this.provider, key, took, forCertain));
  }

  /** Frees the key, if `holder` still has it. */
  async displace(key: string, holder: string): Promise<void> {
    await this.#putAside(key, holder);
    await this.release(key, holder);
  }

  /** Frees the key, whoever has it. */
  async displaceAnyone(key: string): Promise<void> {
    const putHolderAside = async (relay: LockRelay): Promise<void> =>
      this.#putAside(key, await this.guard.run(() => relay.acquireOrFollow(key, randomToken(), GLANCE)));
    // If this fails, followers only lose their place. The revocation is what has to succeed.
    if (this.provider.relay !== undefined) await putHolderAside(this.provider.relay).catch(() => {});
    await this.revoke(key);
  }

  revoke(key: string): Promise<void> {
    return this.guard.run(() => this.provider.revoke(key));
  }

  async #putAside(key: string, holder: string): Promise<void> {
    if (!holder.startsWith(PLAIN_PROTOCOL)) return;
    const aside = asideOf(key, holder);
    const sign = `${aside}%sign`;
    await this.tryAcquire(aside, holder, this.ttl);
    // A holder that has left by itself would never release that. One that somebody else has just displaced will,
    // so whoever is about to free the key leaves a sign.
    if (await this.prolong(key, holder, this.ttl)) await this.tryAcquire(sign, holder, SIGN_TTL);
    else if (!(await this.prolong(sign, holder, SIGN_TTL))) return void (await this.release(aside, holder));
    // Only a lease that is followed keeps an outcome.
    await this.take(aside, randomToken(), GLANCE);
  }
}
