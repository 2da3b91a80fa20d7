import { EventEmitter } from 'node:events';
import type { Service } from '../history.ts';
import { Link, type Place } from '../world/link.ts';
import type { Listener, RedisServer } from './redis-server.ts';

/** A subscriber connection, which an outage ends for good. */
class Line extends EventEmitter {
  readonly #server: RedisServer;
  readonly #link: Link;
  #open = true;

  constructor(server: RedisServer, place: Place, services: readonly Service[]) {
    super();
    const { world, member } = place;
    this.#server = server;
    this.#link = new Link(place, services, 'connection');
    for (const { start, end } of this.#link.outages) {
      if (end > world.now) world.schedule(start, member, () => this.disconnect());
    }
  }

  readonly #listener: Listener = (channel, message) => {
    if (this.#open) this.#link.deliver(() => this.#open && this.emit('message', channel, message));
  };

  connect(): Promise<void> {
    return this.ping();
  }

  ping(): Promise<void> {
    return this.#link.request(['ping'], () => {});
  }

  subscribe(channel: string): Promise<void> {
    return this.#link.request(['subscribe', channel], () => {
      this.#server.listeners(channel).add(this.#listener);
    });
  }

  unsubscribe(channel: string): Promise<void> {
    return this.#link.request(['unsubscribe', channel], () => {
      this.#server.listeners(channel).delete(this.#listener);
    });
  }

  disconnect(): void {
    if (!this.#open) return;
    this.#open = false;
    this.emit('end');
  }
}

/** Passes for a standalone ioredis client. `services` are those that Redis provides in this run. */
export function standInClient(server: RedisServer, place: Place, services: readonly Service[]) {
  const link = new Link(place, services, 'connection');
  const sendCommand = (...command: string[]) => {
    // A script's text and keys would drown a trace.
    const shown = /^(eval|script)/.test(`${command[0]}`)
      ? [command[0], ...command.slice(3 + (Number(command[2]) || 0))]
      : command;
    return link.request(shown, () => server.execute(command));
  };
  return {
    options: {},
    sendCommand,
    get: (key: string) => sendCommand('get', key),
    createBuiltinCommand: (name: string) => ({
      string: (...values: string[]) => sendCommand(name, ...values),
    }),
    duplicate: () => new Line(server, place, services),
  };
}
