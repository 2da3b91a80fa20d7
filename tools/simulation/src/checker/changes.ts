import { type Call, FAULTS, type Invalidation, type Peek } from '../history.ts';
import { REDIAL } from './loads.ts';
import { memoryIsBehind } from './results.ts';
import { overlaps, type Story, type Violation } from './story.ts';

/** On a sound network a change succeeds, neither it nor a peek waits for a load, and racing sets leave one value. */
export function* checkChanges(story: Story): Generator<Violation> {
  const isSound = (start: number, end: number): boolean => story.faults(FAULTS, start, end).length === 0;
  for (const change of story.invalidations) {
    const { member, start, end } = change;
    if (!isSound(start, Math.min(end, story.end))) continue;
    const call = { ...story.subject, id: change.value ?? change.by, member, start, end };
    // Allowance: with no store, a set has nowhere to go until the bus is back.
    const mayLackBus = change.by === 'set' && story.setup.store === 'none' && !isSound(start - REDIAL, end);
    if (change.error !== undefined && !mayLackBus)
      yield { rule: 'invented failure', call, span: change, text: `failed with ${change.error}` };
    // A set waits for the earlier changes of its own process.
    const ahead = story.invalidations.filter((other) => other.member === member && other.start < start);
    const turn = change.by === 'set' ? Math.max(start, ...ahead.map((other) => other.end)) : start;
    // Allowance: unless Redis does it in one step, a set that other writers overtake starts again, twice at most.
    const isRaced = [...story.invalidations, ...story.calls].some(
      (other) => other !== change && overlaps(other, start, end),
    );
    const tries = change.by === 'set' && isRaced && !story.onRedis ? 3 : 1;
    if (end - turn > tries * 2 * story.step)
      yield { rule: 'long wait', call, span: change, text: `took ${(end - start).toFixed(0)} ms` };
  }
  for (const peek of story.peeks) {
    const waited = peek.end - peek.start;
    if (waited > story.step && isSound(peek.start, Math.min(peek.end, story.end)))
      yield { rule: 'long wait', call: peek, span: peek, text: `took ${waited.toFixed(0)} ms` };
  }
  yield* checkAgreement(story);
}

function* checkAgreement(story: Story): Generator<Violation> {
  const readings = [...story.calls, ...story.peeks].flatMap((call) => {
    const { result } = call;
    const set = story.sets.find(({ value }) => result?.type === 'value' && value === result.load);
    return set?.resolved ? [{ call, set }] : [];
  });
  const knowsOf = (call: Call | Peek, invalidation: Invalidation): boolean =>
    invalidation.end < call.start && !memoryIsBehind({ story, call, invalidation });
  for (const { call, set } of readings) {
    const other = readings.find(
      (each) =>
        each.set !== set &&
        each.call.start < call.start &&
        [call, each.call].every((reader) => knowsOf(reader, set) && knowsOf(reader, each.set)),
    );
    if (other === undefined) continue;
    const text = `got ${set.value}, and ${other.call.id} got ${other.set.value}, after both sets had ended`;
    yield {
      rule: 'disagreement',
      call,
      span: { start: Math.min(set.start, other.set.start), end: call.end },
      text,
    };
  }
}
