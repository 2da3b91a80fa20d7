import { type Call, type Load, NETWORK_FAULTS, type Span } from '../history.ts';
import {
  LOCK_TIMEOUT,
  LONGEST_POLL,
  overlaps,
  PAUSES,
  STORE_TIMEOUT,
  type Story,
  type Violation,
} from './story.ts';

/** Rules 1 and 4: how long callers waited, and which of them failed where a direct call would not have. */
export function* checkWaits(story: Story): Generator<Violation> {
  for (const call of story.calls) {
    const span = { start: call.start, end: Math.min(call.end, story.end) };
    const waited = span.end - span.start;
    const loads = story.loads.filter((load) => overlaps(load, span.start, span.end));
    const limit = patience(story, call, span, loads);
    if (waited > limit) {
      const text = `waited ${waited.toFixed(0)} ms, where ${limit.toFixed(0)} ms are allowed`;
      yield { rule: call.result?.type === 'deadline' ? 'needless timeout' : 'long wait', call, span, text };
    } else if (call.result?.type === 'deadline') {
      const hung = loads.filter((load) => isKnownToHang(story, call, load));
      const others = loads.filter((load) => !hung.includes(load));
      // Allowance: two loads that hang leave no room for a third.
      const hasRoom = others.every((load) => story.callOf(load).fate.takes < waited);
      if (hung.length === 1 && hasRoom && waited > patience(story, call, span, others)) {
        const text = `timed out behind ${hung[0]?.id}, on which an earlier caller had timed out`;
        yield { rule: 'needless timeout', call, span: { ...span, start: hung[0]?.start ?? 0 }, text };
      }
    }
  }
}

/** Nothing tells a hung load from a slow one until a caller in the same process has timed out on it. */
function isKnownToHang(story: Story, call: Call, load: Load): boolean {
  return (
    load.end > call.end &&
    story.calls.some(
      (earlier) =>
        earlier.member === call.member &&
        earlier.result?.type === 'deadline' &&
        earlier.start > load.start &&
        earlier.end < call.start,
    )
  );
}

/** The longest that a call may take: the two longest of these loads, the steps around them, and what faults cost. */
function patience(story: Story, call: Call, span: Span, loads: readonly Load[]): number {
  const { lock, leaseTtl } = story.setup;
  const during = ({ start, end }: Span): number =>
    Math.max(0, Math.min(end, span.end) - Math.max(start, span.start));
  // Allowance: a provider with no relay can make a caller wait three loads.
  // Allowance: so can a load that ends in nothing once somebody has timed out. Its rescue, or its successor, follows.
  const afterTimeout = story.calls.some(
    (other) => other.result?.type === 'deadline' && overlaps(other, span.start, span.end),
  );
  const turns = lock === 'polling' || (afterTimeout && loads.some((load) => !load.succeeded)) ? 3 : 2;
  const longest = loads.map(during).sort((a, b) => b - a);
  let limit = sum(longest.slice(0, turns)) + turns * 2 * story.step;
  if (lock === 'polling') limit += turns * Math.min(LONGEST_POLL, leaseTtl / 10);

  limit += sum(story.faults(PAUSES, span.start, span.end, call.member).map(during));
  for (const fault of story.faults(NETWORK_FAULTS, span.start, span.end, call.member)) {
    const felt = during({ start: fault.start, end: story.feltUntil(fault) });
    // However long a server is silent, each of a caller's turns waits once for the lock and once for the store.
    limit += fault.kind === 'silence' ? Math.min(felt, turns * (LOCK_TIMEOUT + STORE_TIMEOUT)) : felt;
  }
  if (lock === 'none') return limit;
  // Allowance: a leader that is dead, or cut off from the lock, costs up to leaseTtl.
  for (const fault of story.faults([...NETWORK_FAULTS, ...PAUSES], span.start - leaseTtl, span.end)) {
    const isPause = PAUSES.includes(fault.kind);
    const lastRenewal = isPause ? fault.start : story.feltUntil(fault);
    const end = Math.min(lastRenewal + leaseTtl, isPause ? fault.end : Infinity) + story.step + LONGEST_POLL;
    limit += during({ start: fault.start, end });
  }
  return limit;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
