// Opens a connection for pub/sub, and notices when it is lost.

import { backgroundTimer, outsideRequest } from '@onefold/hosts/internal';
import type { Dial, Line } from './driver.ts';

// Patience is counted in beats, not in time: a process that stalled reads the reply before its next beat.
const BEAT = 1000;
const BEATS_TO_CONNECT = 5;
const BEATS_TO_ANSWER = 2;
const REDIAL = 20;

export interface SessionOwner {
  /** The channels to be subscribed to. */
  readonly wanted: ReadonlyMap<string, unknown>;
  onSubscribed(channel: string): void;
  onMessage(channel: string, message: string): void;
  onHeartbeat(): void;
  /** At most once, and never after `close`. */
  onEnd(error: unknown): void;
}

/** The life of one subscriber connection. Any failure, or silence, ends it, so no message is missed unnoticed. */
export class Session {
  readonly #owner: SessionOwner;
  readonly #channels = new Map<string, 'changing' | 'subscribed'>();
  #line: Line | undefined;
  #state: 'connecting' | 'open' | 'ended' = 'connecting';
  /** Undefined while no answer is due. */
  #beatsLeft: number | undefined = BEATS_TO_CONNECT;
  #timer: ReturnType<typeof setTimeout>;

  constructor(dial: Dial, owner: SessionOwner) {
    this.#owner = owner;
    this.#timer = backgroundTimer(() => this.#beat(), BEAT);
    this.#whenDone(this.#connect(dial), () => {
      this.#state = 'open';
      this.#beatsLeft = undefined;
      for (const channel of owner.wanted.keys()) this.reconcile(channel);
    });
  }

  hears(channel: string): boolean {
    return this.#channels.get(channel) === 'subscribed';
  }

  /** Subscribes or unsubscribes, as the owner wants. A channel has one command under way at most. */
  reconcile(channel: string): void {
    const line = this.#line;
    if (this.#state !== 'open' || line === undefined || this.#channels.get(channel) === 'changing') return;
    const wanted = this.#owner.wanted.has(channel);
    if (wanted === this.hears(channel)) return;
    this.#channels.set(channel, 'changing');
    const change = outsideRequest(() => (wanted ? line.subscribe(channel) : line.unsubscribe(channel)));
    this.#whenDone(change, () => {
      if (wanted) {
        this.#channels.set(channel, 'subscribed');
        this.#owner.onSubscribed(channel);
      } else this.#channels.delete(channel);
      this.reconcile(channel);
    });
  }

  close(): void {
    this.#state = 'ended';
    clearTimeout(this.#timer);
    outsideRequest(() => this.#line?.destroy());
  }

  async #connect(dial: Dial): Promise<void> {
    while (this.#state === 'connecting') {
      const line = await dial({
        onMessage: (channel, message) => this.#state === 'open' && this.#owner.onMessage(channel, message),
        onEnd: (error) => this.#fail(error),
      });
      if (this.#state !== 'connecting') return line?.destroy();
      this.#line = line;
      if (line !== undefined) return void (await line.connect());
      await new Promise<void>((resolve) => backgroundTimer(resolve, REDIAL));
    }
  }

  #beat(): void {
    this.#timer = backgroundTimer(() => this.#beat(), BEAT);
    if (this.#beatsLeft === undefined) {
      this.#beatsLeft = BEATS_TO_ANSWER;
      this.#whenDone((this.#line as Line).ping(), () => {
        this.#beatsLeft = undefined;
        this.#owner.onHeartbeat();
      });
    } else if (--this.#beatsLeft === 0) {
      const beats = this.#state === 'open' ? BEATS_TO_ANSWER : BEATS_TO_CONNECT;
      this.#fail(new Error(`Redis did not answer the subscriber connection within ${beats * BEAT} ms`));
    }
  }

  #whenDone(operation: Promise<unknown>, next: () => void): void {
    operation.then(
      () => this.#state !== 'ended' && next(),
      (error) => this.#fail(error),
    );
  }

  #fail(error: unknown): void {
    if (this.#state === 'ended') return;
    this.close();
    this.#owner.onEnd(error);
  }
}
