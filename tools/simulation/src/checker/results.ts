import { type Call, type Invalidation, type Load, NETWORK_FAULTS, type Peek } from '../history.ts';
import { LONGEST_POLL, overlaps, type Story, type Violation } from './story.ts';

/** Rules 1 to 3: whose result a caller got, and how old it was. */
export function* checkResults(story: Story): Generator<Violation> {
  for (const call of [...story.calls, ...story.peeks]) {
    const { result } = call;
    if (result === undefined || result.type === 'deadline') continue;
    if (result.type === 'other') {
      yield { rule: 'invented failure', call, span: call, text: `failed with ${result.text}` };
      continue;
    }
    const set = story.sets.find(({ value, start }) => value === result.load && start < call.end);
    if (set !== undefined) {
      yield* checkGiven(story, call, set);
      continue;
    }
    const load = story.loads.find(({ id }) => id === result.load);
    if (load === undefined || load.succeeded !== (result.type === 'value') || load.end > call.end) {
      yield { rule: 'foreign result', call, span: call, text: `got ${result.load}, which is not of its key` };
      continue;
    }
    const span = { start: load.start, end: call.end };
    const got = `got the ${result.type} of ${load.id}`;
    if (isRefresh(call) && load.start < call.start)
      yield { rule: 'stale refresh', call, span, text: `${got}, which began before it` };
    const refresh = story.calls.find((each) => hasReplaced(story, each, load, call));
    if (refresh !== undefined)
      yield { rule: 'stale refresh', call, span, text: `${got}, which ${refresh.id} had replaced` };
    if (isExpired(story, call, load)) yield { rule: 'expired result', call, span, text: got };
    const missed = story.invalidations.find(
      (each) =>
        // Allowance: an invalidation that rejected promises nothing.
        each.resolved &&
        // A load that fails has no result to take tags from.
        (load.succeeded || each.by !== 'tag' || !story.setup.resultTags) &&
        load.start < each.start &&
        each.end < call.start &&
        !ALLOWANCES.some((allows) => allows({ story, call, load, invalidation: each })),
    );
    if (missed !== undefined)
      yield { rule: 'outdated result', call, span, text: `${got}, ${outdatedBy(missed)}` };
  }
}

const isRefresh = (call: Call | Peek): boolean => 'refresh' in call && call.refresh;

/** The same rules, for a value that came from `set`. */
function* checkGiven(story: Story, call: Call | Peek, set: Invalidation): Generator<Violation> {
  const span = { start: set.start, end: call.end };
  const got = `got the value of ${set.value}`;
  // One that rejected may still be on its way.
  const landed = set.resolved ? set.end : story.stepEnd(set.end, set.member);
  const origin = { member: set.member, end: landed, succeeded: true };
  if (isRefresh(call)) yield { rule: 'stale refresh', call, span, text: `${got}, and not that of a load` };
  const refresh = story.calls.find((each) => hasReplaced(story, each, origin, call));
  if (refresh !== undefined)
    yield { rule: 'stale refresh', call, span, text: `${got}, which ${refresh.id} had replaced` };
  if (isExpired(story, call, origin)) yield { rule: 'expired result', call, span, text: got };
  const isSound = story.faults(NETWORK_FAULTS, set.start, set.end, set.member).length === 0;
  const missed = story.invalidations.find(
    (each) =>
      each.resolved &&
      // The changes of one process take effect in the order of its calls.
      (each.member === set.member && isSound ? set.start : landed) < each.start &&
      each.end < call.start &&
      !memoryIsBehind({ story, call, invalidation: each }),
  );
  if (missed !== undefined)
    yield { rule: 'outdated result', call, span, text: `${got}, ${outdatedBy(missed)}` };
}

const outdatedBy = ({ member, by, end }: Invalidation): string =>
  `which m${member} had outdated (${by}) by ${end.toFixed(1)}`;

type Origin = Pick<Load, 'member' | 'end' | 'succeeded'>;

