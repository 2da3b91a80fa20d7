import { type Call, FAULTS, type Invalidation, type Load, NETWORK_FAULTS, type Peek } from '../history.ts';
import { overlaps, type Story, type Violation } from './story.ts';

/** The longest pause before a subscriber dials again. Memory keeps nothing until then, and flights are closed then. */
export const REDIAL = 2000;

/** Rule 4: how many loads the source saw. */
export function* checkLoads(story: Story): Generator<Violation> {
  for (const peek of story.peeks.filter(({ result, end }) => result === undefined && end < Infinity)) {
    const miss = { member: peek.member, asked: peek, start: peek.end };
    const kept = keptFor(story, miss);
    if (kept !== undefined) {
      const text = `found nothing, although the value of ${kept.id} should have been cached`;
      yield { rule: 'blind peek', call: peek, span: { start: kept.start, end: peek.end }, text };
    }
  }
  for (const load of story.loads) {
    const call = story.callOf(load);
    if (call.refresh) continue;
    const cached = keptFor(story, { member: load.member, asked: call, start: load.start });
    if (cached !== undefined) {
      const text = `ran ${load.id}, although the value of ${cached.id} should have been cached`;
      yield { rule: 'needless load', call, span: { start: cached.start, end: load.start }, text };
    }
    const rivals = story.loads.filter((other) => couldBeJoined(story, other, load));
    const running = story.loads.filter((other) => overlaps(other, load.start, load.start));
    const start = Math.min(...running.map((other) => story.callOf(other).start));
    const timedOut = story.calls.some(
      ({ result, end }) => result?.type === 'deadline' && end > start - story.step && end < load.start,
    );
    if (rivals.length > (timedOut ? 1 : 0)) {
      const text = `ran ${load.id} beside ${rivals.map(({ id }) => id).join(' and ')}`;
      yield { rule: 'crowded source', call, span: { start, end: load.start }, text };
    }
  }
}

/** A call or a peek for which the caches had nothing, as was plain at `start`. */
interface Miss {
  readonly member: number;
  readonly asked: Call | Peek;
  readonly start: number;
}

function keptFor(story: Story, miss: Miss): { id: string | undefined; start: number } | undefined {
  const set = story.sets.find((each) => setCouldAnswer(story, each, miss));
  return set
    ? { id: set.value, start: set.start }
    : story.loads.find((load) => couldAnswer(story, load, miss));
}

/** Whether the value of `set`, or of one that raced it, was in a cache that the caller could read. */
function setCouldAnswer(story: Story, set: Invalidation, miss: Miss): boolean {
  const { store, memory, bus, ttl } = story.setup;
  const shared = store !== 'none' || (memory !== 'none' && set.member === miss.member);
  if (!shared || !set.resolved || miss.asked.start < set.end) return false;
  const since = set.start - story.step;
  if (miss.start > since + ttl - story.step) return false;
  const rivals = story.invalidations.filter(
    (other) =>
      other !== set && other.start <= miss.start && story.stepEnd(other.end, other.member) >= set.start,
  );
  // With no store, another member's set only takes the value away.
  const leavesValue = (other: Invalidation): boolean =>
    other.by === 'set' &&
    other.resolved &&
    other.end < miss.asked.start &&
    (store !== 'none' || other.member === set.member);
  return (
    rivals.every(leavesValue) &&
    !story.calls.some((call) => call.refresh && overlaps(call, since, miss.start)) &&
    !tagRecordIsRaced(story, set, set.member) &&
    story.faults(FAULTS, store === 'none' && bus !== 'none' ? since - REDIAL : since, miss.start).length === 0
  );
}

/** Allowance: a store that is not Redis cannot make a tag's record atomically, so a late write replaces it. */
function tagRecordIsRaced(story: Story, { start }: { start: number }, member: number): boolean {
  return (
    story.subject.tags.length > 0 &&
    story.setup.store !== 'redis' &&
    story.tagOpenings.some(
      (other) => other.member !== member && Math.abs(other.start - start) < story.step / 2,
    )
  );
}

