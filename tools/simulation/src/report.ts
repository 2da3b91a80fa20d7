import type { Violation } from './checker/story.ts';
import { type Call, type History, type Note, type Peek, reaches } from './history.ts';

const LEAD_UP = 300;

export function headline({ rule, call, text }: Violation): string {
  return `${rule}: ${call.id} for ${call.key} on m${call.member} ${text}`;
}

function endOf({ result }: Call | Peek): string {
  if (result === undefined) return 'gets nothing';
  if (result?.type === 'value') return `gets ${result.load} (${result.source})`;
  if (result?.type === 'failure') return `gets the failure of ${result.load}`;
  return result?.type === 'other' ? `fails: ${result.text}` : 'times out';
}

/** A violation, and what happened to its key from a little before its cause. Load c7.1 is the first of call c7. */
export function report(history: History, violation: Violation): string {
  const { cache, key, tags } = violation.call;
  const lines: Note[] = [...history.notes];
  const add = (at: number, member: number, text: string): void => void lines.push({ at, member, text });
  for (const call of history.calls.filter((each) => each.cache === cache && each.key === key)) {
    const deadline = call.deadline === undefined ? '' : `, deadline ${call.deadline}`;
    add(call.start, call.member, `${call.id} ${call.refresh ? 'refreshes' : 'asks'}${deadline}`);
    add(call.end, call.member, `${call.id} ${endOf(call)}`);
  }
  for (const peek of history.peeks.filter((each) => each.cache === cache && each.key === key)) {
    add(peek.start, peek.member, `${peek.id} peeks`);
    add(peek.end, peek.member, `${peek.id} ${endOf(peek)}`);
  }
  for (const load of history.loads.filter((each) => each.cache === cache && each.key === key)) {
    add(load.start, load.member, `LOAD ${load.id} begins`);
    add(load.abortedAt, load.member, `LOAD ${load.id} is aborted`);
    add(load.end, load.member, `LOAD ${load.id} ${load.succeeded ? 'succeeds' : 'fails'}`);
  }
  for (const change of history.invalidations.filter((each) => reaches(each, violation.call))) {
    const { by, name, others = [], start, end, member } = change;
    const what =
      by === 'set'
        ? `SET ${change.value}`
        : by === 'clear'
          ? 'CLEAR'
          : `INVALIDATE ${by} ${[name, ...others]}`;
    add(start, member, `${what} begins`);
    add(end, member, `${what} ${change.resolved ? 'resolves' : `rejects: ${change.error}`}`);
  }
  const { start, end } = violation.span;
  return [
    headline(violation),
    JSON.stringify({ ...history.setup, tags }),
    ...history.faults.map(
      ({ kind, member, service, ...span }) =>
        `fault: ${kind} from ${span.start.toFixed(1)} to ${span.end.toFixed(1)}` +
        `${member === undefined ? '' : ` on m${member}`}${service === undefined ? '' : `, ${service} only`}`,
    ),
    ...lines
      .filter(({ at }) => at >= start - LEAD_UP && at <= end)
      .sort((a, b) => a.at - b.at)
      .map(
        ({ at, member, text }) => `${at.toFixed(1).padStart(9)} m${member} ${text.replaceAll('\n', '\\n')}`,
      ),
  ].join('\n');
}