/** Whether a refresh that could reach the store had replaced the stored value of `load` before `call` read it. */
function hasReplaced(story: Story, refresh: Call, load: Origin, { start, result }: Call | Peek): boolean {
  return (
    refresh.refresh &&
    refresh.result?.type === 'value' &&
    refresh.end < start &&
    result?.type === 'value' &&
    result.source === 'distributed' &&
    story.stepEnd(load.end, load.member) < refresh.start &&
    story.faults(NETWORK_FAULTS, refresh.start, refresh.end, refresh.member).length === 0 &&
    // Allowance: an overtaken refresh leaves the old entry to the later one. Only Redis, and only between members,
    // can delete that entry alone.
    (story.onRedis || story.setup.caches === 1) &&
    // The same goes for one that a change has overtaken, until that change has ended.
    (story.onRedis ||
      !story.invalidations.some(
        (change) => change.by !== 'tag' && change.start < refresh.end && change.end > start,
      )) &&
    !story.calls.some(
      (other) =>
        other.refresh &&
        other !== refresh &&
        overlaps(other, refresh.start, refresh.end) &&
        (!story.onRedis || other.member === refresh.member),
    )
  );
}

/** A failure is never kept, and a value only for its ttl. Either may take a while to reach a follower. */
function isExpired(story: Story, call: Call | Peek, load: Origin): boolean {
  const { ttl, staleWhileRevalidate, store, memory } = story.setup;
  const kept = load.succeeded && (store !== 'none' || memory !== 'none') ? ttl + staleWhileRevalidate : 0;
  const delivered = story.stepEnd(story.stepEnd(load.end, load.member) + LONGEST_POLL, call.member);
  return call.start > delivered + kept;
}

interface Case {
  readonly story: Story;
  readonly call: Call | Peek;
  readonly load: Load;
  readonly invalidation: Invalidation;
}

const mayBeFrom = ({ result }: Call | Peek, ...sources: string[]): boolean =>
  result?.type === 'value' && [...sources, 'unknown'].includes(result.source);

/** A memory cache is behind by the bus's delay, or by its ttl with no bus. */
export function memoryIsBehind({ story, call, invalidation }: Omit<Case, 'load'>): boolean {
  const { memory, bus } = story.setup;
  if (memory === 'none' || call.member === invalidation.member) return false;
  if (!mayBeFrom(call, 'memory', ...(memory === 'inside' ? ['joined'] : []))) return false;
  const sent = invalidation.end - story.step;
  return bus === 'none' || call.start < story.stepEnd(sent, call.member) + story.setup.roundTrip;
}

/** With no tickets, an invalidation can fall between the leader's check and its write. With no lock, only a set or a clear leaves something to check. */
function writeIsUnguarded({ story, load, invalidation }: Case): boolean {
  const { store, lock } = story.setup;
  if (store !== 'plain' || invalidation.by === 'tag') return false;
  if (lock === 'none' && invalidation.member === load.member && invalidation.start < load.end) return false;
  return overlaps(
    invalidation,
    lock === 'none' && invalidation.by === 'key' ? load.start : load.end,
    story.stepEnd(load.end, load.member),
  );
}

/** A load that could not reach the lock or the store at its claim cannot learn of other members' invalidations. */
function claimWasBlind({ story, call, load, invalidation }: Case): boolean {
  const { store, lock } = story.setup;
  if (invalidation.member === load.member && call.member === load.member) return false;
  if (invalidation.start > story.stepEnd(load.end, load.member)) return false;
  // It reaches other members through a store with no tickets, or through a lease if only its tags were unread.
  const isRelayed = invalidation.by === 'tag' && call.start < story.stepEnd(load.end, load.member);
  if (store !== 'plain' && call.member !== load.member && !isRelayed) return false;
  // A full store has no room for a ticket, or for a tag's record.
  const kinds =
    lock === 'none' || invalidation.by === 'tag' ? [...NETWORK_FAULTS, 'full' as const] : NETWORK_FAULTS;
  return story.faults(kinds, story.callOf(load).start, load.start, load.member).length > 0;
}

/** With neither a store nor a relay, a tag has no record that another process could see. */
function tagHasNoRecord({ story, call, invalidation }: Case): boolean {
  const { store, lock } = story.setup;
  return (
    store === 'none' && lock === 'polling' && invalidation.by === 'tag' && invalidation.member !== call.member
  );
}

/** With neither a lock nor tickets, a caller who joins a load is not told of another process's change. */
function joinIsUnchecked({ story, call, load, invalidation }: Case): boolean {
  const { store, lock } = story.setup;
  return (
    store === 'plain' &&
    lock === 'none' &&
    invalidation.by !== 'tag' &&
    call.member === load.member &&
    invalidation.member !== load.member &&
    call.start < story.stepEnd(load.end, load.member)
  );
}

const ALLOWANCES = [joinIsUnchecked, memoryIsBehind, writeIsUnguarded, claimWasBlind, tagHasNoRecord];
