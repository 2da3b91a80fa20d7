// Wakes a lease's followers by pub/sub.

import { OUTCOME_TTL } from '@onefold/fleet/internal';
import { backgroundTimer } from '@onefold/hosts/internal';
import type { IDisposable } from 'cockatiel';
import type { Driver } from './driver.ts';
import { Subscriptions } from './subscriptions.ts';

/** Longer than a follower's own pause between polls, so that it adds few questions. */
const BLIND_WAKE = 500;

/** A client that cannot subscribe does not hear a lease end. It wakes the watcher now and then to look for itself. */
function wakeBlindly(wake: () => void): IDisposable {
  const timer = setInterval(wake, BLIND_WAKE);
  timer.unref?.();
  return { dispose: () => clearInterval(timer) };
}

/** The channels on which leases wake their followers. They carry the outcome too, if Redis has no room to keep it. */
export class LeaseChannels {
  readonly #driver: Driver;
  readonly #subscriptions: Subscriptions;
  /** By channel and holder. */
  readonly #outcomes = new Map<string, string>();

  constructor(driver: Driver) {
    this.#driver = driver;
    this.#subscriptions = new Subscriptions(driver, 'redisLock');
  }

  watch(channel: string, wake: () => void): IDisposable {
    if (this.#driver.dial === undefined) return wakeBlindly(wake);
    return this.#subscriptions.add(channel, {
      onMessage: (message) => {
        const lineEnd = message.indexOf('\n');
        if (lineEnd !== -1) this.#keep(channel, message.slice(0, lineEnd), message.slice(lineEnd + 1));
        wake();
      },
      onConnect: () => wake(),
      onDisconnect: () => {},
    });
  }

  /** Never rejects: a follower that does not get it loads for itself. */
  async handOver(channel: string, holder: string, outcome: string): Promise<void> {
    this.#keep(channel, holder, outcome);
    await this.#driver.send(['publish'], [], [channel, `${holder}\n${outcome}`]).catch(() => {});
  }

  outcome(channel: string, holder: string): string | undefined {
    return this.#outcomes.get(`${holder}\n${channel}`);
  }

  close(): void {
    this.#subscriptions.close();
  }

  #keep(channel: string, holder: string, outcome: string): void {
    const id = `${holder}\n${channel}`;
    if (!this.#outcomes.has(id)) backgroundTimer(() => this.#outcomes.delete(id), OUTCOME_TTL);
    this.#outcomes.set(id, outcome);
  }
}
