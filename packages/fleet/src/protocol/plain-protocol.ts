// The protocol over any `CacheStore` or none, and any `LockProvider` or none.

import { doNothing } from '@onefold/support/internal';
import type { IDisposable } from 'cockatiel';
import { type LeaseEnd, type Leases, PLAIN_PROTOCOL } from '../lock/leases.ts';
import { NotAskedError } from '../server/server-timeout.ts';
import { OptionalSteps } from './optional-steps.ts';
import { newOwner } from './owner.ts';
import {
  ANYONE,
  type ClaimReply,
  type ClaimRequest,
  type CommitReply,
  type CommitRequest,
  type FenceState,
  type Grant,
  type LeaseSession,
  type MissRequest,
  type Protocol,
  stateOfVersions,
  worstOf,
} from './protocol.ts';
import { flawPrefix } from './published-result.ts';
import type { StoreAdapter } from './store-adapter.ts';
import { areComplete, areStorable, NO_VERSIONS, type TagStore, type TagVersions } from './tag-versions.ts';

/** A second lease, for a load that runs beside the key's holder. An invalidation ends it too. */
const spareOf = (key: string): string => `${key}%spare`;

interface Parts {
  readonly leases: Leases | undefined;
  /** Undefined without a store. */
  readonly adapter?: StoreAdapter;
  readonly tagStore: TagStore;
  /** Without a store: the collapser's namespace, or `''`. */
  readonly prefix?: string;
}

export function plainProtocol(parts: Parts): Protocol {
  const { leases, adapter, tagStore } = parts;
  return {
    id: PLAIN_PROTOCOL,
    open: (miss) => new PlainSession(parts, miss),
    // Leases go first, so that no running load can write after the delete.
    async invalidate(key) {
      try {
        if (leases !== undefined)
          await Promise.all([leases.displaceAnyone(key), leases.revoke(spareOf(key))]);
      } finally {
        await adapter?.erase(key);
      }
    },
    invalidateTag: (tag) => tagStore.invalidate(tag),
  };
}

class PlainSession implements LeaseSession {
  readonly #parts: Parts;
  readonly #miss: MissRequest;
  readonly #optional: OptionalSteps;
  #lease: { readonly key: string; readonly owner: string } | undefined;
  /** The lease that is being asked for. */
  #leaseKey: string;
  #ticket: string | undefined;
  #versions: TagVersions | undefined;
  #epoch: Promise<string | undefined> | undefined;
  #mayWrite = false;
  #waited = false;
  /** The key's invalidations go by leases or tickets, and this load has no lease. Only a redeemed ticket clears it. */
  #lacksLease = false;
  #displacedHolder: string | undefined;
  #sharedName: string | undefined;

  constructor(parts: Parts, miss: MissRequest) {
    this.#parts = parts;
    this.#miss = miss;
    this.#leaseKey = miss.key;
    this.#optional = new OptionalSteps(miss, parts.adapter === undefined ? 'lock' : 'store');
  }

