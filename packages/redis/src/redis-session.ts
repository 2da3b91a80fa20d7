// The steps of a shared miss, as calls of the script.

import type { ProtocolContext } from '@onefold/cache/internal';
import {
  areStorable,
  flawPrefix,
  NO_VERSIONS,
  NoAnswerError,
  NotAskedError,
  newOwner,
  OptionalSteps,
  OUTCOME_TTL,
  type TagVersions,
} from '@onefold/fleet/internal';
import {
  type ClaimReply,
  type ClaimRequest,
  type CommitReply,
  type CommitRequest,
  type FenceState,
  type Grant,
  type LeaseSession,
  type MissRequest,
  stateOfVersions,
  TICKET_TTL,
  worstOf,
} from '@onefold/fleet/protocol';

import type { IDisposable } from 'cockatiel';
import type { KeyLayout } from './key-layout.ts';
import type { LeaseChannels } from './lease-channels.ts';
import { REDIS_PROTOCOL } from './script.ts';
import type { Reply, ScriptRunner } from './script-runner.ts';

interface Site extends ProtocolContext {
  readonly scripts: ScriptRunner;
  readonly names: KeyLayout;
  /** Undefined without a lock. */
  readonly channels: LeaseChannels | undefined;
  erase(key: string): Promise<void>;
}

/** The script's arguments for a commit, each `''` for "do not". */
interface Orders {
  readonly outcomeTtl: string;
  readonly entryTtl: string;
  readonly erase: string;
  readonly doubted: boolean;
}

const RELEASE_ONLY: Orders = { outcomeTtl: '', entryTtl: '', erase: '', doubted: false };
const UNFENCED: Grant = {
  type: 'lead',
  owner: undefined,
  fenced: 'no server',
  versions: undefined,
  entry: undefined,
};

/** One miss on Redis. A tag's records may be on other nodes, so they are asked beside each step, not within it. */
export class RedisSession implements LeaseSession {
  readonly #site: Site;
  readonly #miss: MissRequest;
  /** The lease, the leases put aside, and the tickets. */
  readonly #fenceKeys: string[];
  readonly #entry: string;
  readonly #channel: string;
  /** For the script, which needs no telling while the channel is named as the lease is. */
  #otherChannel = '';
  readonly #optional: OptionalSteps;
  #versions: TagVersions | undefined;
  /** Set once the fence is open. */
  #stake: { readonly owner: string; readonly leaseTtl: string } | undefined;
  /** The digest of the entry that a refresh replaces. */
  #replaces = '';

  constructor(site: Site, miss: MissRequest) {
    const { names } = site;
    this.#site = site;
    this.#miss = miss;
    this.#fenceKeys = [names.lease(miss.key), names.aside(miss.key), names.tickets(miss.key)];
    this.#entry = names.entry(miss.key);
    this.#channel = names.leaseChannel(miss.key);
    this.#optional = new OptionalSteps(miss, 'store');
    this.#versions = miss.tags === undefined ? NO_VERSIONS : miss.versions;
  }

