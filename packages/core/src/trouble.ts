// Reports trouble that was survived, to `onError` or else as a warning.

import { host } from '@onefold/hosts/internal';
import { Emitter, messageOf } from '@onefold/support/internal';
import type { Event } from 'cockatiel';

export type TroubleKind =
  | 'store'
  | 'corrupt-entry'
  | 'not-storable'
  | 'not-shareable'
  | 'lock'
  | 'lease-lost'
  | 'bus'
  | 'load'
  | 'listener';

/** Trouble that onefold survived. */
export interface TroubleEvent {
  readonly kind: TroubleKind;
  readonly key: string | undefined;
  readonly error: unknown;
}

/** A value that is refused names its own cause, such as its class. */
function causeOf(kind: TroubleKind, error: unknown): string {
  const refusal = kind === 'not-storable' || kind === 'not-shareable' ? Object(error).kind : undefined;
  return typeof refusal === 'string' ? `${kind} ${refusal}` : kind;
}

/** A policy's `onError`. With no listener, the first trouble of each kind, or cause, becomes a warning. */
export class Troubles {
  readonly #owner: string;
  readonly #warned = new Set<string>();
  readonly #advised = new Set<string>();
  readonly #emitter = new Emitter<TroubleEvent>((error) => this.#warnOnce('listener', error));
  readonly #watchers = new Emitter<TroubleEvent>((error) => this.#warnOnce('listener', error));
  readonly on: Event<TroubleEvent> = this.#emitter.on;
  /** For metrics, which count trouble without showing it, so the warning stays. */
  readonly watch: Event<TroubleEvent> = this.#watchers.on;

  /** How often each kind has been reported. */
  readonly counts: Partial<Record<TroubleKind, number>> = {};
  #refused = 0;

  constructor(owner: string) {
    this.#owner = owner;
  }

  report(
    kind: TroubleKind,
    key: string | undefined,
    error: unknown,
    cause: string = causeOf(kind, error),
  ): void {
    this.counts[kind] = (this.counts[kind] ?? 0) + 1;
    if (this.#watchers.heard) this.#watchers.emit({ kind, key, error });
    if (this.#emitter.heard) this.#emitter.emit({ kind, key, error });
    else this.#warnOnce(kind, error, cause);
  }

  /** Reports a value that could not be stored or passed on, and counts it. */
  refuse(kind: 'not-storable' | 'not-shareable', key: string | undefined, error: unknown): void {
    this.#refused++;
    this.report(kind, key, error);
  }

  /** Adds the count of refusals to a policy's stats, if there have been any. */
  withRefusals<Stats extends { refused?: number }>(stats: Stats): Stats {
    return this.#refused === 0 ? stats : { ...stats, refused: this.#refused };
  }

  /** Reports a mistake in the set-up, once for each `cause`. The message should name the fix. */
  advise(kind: TroubleKind, cause: string, key: string | undefined, message: string): void {
    if (this.#advised.has(cause)) return;
    this.#advised.add(cause);
    this.report(kind, key, new Error(message), cause);
  }

  /** An emitter whose failing listeners are reported here. */
  emitter<T>(): Emitter<T> {
    return new Emitter((error) => this.report('listener', undefined, error));
  }

  #warnOnce(kind: TroubleKind, error: unknown, cause: string = kind): void {
    if (this.#warned.has(cause)) return;
    this.#warned.add(cause);
    host.warn(`${this.#owner} (${kind}): ${messageOf(error)}. Listen to onError to see every occurrence.`);
  }
}
