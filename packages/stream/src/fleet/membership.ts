// Decides whether this process produces a stream or follows it.

import { type Flight, LOADED } from '@onefold/core/internal';
import { host } from '@onefold/hosts/internal';
import { messageOf, randomToken, tick } from '@onefold/support/internal';
import { StreamError } from '../errors.ts';
import type { Position } from '../position.ts';
import type { Claim, Listing } from '../stream-log.ts';
import { encodeEnding } from './entries.ts';
import { Follower } from './follower.ts';
import { Producer, type ProducerHost } from './producer.ts';
import { labelOf, marksIn, type StreamFleet, type TagMarks } from './stream-fleet.ts';

/** After following this many runs in vain, a flight opens upstream by itself. */
const MOST_RUNS_FOLLOWED = 2;
const NEVER_BEGAN = encodeEnding({ type: 'interrupted', detail: 'its producer left before it began' });

/** One flight's part in a fleet: it produces a run, follows one, or, failing both, runs alone. */
export class Membership {
  /** The run that the flight's chunks belong to. Undefined while it has none in the log. */
  run: string | undefined;
  producer: Producer | undefined;
  readonly #fleet: StreamFleet;
  readonly #flight: Flight;
  readonly #host: ProducerHost;
  /** Callers who arrived before this `tick()` came before any invalidation that the run has missed. */
  #goodUntil = Infinity;
  /** An upstream is open outside any run. It may win, and is older than any run that could be claimed now. */
  #rescuedAlone = false;
  /** A second upstream has been opened here, and the run has not moved since. */
  #rescuing = false;
  #follower: Follower | undefined;
  /** Resolves when `run` is known. */
  #placed: Promise<unknown> | undefined;
  #lastCheck: Promise<boolean> | undefined;
  #nextCheck: Promise<boolean> | undefined;

  constructor(fleet: StreamFleet, flight: Flight, host: ProducerHost) {
    this.#fleet = fleet;
    this.#flight = flight;
    this.#host = host;
  }

  /** Returns the run to pass on. Undefined: open upstream here, unless the flight has been aborted. */
  async join(): Promise<Follower | undefined> {
    const flight = this.#flight;
    let replace: Claim['replace'] = flight.context.refresh || undefined;
    for (let followed = 0; followed <= MOST_RUNS_FOLLOWED && this.#mayLead; followed++) {
      const id = randomToken();
      const listing: Listing | undefined = await this.#place(this.#claim(id, replace));
      if (listing === undefined) break;
      const follower = this.#follow(listing.run, id, 0);
      if (followed === MOST_RUNS_FOLLOWED) await follower.close();
      await follower.answered();
      await follower.begun();
      const type = follower.ending?.type;
      // No reader has seen any of it, so another run can still take its place.
      if (type !== 'interrupted' && type !== 'unshared') return this.#accept(follower, listing);
      this.run = undefined;
      if (type === 'unshared') break;
      replace = listing.run;
    }
    this.#noteOpening();
    return undefined;
  }

  /** Makes `resume` wait until a flight that has just begun here has its run. */
  comeAfter(other: Membership): void {
    this.#placed = other.#placed && host.share(other.#placed, () => {});
  }

  /** Returns the rest of the key's run, or throws. */
  async resume(position: Position): Promise<Follower> {
    const { key } = this.#flight;
    const listing = await this.#place(this.#locate(position));
    const follower = this.#follow(listing.run, randomToken(), position.count);
    await follower.answered();
    if (follower.tooShort) throw new StreamError(key, 'not-found', 'it has no such position');
    await follower.begun();
    return this.#accept(follower, listing);
  }

