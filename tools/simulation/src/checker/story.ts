import {
  type Call,
  type Fault,
  type FaultKind,
  type History,
  type Invalidation,
  type Load,
  NETWORK_FAULTS,
  type Peek,
  reaches,
  type Setup,
  type Span,
} from '../history.ts';

export type Rule =
  | 'foreign result'
  | 'outdated result'
  | 'expired result'
  | 'stale refresh'
  | 'invented failure'
  | 'needless timeout'
  | 'long wait'
  | 'needless load'
  | 'crowded source'
  | 'disagreement'
  | 'blind peek';

export interface Violation {
  readonly rule: Rule;
  /** For a change, it stands for the change and one key that it reached. */
  readonly call: Call | Peek;
  /** From the cause to the effect. */
  readonly span: Span;
  readonly text: string;
}

// The documented defaults.
export const STORE_TIMEOUT = 1000;
export const LOCK_TIMEOUT = 2000;
export const LONGEST_POLL = 250;
const BREAKER_OPEN = 1000;

export const PAUSES: readonly FaultKind[] = ['stall', 'freeze', 'kill'];

export const overlaps = (span: Span, start: number, end: number): boolean =>
  span.start <= end && span.end >= start;

/** The part of a history that concerns one key of one cache. */
export class Story {
  readonly setup: Setup;
  readonly end: number;
  readonly calls: readonly Call[];
  readonly peeks: readonly Peek[];
  readonly loads: readonly Load[];
  /** When a member may have made a tag's record, for any key. */
  readonly tagOpenings: readonly { readonly member: number; readonly start: number }[];
  readonly invalidations: readonly Invalidation[];
  /** Those of `invalidations` that leave a value. */
  readonly sets: readonly Invalidation[];
  readonly subject: Call | Peek;
  /** The longest that a read, a claim or a commit takes on a sound network. */
  readonly step: number;
  readonly #faults: readonly Fault[];

  constructor(history: History, subject: Call | Peek) {
    const { cache, key } = subject;
    this.subject = subject;
    const isOurs = (other: Call | Load | Peek): boolean => other.cache === cache && other.key === key;
    this.setup = history.setup;
    this.end = history.end;
    this.calls = history.calls.filter(isOurs);
    this.peeks = history.peeks.filter(isOurs);
    this.tagOpenings = [
      ...history.loads,
      ...history.invalidations.filter(({ by }) => by === 'set'),
      ...(history.setup.resultTags ? history.loads.map(({ member, end }) => ({ member, start: end })) : []),
    ];
    this.loads = history.loads.filter(isOurs);
    this.invalidations = history.invalidations.filter((each) => reaches(each, subject));
    this.sets = this.invalidations.filter(({ by }) => by === 'set');
    this.step = 12 * history.setup.roundTrip;
    this.#faults = history.faults;
  }

  /** The store is Redis, and so is the lock if there is one. */
  get onRedis(): boolean {
    return this.setup.store === 'redis' && ['none', 'redis'].includes(this.setup.lock);
  }

  callOf(load: Load): Call {
    return this.calls.find(({ id }) => id === load.call) as Call;
  }

  /** The faults of these kinds whose effect can be felt between two times, by one member or by any. */
  faults(kinds: readonly FaultKind[], start: number, end: number, member?: number): Fault[] {
    return this.#faults.filter(
      (fault) =>
        kinds.includes(fault.kind) &&
        (member === undefined || (fault.member ?? member) === member) &&
        fault.start <= end &&
        this.feltUntil(fault) >= start,
    );
  }

  feltUntil({ kind, start, end }: Fault): number {
    // Commands that go unanswered time out, and then open a breaker.
    const timesOut =
      kind === 'lose' || (['silence', 'repeat', 'slow'].includes(kind) && end - start > STORE_TIMEOUT / 2);
    if (timesOut) return this.#afterRunning(end, LOCK_TIMEOUT + BREAKER_OPEN);
    // What was under way at the end still has to arrive.
    return end + this.step + (NETWORK_FAULTS.some((name) => name === kind) ? 200 : 0);
  }

  /** When something that a member began at `start` is over, if it takes one step and each fault holds it up. */
  stepEnd(start: number, member: number): number {
    let end = start + this.step;
    for (;;) {
      const faults = this.faults([...NETWORK_FAULTS, ...PAUSES], start, end, member);
      const later = Math.max(end, ...faults.map((fault) => this.feltUntil(fault) + this.step));
      if (later === end) return end;
      end = later;
    }
  }

  /** A timeout does not run while its process is paused. */
  #afterRunning(start: number, duration: number): number {
    return this.#faults
      .filter(({ kind, end }) => (kind === 'stall' || kind === 'freeze') && end > start)
      .sort((a, b) => a.start - b.start)
      .reduce((end, pause) => (pause.start < end ? end + pause.end - pause.start : end), start + duration);
  }
}
