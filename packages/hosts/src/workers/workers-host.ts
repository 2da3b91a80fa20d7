// Cloudflare Workers. Timers are numbered per request there, so clearing another request's timer clears one's own.

import { doNothing } from '@onefold/support/internal';
import type { Host } from '../contract.ts';
import { afterMicrotasks } from '../process.ts';
import { Liveness, SharedPromise } from './liveness.ts';

export function isWorkerd(): boolean {
  const { navigator } = globalThis as { navigator?: { userAgent?: string } };
  return (
    'WebSocketPair' in globalThis && (navigator === undefined || navigator.userAgent === 'Cloudflare-Workers')
  );
}

export const workersHost: Host = {
  isolatesRequests: true,
  // A Worker's `emitWarning` prints nothing, and its `nextTick` is only one more promise callback.
  warn: (message) => console.warn(`OnefoldWarning: ${message}`),
  atEndOfTick: (callback) => afterMicrotasks(callback),
  share: (work, onLost, instead) => new SharedPromise(work, onLost, instead ?? (doNothing as () => never)),
  track: (onLost, load) => new Liveness(onLost, load),
};
