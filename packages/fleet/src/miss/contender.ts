// A miss's wait for the lock.

import { endOf, type Fence, LOADED, lacksTags, type ServerWait } from '@onefold/core/internal';
import { LockError } from '@onefold/support';
import { messageOf, quote, tick } from '@onefold/support/internal';
import type { Fleet } from '../fleet.ts';
import { NO_MARKS } from '../protocol/marks.ts';
import { sawOtherMarkers } from '../protocol/owner.ts';
import { ANYONE, type Ask, type Exchange, type Turn } from '../protocol/protocol.ts';
import { decodeVerdict, type ReceivedVerdict } from '../protocol/verdict.ts';
import { NotAskedError } from '../server/guard.ts';
import type { Answer, Miss } from './miss.ts';
import { Napper } from './napper.ts';
import { remoteError } from './remote-error.ts';
import { type Moment, Sighting } from './sighting.ts';

const BESIDE: Ask = { lease: 'beside' };
const UNLOCKED: Ask = { lease: 'none' };

/** Waits for one key's lease, or for a result that is good for this call. */
export class Contender {
  readonly #miss: Miss;
  readonly #exchange: Exchange;
  readonly #protocol: string;
  #serverWait: ServerWait | undefined;
  #napper: Napper | undefined;
  /** The holder that was seen last. */
  #sighting: Sighting | undefined;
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

