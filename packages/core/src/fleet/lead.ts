import type { Call } from '../call/call.ts';
import type { Fence, Watch } from '../call/fence.ts';
import { mergeTags } from '../call/tags.ts';
import type { Unlisten } from '../support/abort.ts';
import { backgroundTimer } from '../support/background.ts';
import { tick } from '../support/clock.ts';
import { quote } from '../support/describe.ts';
import type { Task } from '../support/lifecycle.ts';
import type { Marks } from './marks.ts';
import { Pacer } from './pacer.ts';
import type { Ending, Exchange, Grant, Miss, Receipt, Standing } from './protocol.ts';
import { encodeVerdict, type Flaw, flawPrefix } from './verdict.ts';

/** What a leader does with its result. */
export type Plan = Pick<Ending, 'verdict' | 'ttl' | 'erase'>;

export const NO_RESULT: Plan = { verdict: undefined, ttl: undefined, erase: 'never' };

/** One miss on its way from claim to commit. */
export interface Errand {
  readonly call: Call;
  readonly miss: Miss;
  readonly exchange: Exchange;
  /** The cache's watch on the key, if there is a cache. */
  readonly watch: Watch | undefined;
  /** Ends once the servers have been told how the miss went. */
  readonly task: Task;
}

export interface Granted {
  readonly grant: Grant;
  /** Opened before the claim, for what the claim read. */
  readonly fence: Fence;
  /** Wall-clock time, before the claim. */
  readonly claimedAt: number;
  /** The holder of the main lease, if this load is to overtake it. */
  readonly overtakes?: string | undefined;
}

/** The leases that one collapser holds. */
export interface Holdings {
  readonly leaseTtl: number;
  readonly held: Map<string, { readonly call: Call; readonly fence: Fence }>;
}

/**
 * A load that this process runs, from claim to commit. It opens the fence, breaks it on what the servers say,
 * renews the lease, and gives the lease up if the call is cancelled.
 */
export class Lead {
  readonly fence: Fence;
  readonly grant: Grant;
  readonly call: Call;
  /** Wall-clock time, before the marks were read. */
  readonly claimedAt: number;
  readonly #exchange: Exchange;
  readonly #miss: Miss;
  readonly #holdings: Holdings | undefined;
  readonly #overtakes: string | undefined;
  readonly #task: Task;
  readonly #startedAt = performance.now();
  readonly #unlisten: Unlisten | undefined;
  #goodUpTo: number;
  /** Whether a check that passes still means that no invalidation has come. */
  #vouches: boolean;
  #rechecks: Pacer | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #committed: Promise<Receipt> | undefined;
  #lateMarks: Marks | undefined;
  #flaw: Flaw | undefined;

