// Notices that the process stood still, as a serverless function does between two requests.

import { outsideRequest } from './background.ts';
import type { FreezeGuard } from './contract.ts';

/** Below this, a pause is as likely a busy machine. */
export const SHORTEST_FREEZE = 800;
/** A process that gets this much of a core is being throttled, not frozen. */
const LEAST_SHARE = 0.1;

// Taken as onefold loads, so that a user's fake timers are not taken for a freeze.
const { setInterval: setRealInterval, clearInterval: clearRealInterval } = globalThis;
const realNow = Date.now;

function timeComputing(): number {
  try {
    const { user, system } = globalThis.process.cpuUsage();
    return (user + system) / 1000;
  } catch {
    return 0;
  }
}

/** A process that computes is not still. A browser cannot tell, and nor can anybody while a test fakes the time. */
export function guardAgainstFreeze(tolerance: number, onFreeze: () => void): FreezeGuard | undefined {
  let [seenAt, computedThen] = [realNow(), timeComputing()];
  if (Date.now !== realNow || computedThen === 0) return undefined;
  let state: 'watching' | 'frozen' | 'stopped' = 'watching';

  const check = (): boolean => {
    const gap = realNow() - seenAt;
    if (state !== 'watching' || gap <= tolerance) return state === 'frozen';
    const computed = timeComputing() - computedThen;
    if (gap - computed <= tolerance || computed >= gap * LEAST_SHARE) return false;
    state = 'frozen';
    onFreeze();
    return true;
  };
  const beat = (): void => {
    check();
    [seenAt, computedThen] = [realNow(), timeComputing()];
  };
  const timer = outsideRequest(() => setRealInterval(beat, Math.min(tolerance, 2 ** 31 - 1) / 4));
  timer.unref?.();

  return {
    // After a thaw, a request or a reply can be handled before any timer.
    get frozen() {
      return check();
    },
    stop() {
      if (!check()) state = 'stopped';
      clearRealInterval(timer);
    },
  };
}
