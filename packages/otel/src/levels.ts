// Gauges that are read when metrics are collected.

import type { Attributes, Observable, ObservableCallback } from '@opentelemetry/api';
import type { IDisposable } from 'cockatiel';
import { shielded } from './shield.ts';

/** Reports the figures that `levels` returns, one for each of `series`, and 0 once it has been disposed of. */
export function watchLevels(
  instrument: Observable | undefined,
  series: readonly Attributes[],
  levels: () => readonly number[],
): IDisposable {
  let read: typeof levels | undefined = levels;
  let reported: readonly number[] = [];
  const detach = (): void => shielded(() => instrument?.removeCallback(observe));
  const observe: ObservableCallback = (result) => {
    reported = read?.() ?? reported.map(() => 0);
    for (const [index, level] of reported.entries()) result.observe(level, series[index]);
    // Not at once: the SDK is walking its list of callbacks.
    if (read === undefined) queueMicrotask(detach);
  };
  shielded(() => instrument?.addCallback(observe));
  return {
    dispose: () => {
      read = undefined;
      // The SDK exports the last figure for ever, so any other than 0 needs one more collection.
      if (reported.every((level) => level === 0)) detach();
    },
  };
}
