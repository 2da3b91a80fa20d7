// A miss's wait for the lock.

import { endOf, type Fence, LOADED, lacksTags, type ServerWait } from '@onefold/core/internal';
import { LockError } from '@onefold/support';
import { messageOf, quote, tick } from '@onefold/support/internal';
import type { Fleet } from '../fleet.ts';
import { sawOtherMarkers } from '../protocol/owner.ts';
import { ANYONE, type ClaimReply, type ClaimRequest, type LeaseSession } from '../protocol/protocol.ts';
import { decodeResult, type ReceivedResult } from '../protocol/published-result.ts';
import { NO_VERSIONS } from '../protocol/tag-versions.ts';
import { NotAskedError } from '../server/server-timeout.ts';
import { LeaderObservation, type Moment } from './leader-observation.ts';
import type { Answer, Miss } from './miss.ts';
import { PollBackoff } from './poll-backoff.ts';
import { remoteError } from './remote-error.ts';

type Refused = Extract<ClaimReply, { type: 'follow' | 'displaced' }>;

const BESIDE: ClaimRequest = { lease: 'beside' };
const UNLOCKED: ClaimRequest = { lease: 'none' };

/** Waits for one key's lease, or for a result that is good for this call. */
export class LeaseWaiter {
  readonly #miss: Miss;
  readonly #session: LeaseSession;
  readonly #protocol: string;
  #serverWait: ServerWait | undefined;
  #poller: PollBackoff | undefined;
  /** The holder that was seen last. */
  #leader: LeaderObservation | undefined;
  /** A holder that seemed to have older markers, once. Ours may have been the older ones. */
  #doubted: string | undefined;
  #lease: 'main' | 'spare' = 'main';
  /** The main lease's holder, once it has kept a caller waiting too long. */
  #overdue: string | undefined;
  /** Holders that left while this call waited, as when their own callers gave up. */
  #loadsInVain = 0;
  #lostRaces = 0;
  #waiting = false;
  #metStranger = false;

  constructor(miss: Miss, session: LeaseSession, protocol: string) {
    this.#miss = miss;
    this.#session = session;
    this.#protocol = protocol;
  }

  /** The holder of the main lease, if the miss is to load beside it on the spare one. */
  get overtaken(): string | undefined {
    return this.#lease === 'spare' ? this.#overdue : undefined;
  }