  get #name(): string {
    return this.#parts.adapter?.localName ?? this.#parts.prefix ?? '';
  }

  async claim({ lease, following, displace }: ClaimRequest): Promise<ClaimReply> {
    const { leases, adapter } = this.#parts;
    const key = lease === 'spare' ? spareOf(this.#miss.key) : this.#miss.key;
    this.#leaseKey = key;
    if (leases === undefined || lease === 'none') {
      this.#readEpoch();
      if (adapter !== undefined) await this.#readVersions('open');
      return this.#grant('none', undefined);
    }
    if (following === undefined && !leases.guard.admits()) throw new NotAskedError();
    if (lease === 'beside') return this.#claimBeside(leases);

    if (following !== undefined) {
      const news = await this.#newsOf(leases, following, following === this.#displacedHolder);
      if (news !== undefined) return news;
    }
    if (displace === ANYONE) {
      // With no ticket to refuse it, a load on the spare lease could overwrite the refresh.
      await Promise.all([
        leases.displaceAnyone(key),
        adapter?.hasTickets === false && leases.revoke(spareOf(key)),
      ]);
    } else if (displace !== undefined) await leases.displace(key, displace);

    const owner = newOwner(PLAIN_PROTOCOL, await this.#readVersions('peek'));
    // With no store the markers are in the lock, which has then just kept this call waiting.
    if (adapter === undefined && this.#optional.silent) throw new NotAskedError();
    const holder = await leases.take(key, owner);
    // The leader that we follow may have left the key between our two questions.
    const news =
      following === undefined || holder === following
        ? undefined
        : await this.#lastWord(leases, following, holder === owner ? owner : undefined);
    if (news !== undefined) return news;
    if (holder === owner) {
      this.#lease = { key, owner };
      this.#readEpoch();
      // The last holder may have just filled the key.
      const entry = this.#miss.refresh ? undefined : await this.#ask((store) => store.read(this.#miss.key));
      return this.#grant(lease, entry);
    }
    if (!this.#waited && leases.provider.relay)
      this.#sharedName = await this.#ask((store) => store.sharedName(true));
    this.#waited = true;
    return { type: 'follow', holder, versions: this.#versions };
  }

  watch(wake: () => void): IDisposable | undefined {
    return this.#parts.leases?.watch(this.#leaseKey, this.#displacedHolder, wake);
  }

  async check(): Promise<FenceState> {
    return worstOf(...(await Promise.all([this.#checkLease(), this.#checkVersions(), this.#checkEpoch()])));
  }

  async commit(request: CommitRequest): Promise<CommitReply> {
    const { leases, adapter } = this.#parts;
    const { result, ttl, erase, intact } = request;
    const [{ key }, ticket] = [this.#miss, this.#ticket];
    const answers = this.#lease !== undefined && leases?.provider.relay !== undefined && result !== undefined;
    const [leaseBefore, versions, sharedName, epoch, entry] = await Promise.all([
      result !== undefined || erase !== 'never' ? this.#checkLease() : ('intact' as const),
      result === undefined ? ('intact' as const) : this.#checkVersions(),
      answers ? this.#ask((store) => store.sharedName(false)) : undefined,
      result === undefined ? ('intact' as const) : this.#checkEpoch(),
      ttl === undefined && erase !== 'if intact' ? ('intact' as const) : this.#checkEntry(),
    ]);
    let state = worstOf(leaseBefore, versions, epoch, entry);

    let written: CommitReply['written'] = 'no';
    const allowed = worstOf(leaseBefore, epoch, entry) === 'intact' && versions !== 'outdated';
    if (allowed && this.#mayWrite && ttl !== undefined && result?.type === 'value') {
      const taken = await this.#ask((store) => store.write(key, result.payload, ttl, intact, ticket));
      if (taken) written = adapter?.hasTickets ? 'guarded' : 'unguarded';
      else if (taken === false && intact()) state = 'outdated';
    }
    if (this.#lacksLease && written === 'no') state = worstOf(state, 'unknown');
    if (ticket !== undefined && written === 'no')
      await this.#ask((store) => store.discardTicket(key, ticket));

    // Whoever displaced this load, or voided its ticket, has dealt with the old entry.
    const overtaken = state === 'outdated' && versions !== 'outdated';
    const erases = erase === 'always' ? !overtaken : erase === 'if intact' && allowed && intact();
    if (erases && written === 'no') await this.#erase();

    const flawed = state === 'outdated' || !intact();
    if (this.#lease !== undefined && result !== undefined && written === 'no') {
      // An outdated load that kept the key has made others wait for all of it, and they may not wait for another.
      const forCertain = adapter === undefined || (flawed && leaseBefore === 'intact');
      await this.#askLock((lock) => lock.noteInVain(this.#leaseKey, request.took, forCertain));
    }
    const text = request.encode(sharedName ? [this.#name, sharedName] : [this.#name]);
    const [end, epochAfter] = await Promise.all([
      this.#release(text && epoch === 'outdated' ? flawPrefix('unseen') + text : text, flawed),
      // A clear may have passed this key before the write landed.
      written === 'no' || this.#lease === undefined ? ('intact' as const) : this.#checkEpoch(),
    ]);
    if (epochAfter === 'outdated') state = epochAfter;
    // A store that is full later could not be named then, and followers would not know it for their own.
    const named = !answers || sharedName !== undefined;
    if (!named && written !== 'no' && end.state === 'intact')
      await this.#ask((store) => store.sharedName(true));
    return { state: worstOf(state, end.state), written, followed: end.followed };
  }

  async evict(holder: string): Promise<void> {
    const { key } = this.#miss;
    // Without a relay, the holder has no name.
    await this.#askLock<unknown>((leases) =>
      leases.provider.relay ? leases.release(key, holder) : leases.revoke(key),
    );
  }

  async versionsHold(versions: TagVersions): Promise<boolean | undefined> {
    return versions.length === 0 || this.#optional.run(() => this.#parts.tagStore.areCurrent(versions));
  }

  async isOurs(cache: readonly string[] | undefined): Promise<boolean | undefined> {
    const [{ adapter }, name] = [this.#parts, this.#name];
    if (cache === undefined) return name === '' ? true : undefined;
    if (cache.includes(name) || cache.includes(this.#sharedName as string)) return true;
    if (adapter === undefined) return false;
    // Two followers may have named the store at once.
    const current = await this.#ask((store) => store.sharedName(false));
    if (current !== undefined && cache.includes(current)) return true;
    // A name that has changed since was evicted, and proves nothing.
    return current !== undefined && current === this.#sharedName ? false : undefined;
  }

  async #newsOf(leases: Leases, holder: string, aside: boolean): Promise<ClaimReply | undefined> {
    const news = aside
      ? await leases.lookAside(this.#leaseKey, holder)
      : await leases.outcome(this.#leaseKey, holder);
    this.#displacedHolder = news === true ? holder : undefined;
    if (news === true) return { type: 'displaced' };
    return typeof news === 'string' ? { type: 'outcome', text: news } : undefined;
  }

  /** News of a holder that has left the key. If there is any, `taken` gives the lease back. */
  async #lastWord(leases: Leases, holder: string, taken?: string): Promise<ClaimReply | undefined> {
    let keep = false;
    try {
      const news = (await this.#newsOf(leases, holder, false)) ?? (await this.#newsOf(leases, holder, true));
      keep = news === undefined;
      return news;
    } finally {
      if (taken !== undefined && !keep) await leases.end(this.#leaseKey, taken).catch(doNothing);
    }
  }

  async #claimBeside(leases: Leases): Promise<Grant> {
    const key = spareOf(this.#miss.key);
    const owner = newOwner(PLAIN_PROTOCOL, await this.#readVersions('peek'));
    // With no tickets, a load that holds no lease would not learn of an invalidation.
    const needsLease = !this.#parts.adapter?.hasTickets;
    if (needsLease && (await leases.tryAcquire(key, owner, leases.ttl))) this.#lease = { key, owner };
    return this.#grant('beside', undefined);
  }

  async #grant(asked: ClaimRequest['lease'], entry: string | undefined): Promise<Grant> {
    const { adapter } = this.#parts;
    this.#readEpoch();
    if (this.#versions !== undefined && !areComplete(this.#versions)) await this.#readVersions('open');
    if (this.#epoch !== undefined) await this.#epoch;
    const versions = this.#versions;
    const unleased = asked === 'beside' && this.#lease === undefined;
    const mayWrite = !unleased || adapter?.hasTickets === true;
    this.#mayWrite = mayWrite && areStorable(versions) && adapter?.writes.admits() === true;
    if (this.#mayWrite && adapter?.hasTickets) {
      // Not for a refresh: one that has been displaced by now would void the ticket of its successor.
      const exclusive = this.#lease?.key === this.#miss.key && !this.#miss.refresh;
      this.#ticket = await this.#ask((store) => store.takeTicket(this.#miss.key, exclusive));
      this.#mayWrite = this.#ticket !== undefined;
    }
    this.#lacksLease = unleased || (this.#lease === undefined && this.#ticket !== undefined);
    return { type: 'lead', owner: this.#lease?.owner, fenced: this.#fenced(), versions, entry };
  }

  #fenced(): Grant['fenced'] {
    const leased = this.#lease !== undefined;
    if (this.#versions === undefined && (leased || this.#miss.versions !== undefined)) return 'unverifiable';
    if (this.#lacksLease) return 'at commit';
    return leased || this.#versions?.length ? 'checkable' : 'no server';
  }

  async #readVersions(how: 'peek' | 'open'): Promise<TagVersions> {
    const { tags } = this.#miss;
    this.#versions =
      tags === undefined ? NO_VERSIONS : await this.#optional.run(() => this.#parts.tagStore[how](tags));
    return this.#versions ?? NO_VERSIONS;
  }

  async #checkVersions(): Promise<FenceState> {
    return stateOfVersions(await this.versionsHold(this.#versions ?? NO_VERSIONS));
  }

  #readEpoch(): void {
    const epoch = this.#parts.adapter?.epoch;
    if (epoch !== undefined) this.#epoch ??= this.#optional.run(epoch);
  }

  async #checkEpoch(): Promise<FenceState> {
    const epoch = this.#parts.adapter?.epoch;
    if (epoch === undefined) return 'intact';
    const before = await this.#epoch;
    const now = before === undefined ? undefined : await this.#optional.run(epoch);
    if (now === undefined) return 'unknown';
    return before === now ? 'intact' : 'outdated';
  }

  /**
   * With neither a lease nor a ticket, only the entry itself can tell of another process's `set`. A store that has
   * nothing but get, set and delete is not asked, since the manual promises it one read for each miss.
   */
  async #checkEntry(): Promise<FenceState> {
    const miss = this.#miss;
    const unfenced = this.#lease === undefined && this.#ticket === undefined;
    if (!unfenced || this.#epoch === undefined || miss.yieldsTo === undefined) return 'intact';
    const text = await this.#ask((store) => store.read(miss.key));
    return text !== undefined && miss.yieldsTo(text) ? 'outdated' : 'intact';
  }

  async #checkLease(): Promise<FenceState> {
    const lease = this.#lease;
    if (lease === undefined) return 'intact';
    return (await this.#askLock((leases) => leases.renew(lease.key, lease.owner))) ?? 'unknown';
  }

  async #erase(): Promise<void> {
    const erased = await this.#ask((store) => store.erase(this.#miss.key).then(() => true));
    if (!erased && this.#miss.refresh) this.#parts.adapter?.deleteLater(this.#miss.key);
  }

  async #release(text: string | undefined, flawed: boolean): Promise<LeaseEnd> {
    const lease = this.#lease;
    if (lease === undefined) return { state: 'intact', followed: false };
    const end = await this.#askLock((leases) =>
      leases.end(lease.key, lease.owner, text, flawed ? 'doubted' : undefined),
    );
    return end ?? { state: 'unknown', followed: false };
  }

  #askLock<T>(operation: (leases: Leases) => Promise<T>): Promise<T | undefined> {
    return operation(this.#parts.leases as Leases).catch((error) => void this.#miss.report('lock', error));
  }

  async #ask<T>(operation: (adapter: StoreAdapter) => Promise<T>): Promise<T | undefined> {
    const { adapter } = this.#parts;
    return adapter && this.#optional.run(() => operation(adapter));
  }
}
