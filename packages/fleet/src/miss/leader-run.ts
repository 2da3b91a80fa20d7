// A load that this process runs for the fleet, from its grant to its commit.

import { Fence } from '@onefold/core/internal';
import { backgroundTimer, host } from '@onefold/hosts/internal';
import { deferred, quote, renewed, tick, type Unlisten } from '@onefold/support/internal';
import type { CommitReply, FenceState, Grant, LeaseSession } from '../protocol/protocol.ts';
import { encodeResult, flawPrefix } from '../protocol/published-result.ts';
import { type CommitPlan, type Miss, NO_RESULT } from './miss.ts';
import { publishedError } from './remote-error.ts';
import { Throttle } from './throttle.ts';

/** It tells the fence what the servers say, renews the lease, and gives the lease up if the call is cancelled. */
export class LeaderRun {
  readonly #miss: Miss;
  readonly #grant: Grant;
  readonly #session: LeaseSession;
  /** Opened after the claim, so an invalidation that came before the load does not break it. */
  readonly #fence: Fence;
  /** The holder of the main lease, if this load is to overtake it. */
  readonly #overtakes: string | undefined;
  readonly #startedAt = performance.now();
  readonly #ended = deferred();
  readonly #unlisten: Unlisten | undefined;
  readonly #rechecks: Throttle | undefined;
  /** Callers who arrived before this `tick()` came before any invalidation. */
  #confirmedUntil: number;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #committed: Promise<CommitReply> | undefined;

  constructor(miss: Miss, session: LeaseSession, onGivenUp: () => void, overtakes: string | undefined) {
    const { call, fleet } = miss;
    const grant = miss.grant as Grant;
    const fence = new Fence(call.context, miss.outerFence);
    this.#miss = miss;
    this.#grant = grant;
    this.#session = session;
    this.#fence = fence;
    this.#overtakes = overtakes;
    this.#confirmedUntil = grant.fenced === 'no server' ? Infinity : fence.openedAt;
    // A check that passes shows that those who had joined by then came before any invalidation.
    if (grant.fenced === 'checkable') this.#rechecks = new Throttle(() => this.#check());
    if (grant.fenced !== 'no server') {
      fence.shared?.makeJoinersAsk(this.#rechecks?.request);
      fence.settled ??= host.share(this.#ended.promise, () => fence.limit(fence.openedAt));
    }
    // The load may never return.
    if (!call.aborted) this.#unlisten = call.onAbort(() => this.giveUp().then(onGivenUp));
    if (grant.owner === undefined || fleet === undefined) return;
    fleet.held = renewed(fleet.held).set(grant.owner, fence);
    this.#renewLater(fleet.leaseTtl / 3);
  }

  async run(): Promise<unknown> {
    const miss = this.#miss;
    const { call, fleet } = miss;
    call.fence = this.#fence;
    let value: unknown;
    try {
      call.throwIfAborted();
      value = await miss.load();
    } catch (error) {
      const erase = !call.aborted && (await miss.erasesAfter(error)) ? 'if intact' : 'never';
      const report = (trouble: Error): void => fleet?.troubles.report('not-shareable', miss.key, trouble);
      const result = this.#vetResult() ? publishedError(error, fleet?.errorFields ?? [], report) : undefined;
      await miss.afterCommit(await this.#commit({ result, ttl: undefined, erase }), true);
      throw error;
    }
    const plan = this.#vetResult() ? miss.plan(value) : NO_RESULT;
    const reply = await this.#commit(plan);
    if (reply.followed && plan.result?.type === 'value') call.info = { ...call.info, shared: true };
    await miss.afterCommit(reply, false);
    return value;
  }

  /** Releases with no result, so that a follower takes over. */
  giveUp(): Promise<CommitReply> {
    return this.#commit(NO_RESULT);
  }

  /**
   * Breaks the fence if an inner layer had the result, or was loading it, before the claim: the lease and the versions
   * say nothing of that. Returns false for such a result, and for half of one.
   */
  #vetResult(): boolean {
    const { call } = this.#miss;
    const { origin } = call.info;
    const isOlder = call.resultFence().openedAt < this.#fence.openedAt && this.#grant.fenced !== 'no server';
    if (isOlder || origin === 'memory' || origin === 'fleet') call.breakOwnFence('stale');
    const { broken } = call.resultFence();
    return broken !== 'aborted' && broken !== 'stale';
  }

  /** Never rejects. */
  #commit(plan: CommitPlan): Promise<CommitReply> {
    this.#committed ??= this.#send(plan);
    return this.#committed;
  }

  async #send({ result, ttl, erase }: CommitPlan): Promise<CommitReply> {
    const { call, fleet, flaw } = this.#miss;
    const { versions, owner } = this.#grant;
    clearTimeout(this.#timer);
    this.#rechecks?.stop();
    this.#unlisten?.();
    const took = Math.ceil(performance.now() - this.#startedAt);
    const fence = result === undefined ? this.#fence : call.resultFence();
    const provenance = { took, tags: fence.tags, marks: versions?.length ? versions : undefined };
    const askedAt = tick();
    const reply = await this.#session.commit({
      result,
      ttl,
      erase,
      took,
      intact: () => !fence.broken && !call.aborted,
      encode: (cache) => result && flawPrefix(flaw) + encodeResult(result, { ...provenance, cache }),
    });
    fleet?.held.delete(owner as string);
    this.#note(reply.state, askedAt);
    // Without word of the lease, it may have been lost.
    if (reply.state === 'unknown' && owner !== undefined) this.#fence.break('unconfirmed');
    this.#fence.limit(this.#confirmedUntil);
    this.#ended.resolve(undefined);
    // A holder in this process is aborted by its own flight.
    const overtaken = result?.type === 'value' && reply.state === 'intact' ? this.#overtakes : undefined;
    if (overtaken !== undefined && !fleet?.held.has(overtaken)) await this.#session.evict(overtaken);
    return reply;
  }

  #renewLater(delay: number): void {
    this.#timer = backgroundTimer(async () => {
      this.#renewLater(delay);
      // No follower could use a result that only this process knows to be outdated, so let them elect another.
      const useless = this.#fence.broken && !this.#fence.refresh;
      if ((await this.#check()) === 'intact' && useless) this.giveUp();
    }, delay);
  }

  async #check(): Promise<FenceState> {
    const askedAt = tick();
    const state = await this.#session.check();
    // A check that the commit overtook finds the lease gone.
    if (state === 'intact' || this.#committed === undefined) this.#note(state, askedAt);
    return state;
  }

  #note(state: FenceState, askedAt: number): void {
    if (state === 'intact' && this.#grant.fenced !== 'unverifiable')
      this.#confirmedUntil = Math.max(this.#confirmedUntil, askedAt);
    if (state === 'intact' || state === 'unknown') return;
    if (state === 'lost') {
      clearTimeout(this.#timer);
      const message = `The lease on ${quote(this.#miss.key)} expired, was revoked, or a rescue overtook it, so its result is not stored`;
      // An invalidation that was made here, or heard from the bus, is no trouble.
      if (!this.#fence.broken) this.#miss.report('lease-lost', new Error(message));
    }
    // Once the load has ended, late callers are about to find out anyway.
    if (this.#committed === undefined) this.#fence.outdate('invalidated', this.#confirmedUntil);
    else this.#fence.break('invalidated');
  }
}