  get #fleet(): Fleet {
    return this.#miss.fleet as Fleet;
  }

  /** Undefined if the miss has been granted the load. Rejects with another process's failure, or if the call is cancelled. */
  async claim(): Promise<Answer | undefined> {
    const miss = this.#miss;
    const { call } = miss;
    const displace = miss.refresh ? ANYONE : undefined;
    let ask: ClaimRequest = miss.fleet ? { lease: 'main', displace } : UNLOCKED;
    this.#serverWait = endOf(call)?.waitForServer?.();
    try {
      for (;;) {
        call.throwIfAborted();
        const fence = miss.openFence();
        if (ask !== UNLOCKED) fence.shared?.makeJoinersAsk(this.#hurry);
        const at: Moment = { tick: tick(), time: performance.now() };
        miss.claimedAt = Date.now();
        let claimed: ClaimReply;
        try {
          claimed = await this.#session.claim(ask);
          if (ask !== UNLOCKED) this.#fleet.reachable = true;
        } catch (cause) {
          this.#fleet.reachable = false;
          ask = this.#withoutLock(cause);
          continue;
        }
        if (claimed.type === 'lead') {
          miss.grant = { ...claimed };
          return undefined;
        }
        if (claimed.type === 'follow' && this.#takesSpare(claimed.holder, fence)) {
          ask = { lease: 'spare' };
          continue;
        }
        if (claimed.type === 'follow' && claimed.holder !== this.#leader?.holder) {
          if (this.#leader?.wasLoading) this.#loadsInVain++;
          this.#leader = new LeaderObservation(claimed.holder, fence, this.#leader);
          // The last holder left without a word, perhaps because the store has the answer.
          const stored = ask.following && (await miss.reread());
          if (stored) return stored;
        }
        const next = await (claimed.type === 'outcome' ? this.#take(claimed.text) : this.#wait(claimed, at));
        if (!('lease' in next)) return next;
        ask = next;
      }
    } finally {
      this.#serverWait?.end(miss.grant !== undefined && ask !== UNLOCKED);
      this.#poller?.dispose();
      const holder = this.overtaken ?? this.#leader?.holder;
      if (holder !== undefined && call.timedOut) this.#fleet.overdue.set(miss.key, holder);
    }
  }

  /** Those who gave up on a holder share one more load, so that the whole fleet runs two at most. */
  #takesSpare(holder: string, { shared }: Fence): boolean {
    const miss = this.#miss;
    // Asked at each turn: a caller that retries at once is here before its last call has left its note.
    if (this.#overdue === undefined) {
      this.#overdue = this.#fleet.overdue.get(miss.key);
      this.#fleet.overdue.delete(miss.key);
    }
    const gaveUp = holder === this.#overdue || (shared?.rescuing === true && this.#leader === undefined);
    if (!gaveUp || this.#lease === 'spare' || miss.refresh) return false;
    this.#lease = 'spare';
    this.#overdue = holder;
    this.#leader = undefined;
    return true;
  }

  // A newcomer can have the holder's result only if the holder is seen again after it arrived.
  readonly #hurry = (): void => this.#polling().hurry.request();

  #polling(): PollBackoff {
    const { leaseTtl, lockTimeout } = this.#fleet;
    this.#poller ??= new PollBackoff(this.#session, leaseTtl, lockTimeout);
    return this.#poller;
  }

  /** Returns what to ask next, after any pause. */
  async #wait(claimed: Refused, at: Moment): Promise<ClaimRequest> {
    const { call, refresh } = this.#miss;
    const leader = this.#leader as LeaderObservation;
    const { holder } = leader;
    if (refresh) {
      // Two refreshes that woke each other could displace each other for ever.
      if (++this.#lostRaces > 2) this.#polling().ignoreWakeUps();
      return this.#pause(claimed, { lease: 'main', displace: ANYONE });
    }
    if (endOf(call)?.mayFollow?.('another process') === false) return BESIDE;
    // Not on the spare lease: a load that hangs is running beside that already.
    if (this.#loadsInVain >= 2 && this.#lease === 'main') return BESIDE;
    let current = false;
    if (claimed.type === 'follow') {
      const outdated = sawOtherMarkers(this.#protocol, holder, claimed.versions ?? NO_VERSIONS);
      current = leader.see(at, !outdated && claimed.versions);
      if (leader.goodUntil === 0) {
        const displace = this.#doubted === holder ? holder : undefined;
        this.#doubted = holder;
        return { lease: this.#lease, displace };
      }
      // This process has closed that load to new callers. The lock must not join it after all.
      const own = this.#fleet.held.get(holder);
      if (own !== undefined && !this.#waiting && (own.broken || own.shared?.forgotten)) return BESIDE;
    }
    this.#waiting = true;
    if (!current) leader.fence.outdate('invalidated', leader.goodUntil);
    return this.#pause(claimed, { lease: this.#lease, following: holder });
  }

  #pause(claimed: ClaimReply, next: ClaimRequest): Promise<ClaimRequest> {
    this.#serverWait?.standBy(this.#hurry);
    const paused = this.#polling().pause(claimed.type, this.#miss.call.signal);
    return paused.then(() => next).catch((cause) => this.#withoutLock(cause));
  }

  /** The holder's result, or else what to ask next. Throws the holder's failure. */
  async #take(text: string): Promise<Answer | ClaimRequest> {
    const [{ call }, session] = [this.#miss, this.#session];
    const leader = this.#leader as LeaderObservation;
    const result = (await this.#read(() => decodeResult(text)))?.value;
    if (result === undefined || result.type === 'unshared') return BESIDE;

    const [ours, hold] = await Promise.all([
      session.isOurs(result.cache),
      session.versionsHold(result.marks ?? NO_VERSIONS),
    ]);
    if (!ours) return (await this.#miss.reread()) ?? this.#afterStranger(result, ours);
    const goodUntil = leader.judge(result, call.context.tags, hold, this.#fleet.heard);
    if (goodUntil === 0) return { lease: this.#lease };

    call.fence = leader.fence.limit(goodUntil).addTags(result.tags);
    call.info = { ...LOADED, source: 'fleet', origin: 'fleet', shared: true };
    const answer = await this.#read(async () => {
      if (result.type === 'error') return remoteError(result);
      const value = await this.#miss.unpack(result.payload);
      if (lacksTags(call, value, result.tags))
        throw new Error('it was loaded by a wrap that gives it other tags');
      return value;
    });
    if (answer === undefined) call.info = LOADED;
    else call.answeredBy('fleet');
    if (answer !== undefined && result.type === 'error') throw answer.value;
    return answer ?? BESIDE;
  }

  /** The result was another cache's, or nothing shows that it was not. */
  #afterStranger(result: ReceivedResult, ours: false | undefined): ClaimRequest {
    if (ours === undefined || this.#metStranger) return BESIDE;
    this.#metStranger = true;
    const { key } = this.#miss;
    if (result.type === 'value') {
      const message =
        `Two caches share the lock for ${quote(key)}, so each waits for the other's loads; ` +
        'give each distributedCache its own "namespace"';
      this.#fleet.troubles.advise('lock', 'shared lock', key, message);
    }
    return { lease: this.#lease };
  }

  async #read<T>(read: () => T): Promise<{ value: Awaited<T> } | undefined> {
    try {
      return { value: await read() };
    } catch (cause) {
      const message = `Cannot read another process's result for ${quote(this.#miss.key)}: ${messageOf(cause)}`;
      this.#fleet.troubles.report('not-shareable', this.#miss.key, new Error(message, { cause }));
      return undefined;
    }
  }

  #withoutLock(cause: unknown): ClaimRequest {
    const { key, call } = this.#miss;
    call.throwIfAborted();
    const error = new LockError(key, cause);
    if (this.#fleet.throwsOnFailure) throw error;
    if (!(cause instanceof NotAskedError)) this.#fleet.troubles.report('lock', key, error);
    return UNLOCKED;
  }
}