  /**
   * Whether the run is good for a caller who arrives now, who may have come after an invalidation in another
   * process. Undefined if there is no doubt.
   */
  confirm(): Promise<boolean> | undefined {
    const arrivedAt = tick();
    if (arrivedAt < this.#goodUntil) return undefined;
    return Promise.resolve(this.#placed).then(() => arrivedAt < this.#goodUntil || this.#checkSoon());
  }

  noteRescue(): void {
    this.#rescuedAlone ||= this.producer === undefined;
    this.#rescuing = true;
  }

  noteProgress(): void {
    this.#rescuing = false;
  }

  /** Until the run grows, no process joins it. */
  noteStall(): void {
    const stalledAt = (this.producer ?? this.#follower)?.length;
    if (this.run === undefined || stalledAt === undefined) return;
    this.#rescuing = false;
    this.#fleet.leave(this.#flight.key, this.run, { reader: randomToken(), wantFor: 0, stalledAt });
  }

  get #mayLead(): boolean {
    return !this.#flight.aborted && !this.#rescuedAlone;
  }

  /** Upstream is about to be opened, after everybody who is here arrived. */
  #noteOpening(): void {
    if (!this.#rescuedAlone) this.#goodUntil = tick();
  }

  #place<T>(placing: Promise<T>): Promise<T> {
    this.#placed = placing.catch(() => {});
    return placing;
  }

  /** Waits for the callers of this tick, who then share the first question. */
  async #beginAsking(): Promise<void> {
    await undefined;
    if (this.#goodUntil === Infinity) this.#goodUntil = tick();
  }

  /** Returns a run to follow. Undefined if the flight is now the producer, or the log has failed. */
  async #claim(id: string, replace: Claim['replace']): Promise<Listing | undefined> {
    const fleet = this.#fleet;
    const { key, context } = this.#flight;
    await this.#beginAsking();
    try {
      const marks = await fleet.mark(fleet.namesOf(context.tags));
      let listing = await this.#send(id, marks, replace);
      const instead = listing.run === id ? undefined : await this.#objectTo(listing, marks, replace);
      if (instead !== undefined) {
        fleet.leave(key, listing.run, { reader: id, wantFor: 0 });
        listing = await this.#send(id, marks, instead);
      }
      if (listing.run !== id) {
        this.#adviseOfMissingTags(listing, marks);
        if (!this.#flight.aborted) this.run = listing.run;
        return listing;
      }
      if (!this.#mayLead) this.#release(id);
      else {
        this.run = id;
        this.producer = new Producer(fleet, this.#host, id, [...marks.keys()]);
      }
    } catch (error) {
      fleet.report(key, error);
    }
    this.#noteOpening();
    return undefined;
  }

  /** What to replace, if the run will not do. */
  async #objectTo(
    { run, state, label }: Listing,
    marks: TagMarks,
    replaced: Claim['replace'],
  ): Promise<Claim['replace']> {
    // Any run that is still going may break off as the last did, and only its producer's readers get the rest.
    if (state === 'open' && this.#fleet.isUnfit(this.#flight.key)) return true;
    // A run that has replaced another since the flight began is good for it, whatever its tags.
    return replaced !== undefined || (await this.#fleet.holds(label, marks)) ? undefined : run;
  }

  async #send(run: string, marks: TagMarks, replace: Claim['replace']): Promise<Listing> {
    const fleet = this.#fleet;
    const { key } = this.#flight;
    const claim = { run, label: labelOf(marks), lease: fleet.leaseTtl, replace };
    let sent: Promise<Listing> | undefined;
    try {
      return await fleet.tryAsking((log) => {
        sent = log.claim(fleet.nameOf(key), claim);
        return sent;
      });
    } catch (error) {
      // Others would wait a whole lease for a run that was opened too late.
      sent?.then(
        (late) =>
          late.run === run ? this.#release(run) : fleet.leave(key, late.run, { reader: run, wantFor: 0 }),
        () => {},
      );
      throw error;
    }
  }

  #release(run: string): void {
    const fleet = this.#fleet;
    const { key } = this.#flight;
    const batch = { from: 0, entries: [NEVER_BEGAN], lease: fleet.leaseTtl, listFor: 0, joinFor: 0 };
    fleet.inBackground(
      key,
      fleet.ask((log) => log.append(fleet.nameOf(key), run, { ...batch, end: 'now' })),
    );
  }

  async #locate({ run, unearned }: Position): Promise<Listing> {
    const { key } = this.#flight;
    await this.#placed;
    await this.#beginAsking();
    const listing = await this.#findValid(run).catch((cause) => {
      throw new StreamError(key, 'interrupted', `the log cannot be read: ${messageOf(cause)}`, { cause });
    });
    // With no position, it would be a replay, which a stream that was not kept never gets.
    const found = unearned
      ? listing?.joinable || listing?.state === 'open'
      : run === undefined || listing?.run === run;
    if (listing === undefined || !found) {
      const detail =
        run === undefined
          ? 'it is neither running nor kept'
          : 'the position has expired, was invalidated, or is from another key';
      throw new StreamError(key, 'not-found', detail);
    }
    this.run = listing.run;
    return listing;
  }

  async #findValid(run?: string): Promise<Listing | undefined> {
    const fleet = this.#fleet;
    const listing = await fleet.tryAsking((log) => log.find(fleet.nameOf(this.#flight.key), run));
    return listing !== undefined && (await fleet.holds(listing.label)) ? listing : undefined;
  }

  #follow(run: string, reader: string, skippedChunks: number): Follower {
    const flight = this.#flight;
    const follower = new Follower(this.#fleet, flight.key, run, reader, skippedChunks);
    this.#follower = follower;
    if (flight.aborted) follower.close();
    else flight.onAbort(() => follower.close());
    return follower;
  }

  #accept(follower: Follower, { state }: Listing): Follower {
    const { key } = this.#flight;
    const source = state === 'open' ? 'fleet' : 'distributed';
    this.#flight.info = { ...LOADED, source, origin: source };
    if (follower.opened !== undefined) return follower;
    throw this.#fleet.errorOf(key, follower.ending as NonNullable<Follower['ending']>);
  }

  /** One check is on its way at a time. Callers who come meanwhile share the next. */
  #checkSoon(): Promise<boolean> {
    const shared = (check: Promise<boolean>): Promise<boolean> =>
      host.share(
        check,
        () => {},
        () => this.#check(),
      );
    this.#nextCheck ??= shared(
      Promise.resolve(this.#lastCheck).then(() => {
        this.#nextCheck = undefined;
        this.#lastCheck = shared(this.#check());
        return this.#lastCheck;
      }),
    );
    return this.#nextCheck;
  }

  async #check(): Promise<boolean> {
    try {
      const listing = await this.#findValid();
      if (listing === undefined || listing.run !== this.run) return false;
      // The log cannot tell whether an upstream that is open here, and that it does not hear from, can be joined.
      const { producer } = this;
      const unheard =
        this.#rescuing || this.#rescuedAlone || producer?.ended || producer?.recording === false;
      return unheard ? listing.state !== 'cancelled' : listing.joinable;
    } catch (error) {
      // Without the log, callers still collapse in this process.
      this.#fleet.report(this.#flight.key, error);
      return true;
    }
  }

  #adviseOfMissingTags({ label }: Listing, own: TagMarks): void {
    const carried = marksIn(label);
    if ([...own.keys()].every((tag) => carried?.has(tag))) return;
    const message =
      'A call has a tag that the stream it joined was not started with, so invalidating that tag in another ' +
      'process will miss the stream; give every call of one key the same tags';
    this.#fleet.troubles.advise('not-storable', 'other tags', this.#flight.key, message);
  }
}