  constructor(miss: Miss, exchange: Exchange, protocol: string) {
    this.#miss = miss;
    this.#exchange = exchange;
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
    let ask: Ask = miss.fleet ? { lease: 'main', displace: miss.refresh ? ANYONE : undefined } : UNLOCKED;
    this.#serverWait = endOf(call)?.waitForServer?.();
    try {
      for (;;) {
        call.throwIfAborted();
        const fence = miss.openFence();
        if (ask !== UNLOCKED) fence.shared?.dependOnServer(this.#hurry);
        const at: Moment = { tick: tick(), time: performance.now() };
        miss.claimedAt = Date.now();
        let turn: Turn;
        try {
          turn = await this.#exchange.claim(ask);
          if (ask !== UNLOCKED) this.#fleet.reachable = true;
        } catch (cause) {
          this.#fleet.reachable = false;
          ask = this.#withoutLock(cause);
          continue;
        }
        if (turn.type === 'lead') {
          miss.grant = { ...turn };
          return undefined;
        }
        if (turn.type === 'follow' && this.#takesSpare(turn.holder, fence)) {
          ask = { lease: 'spare' };
          continue;
        }
        if (turn.type === 'follow' && turn.holder !== this.#sighting?.holder) {
          if (this.#sighting?.wasLoading) this.#loadsInVain++;
          this.#sighting = new Sighting(turn.holder, fence, this.#sighting);
          // The last holder left without a word, perhaps because the store has the answer.
          const stored = ask.following && (await miss.reread());
          if (stored) return stored;
        }
        const next = await (turn.type === 'outcome' ? this.#take(turn.text) : this.#wait(turn, at));
        if (!('lease' in next)) return next;
        ask = next;
      }
    } finally {
      this.#serverWait?.end(miss.grant !== undefined && ask !== UNLOCKED);
      this.#napper?.dispose();
      const holder = this.overtaken ?? this.#sighting?.holder;
      if (holder !== undefined && call.timedOut) this.#fleet.overdue.set(miss.key, holder);
    }
  }

  /** Those who gave up on a holder share one more load, so that the whole fleet runs two at most. */
  #takesSpare(holder: string, { shared }: Fence): boolean {
    const miss = this.#miss;
    // Asked at each turn: a caller that retries at once is here before its last call has left its note.
    // The note is used up. A caller that times out again makes another.
    const noted = this.#overdue === undefined ? this.#fleet.overdue.get(miss.key) : undefined;
    if (noted !== undefined) this.#fleet.overdue.delete(miss.key);
    this.#overdue ??= noted;
    const gaveUp = holder === this.#overdue || (shared?.rescuing === true && this.#sighting === undefined);
    if (!gaveUp || this.#lease === 'spare' || miss.refresh) return false;
    this.#lease = 'spare';
    this.#overdue = holder;
    this.#sighting = undefined;
    return true;
  }

  // A newcomer can have the holder's result only if the holder is seen again after it arrived.
  readonly #hurry = (): void => this.#naps().hurry.request();

  #naps(): Napper {
    const { leaseTtl, lockTimeout } = this.#fleet;
    this.#napper ??= new Napper(this.#exchange, leaseTtl, lockTimeout);
    return this.#napper;
  }

  /** Returns what to ask next, after any pause. */
  async #wait(turn: Extract<Turn, { type: 'follow' | 'displaced' }>, at: Moment): Promise<Ask> {
    const { call, refresh } = this.#miss;
    const sighting = this.#sighting as Sighting;
    const { holder } = sighting;
    if (refresh) {
      // Two refreshes that woke each other could displace each other for ever.
      if (++this.#lostRaces > 2) this.#naps().deafen();
      return this.#pause(turn, { lease: 'main', displace: ANYONE });
    }
    if (endOf(call)?.mayFollow?.('another process') === false) return BESIDE;
    // Not on the spare lease: a load that hangs is running beside that already.
    if (this.#loadsInVain >= 2 && this.#lease === 'main') return BESIDE;
    let current = false;
    if (turn.type === 'follow') {
      const outdated = sawOtherMarkers(this.#protocol, holder, turn.marks ?? NO_MARKS);
      current = sighting.see(at, !outdated && turn.marks);
      if (sighting.goodUpTo === 0) {
        const displace = this.#doubted === holder ? holder : undefined;
        this.#doubted = holder;
        return { lease: this.#lease, displace };
      }
      // This process has closed that load to new callers. The lock must not join it after all.
      const own = this.#fleet.held.get(holder);
      if (own !== undefined && !this.#waiting && (own.broken || own.shared?.forgotten)) return BESIDE;
    }
    this.#waiting = true;
    if (!current) sighting.fence.outdate('invalidated', sighting.goodUpTo);
    return this.#pause(turn, { lease: this.#lease, following: holder });
  }

  #pause(turn: Turn, next: Ask): Promise<Ask> {
    this.#serverWait?.standBy(this.#hurry);
    return this.#naps()
      .nap(turn.type, this.#miss.call.signal)
      .then(
        () => next,
        (cause) => this.#withoutLock(cause),
      );
  }

  /** The holder's result, or else what to ask next. Throws the holder's failure. */
  async #take(text: string): Promise<Answer | Ask> {
    const [{ call }, exchange] = [this.#miss, this.#exchange];
    const sighting = this.#sighting as Sighting;
    const verdict = (await this.#read(() => decodeVerdict(text)))?.value;
    if (verdict === undefined || verdict.type === 'unshared') return BESIDE;

    const [ours, hold] = await Promise.all([
      exchange.isOurs(verdict.cache),
      exchange.marksHold(verdict.marks ?? NO_MARKS),
    ]);
    if (!ours) return (await this.#miss.reread()) ?? this.#afterStranger(verdict, ours);
    const goodUpTo = sighting.judge(verdict, call.context.tags, hold, this.#fleet.heard);
    if (goodUpTo === 0) return { lease: this.#lease };

    call.fence = sighting.fence.limit(goodUpTo).addTags(verdict.tags);
    call.outcome = { ...LOADED, source: 'fleet', origin: 'fleet', shared: true };
    const answer = await this.#read(async () => {
      if (verdict.type === 'error') return remoteError(verdict);
      const value = await this.#miss.unpack(verdict.payload);
      if (lacksTags(call, value, verdict.tags))
        throw new Error('it was loaded by a wrap that gives it other tags');
      return value;
    });
    if (answer === undefined) call.outcome = LOADED;
    else call.answeredBy('fleet');
    if (answer !== undefined && verdict.type === 'error') throw answer.value;
    return answer ?? BESIDE;
  }

  /** The result was another cache's, or nothing shows that it was not. */
  #afterStranger(verdict: ReceivedVerdict, ours: false | undefined): Ask {
    if (ours === undefined || this.#metStranger) return BESIDE;
    this.#metStranger = true;
    const { key } = this.#miss;
    if (verdict.type === 'value') {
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

  #withoutLock(cause: unknown): Ask {
    const { key, call } = this.#miss;
    call.throwIfAborted();
    const error = new LockError(key, cause);
    if (this.#fleet.throwsOnFailure) throw error;
    if (!(cause instanceof NotAskedError)) this.#fleet.troubles.report('lock', key, error);
    return UNLOCKED;
  }
}
