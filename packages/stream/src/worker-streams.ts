// What a stream's readers do when the request that opened it has ended.

import type { Broadcast } from './broadcast.ts';
import type { StreamFleet } from './fleet/stream-fleet.ts';
import type { Reader } from './reader.ts';

/**
 * On Workers, a stream ends with the request that opened it. A reader that has been given nothing yet then calls
 * `goAgain`, in its own request, and is held until that has found it another flight.
 */
export function goAgainIfLost(reader: Reader, goAgain: () => void): void {
  const lost = new Promise<void>((resolve) => {
    reader.spare = () => {
      reader.hold();
      resolve();
    };
  });
  lost.then(() => reader.hasLeft || goAgain()).catch((error) => reader.cutOff(error));
}

/** A producer whose request has ended cannot tell the log, where newcomers would follow its run until its lease ends. */
export function unlistIfSilent({ flight, key, membership }: Broadcast, fleet: StreamFleet): void {
  flight.onSilent = () => {
    if (membership?.producer !== undefined) fleet.inBackground(key, fleet.invalidate([key], []));
  };
}
