// Keeps a failure of the OpenTelemetry SDK from reaching a call.

import { diag } from '@opentelemetry/api';

/** Every use of the SDK during a call goes through here: its failure costs telemetry, never the call. */
export function shielded<T>(useSdk: () => T): T | undefined {
  try {
    return useSdk();
  } catch (error) {
    try {
      diag.error('onefold: the OpenTelemetry SDK threw', error);
    } catch {
      // The logger is broken too, so there is nobody left to tell.
    }
    return undefined;
  }
}
