import { type Fault, NETWORK_FAULTS, type Service } from '../history.ts';
import { SERVERS, type World } from './world.ts';

export const ROUND_TRIP = 4;
const SLOWEST_HOP = 100;
const BREAKS_CONNECTIONS = ['lose', 'repeat', 'refuse'];

export interface Place {
  readonly world: World;
  readonly member: number;
  readonly faults: readonly Fault[];
  /** Set when the commands are to be shown. */
  readonly trace: ((text: string) => void) | undefined;
}

/** One member's way to one server. A single connection keeps its messages in order, and a pool does not. */
export class Link {
  readonly #place: Place;
  readonly #faults: readonly Fault[];
  readonly #ordered: boolean;
  /** When the last message arrives: at the server, at the server for the first time, and at the member. */
  readonly #last = { sent: 0, firstCopy: 0, received: 0 };

  constructor(place: Place, services: readonly Service[], kind: 'connection' | 'pool') {
    this.#place = place;
    this.#ordered = kind === 'connection';
    this.#faults = place.faults.filter(
      ({ kind, member = place.member, service }) =>
        NETWORK_FAULTS.some((name) => name === kind) &&
        member === place.member &&
        (service === undefined || services.includes(service)),
    );
  }

  /** The times at which a subscription cannot exist. */
  get outages(): Fault[] {
    return this.#faults.filter(({ kind }) => BREAKS_CONNECTIONS.includes(kind));
  }

  get broken(): boolean {
    return BREAKS_CONNECTIONS.some((kind) => this.#active(kind));
  }

  /** `handle` runs at the server: once, twice or never. */
  request<T>(command: readonly unknown[], handle: () => T | Promise<T>): Promise<T> {
    const { world, member, trace } = this.#place;
    const { random } = world;
    const execute = async (remark: string): Promise<T> => {
      const reply = (async () => handle())();
      const show = (result: unknown): void =>
        trace?.(`${command.join(' ')} -> ${JSON.stringify(result)}${remark}`);
      if (trace) reply.then(show, (error) => show(String(error)));
      return reply;
    };
    const executeUnheard = (): void => void execute(' (reply lost)').catch(() => {});

    return new Promise((resolve, reject) => {
      const failAfter = (delay: number): void =>
        void world.schedule(world.now + delay, member, () => reject(new Error('The connection was closed')));
      if (this.#active('refuse')) return failAfter(1);
      if (this.#active('lose') && random.chance(0.5)) {
        if (random.chance(0.5)) world.schedule(this.#arrival('sent'), SERVERS, executeUnheard);
        return random.chance(0.7) ? failAfter(random.between(1, SLOWEST_HOP)) : undefined;
      }
      // A client that reconnects sends again all that it has no reply to.
      const reconnection = this.#active('repeat');
      const firstCopy = reconnection && this.#arrival('firstCopy');
      if (firstCopy) world.schedule(firstCopy, SERVERS, executeUnheard);
      const arrival = this.#arrival('sent', Math.max(reconnection?.end ?? 0, firstCopy ?? 0));
      if (!firstCopy) this.#last.firstCopy = arrival;
      world.schedule(arrival, SERVERS, () =>
        execute('').then(
          (reply) => this.deliver(() => resolve(reply)),
          (error) => this.deliver(() => reject(error)),
        ),
      );
    });
  }

  /** From the server to the member. */
  deliver(receive: () => void): void {
    this.#place.world.schedule(this.#arrival('received'), this.#place.member, receive);
  }

  #arrival(lane: 'sent' | 'firstCopy' | 'received', notBefore = 0): number {
    const { now, random } = this.#place.world;
    const leaves = Math.max(now, notBefore, this.#active('silence')?.end ?? 0);
    const hop = random.between(0.1, this.#active('slow') ? SLOWEST_HOP : ROUND_TRIP / 2);
    this.#last[lane] = Math.max(leaves + hop, this.#ordered ? this.#last[lane] : 0);
    return this.#last[lane];
  }

  #active(kind: string): Fault | undefined {
    const { now } = this.#place.world;
    return this.#faults.find((fault) => fault.kind === kind && fault.start <= now && now < fault.end);
  }
}
