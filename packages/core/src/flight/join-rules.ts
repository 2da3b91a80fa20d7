// What a newcomer does about a flight that is old, or that may hang.
import type { JoinRule } from './flight.ts';

const MOST_ATTEMPTS = 2;

export function joinWithin(window: number): JoinRule {
  return {
    admit: ({ startedAt }) => (performance.now() - (startedAt as number) < window ? 'join' : 'replace'),
  };
}

/**
 * Once a caller has timed out on a flight, the next one runs a second load beside it. The oldest is never given up,
 * so a source that is merely slow still answers.
 */
export const rescue: JoinRule = {
  admit({ overdue, winner, attempts }) {
    const hasRoom = overdue && winner === undefined && attempts.length < MOST_ATTEMPTS;
    return hasRoom && attempts.every((attempt) => attempt.overdue) ? 'beside' : 'join';
  },

  onTimeout(flight, joinedAt) {
    if (flight.winner !== undefined) return;
    // A newcomer's load may be answered by a cache, which will not do for a refresh. It gets a flight of its own.
    if (flight.ownFence.refresh) return flight.owner.unlist(flight);
    const [oldest, youngest] = flight.attempts;
    for (const attempt of flight.attempts) attempt.overdue ||= joinedAt >= attempt.joinedAt;
    // Both may hang, so the younger makes room for another.
    if (youngest?.overdue && !oldest?.aborted)
      youngest.abort(new DOMException('This load took too long as well', 'AbortError'), true);
  },
};
