// Keeps a client's channels subscribed, across lost connections.

import type { BusSubscriber } from '@onefold/cache';
import { backgroundTimer, outsideRequest } from '@onefold/hosts/internal';
import { ExponentialBackoff, halfJitterGenerator, type IBackoffFactory } from 'cockatiel';
import type { Dial } from './driver.ts';
import { Session } from './session.ts';

/** How long the connection is kept for the next follower after its last listener left. */
const LINGER = 30_000;
const RECONNECT: IBackoffFactory<unknown> = new ExponentialBackoff({
  generator: halfJitterGenerator,
  initialDelay: 50,
  maxDelay: 2000,
});

/** Tells its target of each change of connection once. */
export class Listener {
  readonly channel: string;
  readonly #target: BusSubscriber;
  #connected: boolean | undefined;

  constructor(channel: string, target: BusSubscriber) {
    this.channel = channel;
    this.#target = target;
  }

  deliver(message: string): void {
    this.#target.onMessage(message);
  }

  connect(): void {
    if (this.#connected === true) return;
    this.#connected = true;
    this.#target.onConnect();
  }

  disconnect(error: unknown): void {
    if (this.#connected === false) return;
    this.#connected = false;
    this.#target.onDisconnect(error);
  }
}

/** A client's one subscriber connection. While it has listeners, a session that ends is replaced. */
export class Subscriber {
  readonly #dial: Dial;
  readonly #listeners = new Map<string, Set<Listener>>();
  #session: Session | undefined;
  #backoff = RECONNECT;
  #reconnect: ReturnType<typeof setTimeout> | undefined;
  #linger: ReturnType<typeof setTimeout> | undefined;
  #lingers = true;

  constructor(dial: Dial) {
    this.#dial = dial;
  }

  add(listener: Listener): void {
    const { channel } = listener;
    this.#listeners.set(channel, (this.#listeners.get(channel) ?? new Set()).add(listener));
    clearTimeout(this.#linger);
    if (this.#reconnect !== undefined) return;
    this.#session ??= outsideRequest(() => this.#open());
    if (this.#session.hears(channel)) listener.connect();
    else this.#session.reconcile(channel);
  }

  remove(listener: Listener): void {
    const { channel } = listener;
    const others = this.#listeners.get(channel);
    if (!others?.delete(listener) || others.size > 0) return;
    this.#listeners.delete(channel);
    this.#session?.reconcile(channel);
    if (this.#listeners.size > 0) return;
    if (this.#lingers) this.#linger = backgroundTimer(() => this.#close(), LINGER);
    else this.#close();
  }

  /** Closes as soon as nobody listens. A later listener opens a new connection. */
  closeWhenUnused(): void {
    this.#lingers = false;
    if (this.#listeners.size === 0) this.#close();
  }

  #close(): void {
    clearTimeout(this.#linger);
    clearTimeout(this.#reconnect);
    this.#session?.close();
    this.#session = undefined;
    this.#reconnect = undefined;
    this.#backoff = RECONNECT;
    this.#lingers = true;
  }

  #open(): Session {
    return new Session(this.#dial, {
      wanted: this.#listeners,
      onSubscribed: (channel) => {
        for (const listener of this.#listeners.get(channel) ?? []) listener.connect();
      },
      onMessage: (channel, message) => {
        for (const listener of this.#listeners.get(channel) ?? []) listener.deliver(message);
      },
      onHeartbeat: () => {
        this.#backoff = RECONNECT;
      },
      onEnd: (error) => this.#replace(error),
    });
  }

  #replace(error: unknown): void {
    this.#session = undefined;
    const step = this.#backoff.next(undefined);
    this.#backoff = step;
    this.#reconnect = backgroundTimer(() => {
      this.#reconnect = undefined;
      if (this.#listeners.size > 0) this.#session = this.#open();
    }, step.duration);
    for (const listeners of this.#listeners.values()) {
      for (const listener of listeners) listener.disconnect(error);
    }
  }
}