  constructor(
    { call, exchange, miss, watch, task }: Errand,
    { grant, claimedAt, overtakes }: Granted,
    holdings: Holdings | undefined,
  ) {
    this.call = call;
    this.grant = grant;
    this.claimedAt = claimedAt;
    this.#exchange = exchange;
    this.#miss = miss;
    this.#task = task;
    this.#overtakes = overtakes;
    this.fence = call.openFence().under(watch);
    this.#goodUpTo = grant.fenced === 'not' ? Infinity : this.fence.openedAt;
    this.#vouches = grant.fenced !== 'never';
    // A check that passes shows that those who had joined by then came before any invalidation.
    if (grant.fenced === 'checkable') this.#rechecks = new Pacer(() => this.#check());
    if (grant.fenced !== 'not') call.scope?.restOnServer(this.#rechecks?.request);
    if (!call.aborted) this.#unlisten = call.onAbort(() => this.#abort());
    if (grant.owner === undefined || holdings === undefined) return;
    this.#holdings = holdings;
    holdings.held.set(grant.owner, this);
    this.#renewLater(holdings.leaseTtl / 3);
  }

  get marks(): Marks | undefined {
    return this.#lateMarks ?? this.grant.marks;
  }

  /** Adds the marks of tags that became known during the load, and have been shown to hold since it began. */
  adopt(marks: Marks): void {
    this.#lateMarks = [...(this.marks ?? []), ...marks];
  }

  /** Such tags may have been invalidated, at a time that nobody knows. */
  disown(): void {
    this.fence.break();
    this.#flaw = 'unseen';
  }

  #abort(): void {
    // The load may never return.
    this.giveUp().then(() => this.#task.end());
  }

  /** Releases with no result, so that a follower takes over. */
  giveUp(): Promise<Receipt> {
    return this.#end(NO_RESULT, this.fence);
  }

  /** Never rejects. It leaves the result's fence, and whom the result is good for, on the call's outcome. */
  async commit(plan: Plan, fence: Fence): Promise<Receipt> {
    const receipt = await this.#end(plan, fence);
    const { outcome } = this.call;
    this.call.outcome = {
      ...outcome,
      fence,
      goodUpTo: Math.min(outcome.goodUpTo, this.#goodUpTo),
      shared: outcome.shared || (receipt.followed && plan.verdict?.type === 'value'),
    };
    return receipt;
  }

  #end(plan: Plan, fence: Fence): Promise<Receipt> {
    this.#committed ??= this.#send(plan, fence);
    return this.#committed;
  }

  async #send({ verdict, ttl, erase }: Plan, fence: Fence): Promise<Receipt> {
    const { call, marks, grant } = this;
    clearTimeout(this.#timer);
    this.#rechecks?.stop();
    this.#unlisten?.();
    const took = Math.ceil(performance.now() - this.#startedAt);
    const tags = mergeTags(call.context.tags, call.outcome.tags);
    const askedAt = tick();
    const receipt = await this.#exchange.commit({
      verdict,
      ttl,
      erase,
      took,
      intact: () => fence.intact && !call.aborted,
      encode: (cache) =>
        verdict &&
        flawPrefix(this.#flaw) +
          encodeVerdict(verdict, { took, tags, marks: marks?.length ? marks : undefined, cache }),
    });
    this.#holdings?.held.delete(grant.owner as string);
    this.#note(receipt.standing, askedAt);
    // A holder in this process is aborted by its own flight.
    const overtaken =
      verdict?.type === 'value' && receipt.standing === 'intact' ? this.#overtakes : undefined;
    if (overtaken !== undefined && this.#holdings?.held.get(overtaken) === undefined)
      await this.#exchange.evict(overtaken);
    // Without word of the lease, it may have been lost.
    if (receipt.standing === 'unknown' && grant.owner !== undefined) this.fence.break();
    return receipt;
  }

  #renewLater(delay: number): void {
    this.#timer = backgroundTimer(async () => {
      this.#renewLater(delay);
      // No follower could use a result that only this process knows to be outdated, so let them elect another.
      const useless = !this.fence.intact && !this.fence.refresh;
      if ((await this.#check()) === 'intact' && useless) this.giveUp();
    }, delay);
  }

  async #check(): Promise<Standing> {
    const askedAt = tick();
    const standing = await this.#exchange.check();
    // A check that the commit overtook finds the lease gone.
    if (standing === 'intact' || this.#committed === undefined) this.#note(standing, askedAt);
    return standing;
  }

  #note(standing: Standing, askedAt: number): void {
    if (standing === 'intact' && this.#vouches) this.#goodUpTo = Math.max(this.#goodUpTo, askedAt);
    if (standing === 'intact' || standing === 'unknown') return;
    this.#vouches = false;
    if (standing === 'lost') {
      clearTimeout(this.#timer);
      const message = `The lease on ${quote(this.#miss.key)} expired, was revoked, or a rescue overtook it, so its result is not stored`;
      // An invalidation that was made here, or heard from the bus, is no trouble.
      if (this.fence.intact) this.#miss.report('lease-lost', new Error(message));
    }
    this.fence.break();
    this.call.scope?.outdate(this.#goodUpTo);
  }
}