/** Whether an invalidation or a refresh, from the first of their claims on, gave a reason for `load`. */
function isSuperseded(story: Story, earlier: Load, load: Miss): boolean {
  const since = Math.min(story.callOf(earlier).start, load.asked.start);
  return (
    // One that rejected may still be on its way.
    story.invalidations.some(
      ({ start, end, member }) => start <= load.start && story.stepEnd(end, member) >= since,
    ) ||
    story.calls.some(
      (call) =>
        call.refresh &&
        (call.id !== earlier.call || load.asked.start < earlier.start) &&
        overlaps(call, since - story.step, load.start),
    )
  );
}

/** Whether the value of `earlier` was in a cache that the caller of `load` could read. */
function couldAnswer(story: Story, earlier: Load, load: Miss): boolean {
  const { store, memory, ttl } = story.setup;
  const since = story.callOf(earlier).start;
  const stored = earlier.end + story.step;
  const { start: asked, tags } = load.asked;
  const shared = store !== 'none' || (memory !== 'none' && earlier.member === load.member);
  if (!shared || !earlier.succeeded || earlier.abortedAt < Infinity || asked < stored) return false;
  // Allowance: in the plain protocol a new leader's ticket voids that of a load beside it, even if it then fails.
  const isVoided = story.loads.some(
    (later) => later !== earlier && later.start > since && later.start < stored && later.end > earlier.end,
  );
  if (isVoided && !story.onRedis) return false;
  // Of loads that ran side by side, any may be the one that was kept.
  const beside = story.loads.filter(
    (other) => other.succeeded && overlaps(other, since - story.step, stored),
  );
  if (load.start > Math.min(...beside.map(({ end }) => end)) + ttl - story.step) return false;
  const reader = tags.length > 0 && store !== 'redis' ? undefined : load.member;
  const opening = { start: story.setup.resultTags ? earlier.end : earlier.start };
  if (tagRecordIsRaced(story, earlier, earlier.member) || tagRecordIsRaced(story, opening, earlier.member))
    return false;
  return (
    story.faults(FAULTS, store === 'none' ? since - REDIAL : since, stored, earlier.member).length === 0 &&
    story.faults(['evict'], since, load.start).length === 0 &&
    story.faults(NETWORK_FAULTS, store === 'none' || reader === undefined ? since : asked, load.start, reader)
      .length === 0 &&
    !isSuperseded(story, earlier, load)
  );
}

/** Whether `other` was running for all to share when `load` began. */
function couldBeJoined(story: Story, other: Load, load: Load): boolean {
  const { lock, bus } = story.setup;
  if (other.start >= load.start || Math.min(other.end, other.abortedAt) < load.start) return false;
  // Allowance: with no relay, one result that was not stored makes every process stop waiting for a while.
  const sharesLoads =
    lock === 'relay' || lock === 'redis' || (lock === 'polling' && storesEverything(story, load));
  if (other.member !== load.member && !sharesLoads) return false;
  // Allowance: a load that began beside another in its process may hold no lease for others to follow.
  const isAside = story.loads.some(
    (older) =>
      older !== other &&
      older.member === other.member &&
      overlaps(older, other.start - story.step, other.start),
  );
  if (other.member !== load.member && isAside) return false;
  // Allowance: a load that a later one has overtaken runs on, for the callers in its own process.
  if (
    story.loads.some(
      (later) => later.succeeded && later.start > other.start - story.step && later.end < load.start,
    )
  )
    return false;
  const since = Math.min(story.callOf(other).start, story.callOf(load).start);
  return (
    story.faults(FAULTS, since - (bus === 'redis' ? REDIAL : 0), load.start).length === 0 &&
    !isSuperseded(story, other, { member: load.member, asked: story.callOf(load), start: load.start })
  );
}

function storesEverything(story: Story, { start }: Load): boolean {
  return (
    story.setup.store !== 'none' &&
    story.faults(FAULTS, 0, start).length === 0 &&
    story.loads.every((load) => load.start > start || load.succeeded) &&
    story.invalidations.every((invalidation) => invalidation.start > start) &&
    story.calls.every((call) => call.start > start || (!call.refresh && call.result?.type === 'value'))
  );
}