  async claim(ask: ClaimRequest): Promise<ClaimReply> {
    const { guard, channels, leases, names } = this.#site;
    const handedOver = ask.following && channels?.outcome(this.#channel, ask.following);
    if (handedOver) return { type: 'outcome', text: handedOver };
    this.#optional.silent ||= ask.following === undefined && !guard.admits();
    if (ask.lease === 'spare') {
      this.#fenceKeys[0] = names.spare(this.#miss.key);
      this.#otherChannel = this.#channel;
    } else if (ask.lease !== 'main')
      return (await this.#optional.run(() => this.#claim(ask, ''))) ?? UNFENCED;
    if (this.#optional.silent) throw new NotAskedError();
    try {
      return await this.#claim(ask, `${leases?.ttl}`);
    } catch (error) {
      this.#optional.silent = error instanceof NoAnswerError;
      throw error;
    }
  }

  watch(wake: () => void): IDisposable | undefined {
    return this.#site.channels?.watch(this.#channel, wake);
  }

  async check(): Promise<FenceState> {
    const { scripts, guard } = this.#site;
    const { owner = '', leaseTtl = '' } = this.#stake ?? {};
    const [reply, versions] = await Promise.all([
      guard
        .run(() => scripts.run('check', this.#fenceKeys, [owner, leaseTtl]))
        .catch((error) => void this.#miss.report(leaseTtl ? 'lock' : 'store', error)),
      this.#checkVersions(),
    ]);
    return worstOf((reply?.[0] as FenceState | undefined) ?? 'unknown', versions);
  }

  async commit(ending: CommitRequest): Promise<CommitReply> {
    const { key } = this.#miss;
    const [reply, versions] = await Promise.all([
      this.#stake && this.#commit(ending).catch((error) => this.#optional.failed(error)),
      // An entry carries its versions, so one that is written with outdated ones is never served.
      ending.result === undefined ? ('intact' as const) : this.#checkVersions(),
    ]);
    if (reply === undefined && ending.erase === 'always') {
      const erased = await this.#optional.run(() =>
        this.#site.guard.run(() => this.#site.erase(key).then(() => true)),
      );
      if (!erased) this.#site.deleteLater(key);
    }
    return {
      state: this.#stake ? worstOf((reply?.[1] as FenceState | undefined) ?? 'unknown', versions) : 'intact',
      written: reply?.[0] === 'written' ? 'guarded' : 'no',
      followed: reply?.[2] === 'followed',
    };
  }

  async evict(holder: string): Promise<void> {
    const { scripts, names, guard } = this.#site;
    const release = (): Promise<Reply> =>
      scripts.run('release', [names.lease(this.#miss.key)], [holder, this.#channel]);
    await this.#optional.run(() => guard.run(release));
  }

  async versionsHold(versions: TagVersions): Promise<boolean | undefined> {
    return versions.length === 0 || this.#optional.run(() => this.#site.tagStore.areCurrent(versions));
  }

  async isOurs(cache: readonly string[] | undefined): Promise<boolean | undefined> {
    return cache?.includes(this.#site.names.name) || undefined;
  }

  async #claim(
    { lease, following = '', displace = '' }: ClaimRequest,
    leaseTtl: string,
  ): Promise<ClaimReply> {
    const { scripts, names, guard, tagStore, channels } = this.#site;
    const { key, tags, refresh } = this.#miss;
    const owner = newOwner(REDIS_PROTOCOL, this.#versions ?? NO_VERSIONS);
    const keys = [...this.#fenceKeys, this.#entry, names.outcome(key, following)];
    const values = [
      owner,
      leaseTtl,
      `${TICKET_TTL}`,
      following,
      displace,
      refresh ? 'true' : '',
      this.#otherChannel,
    ];
    const answer = scripts.run('claim', keys, values);
    const opening = tags && tagStore.open(tags).catch((error) => ({ error }));
    let reply: Reply;
    try {
      reply = await guard.run(() => answer);
    } catch (error) {
      // A grant that arrives after we gave up, or whose reply was lost, would block the key for a whole lease.
      const release = (): Promise<unknown> => this.#release(owner, leaseTtl);
      answer.then(release, release).catch(() => {});
      throw error;
    }
    const opened = (await opening) ?? NO_VERSIONS;
    if ('error' in opened) this.#miss.report('store', opened.error);
    const versions = 'error' in opened ? undefined : opened;
    this.#versions = versions;

    const [type, text = ''] = reply;
    if (type === 'outcome') return { type, text };
    if (type === 'displaced') return { type };
    if (type === 'follow') {
      // A holder that has handed its outcome over, and could not release, is not one to begin following.
      const ended = text !== following && channels?.outcome(this.#channel, text) !== undefined;
      return ended ? this.#claim({ lease, displace: text }, leaseTtl) : { type, holder: text, versions };
    }
    this.#stake = { owner, leaseTtl };
    if (refresh) this.#replaces = text;
    const entry = refresh || text === '' ? undefined : text;
    return {
      type: 'lead',
      owner: leaseTtl ? owner : undefined,
      fenced: versions ? 'checkable' : 'unverifiable',
      versions,
      entry,
    };
  }

  async #commit({ result, ttl, erase, intact, encode }: CommitRequest): Promise<Reply> {
    const { scripts, names, guard, channels } = this.#site;
    const { owner = '', leaseTtl = '' } = this.#stake ?? {};
    const doubted = !intact();
    const orders: Orders = {
      outcomeTtl: result !== undefined && leaseTtl ? `${OUTCOME_TTL}` : '',
      entryTtl: ttl === undefined || doubted || !areStorable(this.#versions) ? '' : `${ttl}`,
      erase: erase === 'always' ? this.#replaces : erase === 'if intact' && !doubted ? 'if intact' : '',
      doubted,
    };
    const command = (given: Orders): [string[], string[]] =>
      this.#commitCommand(owner, leaseTtl, given, true);
    const text = orders.outcomeTtl || orders.entryTtl ? encode([names.name]) : undefined;
    if (text === undefined) return guard.run(() => scripts.run('commit', ...command(orders)));

    const handOver = (flaw: 'displaced' | 'doubted' | undefined): Promise<unknown> =>
      guard.run(() => channels?.handOver(this.#channel, owner, flawPrefix(flaw) + text));
    try {
      const { reply, refusal } = await guard.run(() => scripts.runWith(text, 'commit', ...command(orders)));
      if (reply[0] !== 'unstaged') return reply;
      this.#miss.report('store', refusal);
      if (reply[2] === 'followed')
        await handOver(reply[1] !== 'intact' ? 'displaced' : doubted ? 'doubted' : undefined);
      return await guard.run(() =>
        scripts.run('commit', ...command({ ...RELEASE_ONLY, erase: orders.erase })),
      );
    } catch (error) {
      if (error instanceof NoAnswerError) throw error;
      // The entry's key may be what Redis objects to. The lease should not have to expire for that.
      if (leaseTtl) await handOver('displaced');
      await guard.run(() => this.#release(owner, leaseTtl)).catch(() => {});
      throw error;
    }
  }

  #release(owner: string, leaseTtl: string): Promise<Reply> {
    return this.#site.scripts.run('commit', ...this.#commitCommand(owner, leaseTtl, RELEASE_ONLY, false));
  }

  #commitCommand(owner: string, leaseTtl: string, orders: Orders, namesEntry: boolean): [string[], string[]] {
    const { names } = this.#site;
    const { key } = this.#miss;
    const staged = names.staged(key, owner);
    const doubted = orders.doubted ? 'true' : '';
    return [
      [...this.#fenceKeys, namesEntry ? this.#entry : staged, names.outcome(key, owner), staged],
      [owner, leaseTtl, orders.outcomeTtl, orders.entryTtl, orders.erase, doubted, this.#otherChannel],
    ];
  }

  async #checkVersions(): Promise<FenceState> {
    return stateOfVersions(await this.versionsHold(this.#versions ?? NO_VERSIONS));
  }
}
