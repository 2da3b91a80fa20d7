// The contract of an invalidation bus, and a memory cache's link to one.

import type { Target, Troubles } from '@onefold/core/internal';
import { ServerTimeout } from '@onefold/fleet/internal';
import { backgroundTimer, outsideRequest } from '@onefold/hosts/internal';
import { messageOf, randomToken } from '@onefold/support/internal';
import { seal, unseal } from '@onefold/values/internal';

import type { IDisposable } from 'cockatiel';

export interface BusSubscriber {
  onMessage(message: string): void;
  /** From now on every message will arrive. Call it after subscribing, and after each reconnection. */
  onConnect(): void;
  /** Messages may be missed until the next `onConnect`. */
  onDisconnect(error: unknown): void;
}

/** Carries invalidations to the memory caches of other processes. */
export interface InvalidationBus {
  /** Sends to every subscriber. Rejects if the message may not have gone out. */
  publish(message: string): Promise<void>;
  subscribe(subscriber: BusSubscriber): IDisposable;
}

const PUBLISH_TIMEOUT = 2000;
const MESSAGE_LENGTH = 7000;
const FIRST_CONNECT_WAIT = 500;
const REPORT_SILENCE_AFTER = 10_000;

function isTarget(value: unknown): value is Target {
  const { type, key, tag } = Object(value) as Record<string, unknown>;
  return type === 'all' || typeof (type === 'key' ? key : type === 'tag' && tag) === 'string';
}

/** Splits a long list, since a bus may bound its messages: Postgres's NOTIFY takes 8,000 bytes. */
function inParts(targets: readonly Target[]): Target[][] {
  const parts: Target[][] = [];
  let room = 0;
  for (const target of targets) {
    const { length } = JSON.stringify(target);
    if (length > room) {
      parts.push([]);
      room = MESSAGE_LENGTH;
    }
    parts.at(-1)?.push(target);
    room -= length + 1;
  }
  return parts;
}

export interface BusMember {
  drop(target: Target, starting: boolean): void;
  /** The namespaces of the caches and collapsers that it is wrapped with. They tell whose `clear` concerns it. */
  names(): string[];
}

/** One memory cache's place on a bus. */
export class BusLink {
  readonly kind = 'bus';
  /** While false, a message could be missed, so nothing may be kept in memory. */
  reachable: boolean = false;
  /** True until the first connection is made, has failed or is overdue. */
  starting: boolean = true;
  readonly #bus: InvalidationBus;
  readonly #troubles: Troubles;
  readonly #member: BusMember;
  /** Made on first use: a Worker gets no random numbers at start-up. */
  #id: string | undefined;
  readonly #guard: ServerTimeout;
  readonly #subscription: IDisposable;
  #started: Promise<void> | undefined;
  #stopWaiting: (() => void) | undefined;
  #silence: ReturnType<typeof setTimeout> | undefined;
  #disposed = false;

  constructor(bus: InvalidationBus, troubles: Troubles, member: BusMember) {
    this.#bus = bus;
    this.#guard = new ServerTimeout('The bus', PUBLISH_TIMEOUT, bus);
    this.#troubles = troubles;
    this.#member = member;
    // Subscribing and unsubscribing take time, so a bus may still call after `dispose`.
    const subscriber: BusSubscriber = {
      onMessage: (message) => this.#disposed || this.#receive(message),
      onConnect: () => this.#disposed || this.#setConnected(true),
      onDisconnect: (error) => {
        if (this.#disposed) return;
        this.#setConnected(false);
        troubles.report('bus', undefined, error);
      },
    };
    this.#subscription = outsideRequest(() => bus.subscribe(subscriber));
  }

  /** The first misses wait for this, briefly, so that their results can be kept. */
  whenStarted(): Promise<void> {
    this.#started ??= outsideRequest(() => this.#awaitStart());
    return this.#started;
  }

  async announce(targets: readonly Target[]): Promise<void> {
    this.#id ??= randomToken();
    const own = targets[0]?.type === 'all' ? this.#member.names() : undefined;
    // Earlier releases know the lack of a namespace only as an empty list.
    const names = own?.some(Boolean) ? own : own && [];
    const publish = (part: Target[]): Promise<void> =>
      this.#guard.run(() => this.#bus.publish(seal({ from: this.#id, targets: part, names }, '')));
    await Promise.all(inParts(targets).map(publish));
  }

  dispose(): void {
    this.#disposed = true;
    this.#subscription.dispose();
    this.#setConnected(false);
  }

  #awaitStart(): Promise<void> {
    return new Promise((resolve) => {
      this.#stopWaiting = () => {
        clearTimeout(timer);
        this.starting = false;
        resolve();
      };
      const timer = setTimeout(this.#stopWaiting, FIRST_CONNECT_WAIT);
      this.#silence = backgroundTimer(() => this.#reportSilence(), REPORT_SILENCE_AFTER);
    });
  }

  #setConnected(connected: boolean): void {
    // A load that ran across a gap may have missed its invalidation too.
    if (connected || this.reachable) this.#member.drop({ type: 'all' }, this.starting);
    this.reachable = connected;
    this.starting = false;
    this.#stopWaiting?.();
    clearTimeout(this.#silence);
  }

  #reportSilence(): void {
    const message = `The bus has not called onConnect within ${REPORT_SILENCE_AFTER} ms, so memory keeps nothing`;
    this.#troubles.report('bus', undefined, new Error(message));
  }

  #isNamed(names: unknown[]): boolean {
    return this.#member.names().some((name) => (names.length === 0 ? name === '' : names.includes(name)));
  }

  #receive(message: string): void {
    let targets: Target[];
    try {
      const header = unseal(message).header as { from?: unknown; targets?: unknown; names?: unknown };
      if (this.#id !== undefined && header.from === this.#id) return;
      if (!Array.isArray(header.targets) || !header.targets.every(isTarget))
        throw new TypeError('it is damaged');
      if (Array.isArray(header.names) && !this.#isNamed(header.names)) return;
      targets = header.targets;
    } catch (cause) {
      // It may have been an invalidation of anything.
      targets = [{ type: 'all' }];
      const problem = `Cleared memory, because a bus message is unreadable: ${messageOf(cause)}`;
      this.#troubles.report('bus', undefined, new Error(problem, { cause }));
    }
    for (const target of targets) this.#member.drop(target, false);
  }
}
