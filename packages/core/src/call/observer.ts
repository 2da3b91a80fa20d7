// The hooks through which `onefold/otel` follows calls.

import type { Source } from '@onefold/input';
import { acrossCopies, markVersion } from '@onefold/support/internal';
import type { IDisposable } from 'cockatiel';
import type { TroubleEvent } from '../trouble.ts';

export interface CallReport {
  readonly source: Source;
  readonly stale: boolean;
  readonly failed: boolean;
  /** The probe of the flight's leader, when this call followed one in the same thread. */
  readonly leader: Probe | undefined;
}

/** Follows one call. */
export interface Probe {
  /** Surrounds each run of the call's function, background refreshes included, and returns its result. */
  load<T>(run: () => T, wasBeaten?: () => boolean): T;
  /** The call's id is loaded by a batch, which runs under `carrier`'s `load`. */
  ridesWith?(carrier: Probe): void;
  end(report: CallReport): void;
}

/** Called as each call begins, in the caller's async context. */
export type Observer = (operationKey: string | undefined) => Probe;

/** What instrumentation needs from a policy of any form. */
export interface Observable {
  observe(observer: Observer): IDisposable;
  /** Through `Troubles.watch`, so that it does not count as a listener. */
  onError(listener: (event: TroubleEvent) => void): IDisposable;
  flightsRunning(): number;
}

/** Keyed by public policy object, which keeps these hooks out of the public API. */
export const observables: WeakMap<object, Observable> = acrossCopies('observables', () => new WeakMap());

/** Every policy, of any form, is registered. */
export function registerPolicy(policy: object, observable: Observable): void {
  observables.set(policy, observable);
  markVersion(policy);
}

/** Holds a policy's one observer. */
export class ObserverSlot {
  observer: Observer | undefined = undefined;

  observe(observer: Observer): IDisposable {
    if (this.observer !== undefined) {
      throw new TypeError('This policy is already instrumented; dispose of that instrumentation first');
    }
    this.observer = observer;
    return {
      dispose: () => {
        if (this.observer === observer) this.observer = undefined;
      },
    };
  }
}
