// Lets the adapters of one client share a subscriber connection.

import type { BusSubscriber } from '@onefold/cache';
import type { IDisposable } from 'cockatiel';
import type { Driver } from './driver.ts';
import { Listener, Subscriber } from './subscriber.ts';

const subscribers = new WeakMap<Driver, Subscriber>();

/** One adapter's share of its client's subscriber. */
export class Subscriptions {
  /** Undefined if the client cannot subscribe. Listeners are then never connected. */
  readonly #subscriber: Subscriber | undefined;
  readonly #adapter: string;
  readonly #listeners = new Set<Listener>();
  #closed = false;

  constructor(driver: Driver, adapter: string) {
    this.#subscriber = subscribers.get(driver) ?? (driver.dial && new Subscriber(driver.dial));
    if (this.#subscriber !== undefined) subscribers.set(driver, this.#subscriber);
    this.#adapter = adapter;
  }

  add(channel: string, target: BusSubscriber): IDisposable {
    const listener = new Listener(channel, target);
    if (this.#closed) this.#turnAway(listener);
    else {
      this.#listeners.add(listener);
      this.#subscriber?.add(listener);
    }
    return { dispose: () => this.#remove(listener) };
  }

  close(): void {
    this.#closed = true;
    for (const listener of this.#listeners) {
      this.#remove(listener);
      this.#turnAway(listener);
    }
    this.#subscriber?.closeWhenUnused();
  }

  #remove(listener: Listener): void {
    if (this.#listeners.delete(listener)) this.#subscriber?.remove(listener);
  }

  #turnAway(listener: Listener): void {
    listener.disconnect(new Error(`The ${this.#adapter} has been closed`));
  }
}
