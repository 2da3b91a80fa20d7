// The driver for ioredis.

import { anyOf, type Driver, type Line, type LineEvents, primaryChanged } from './driver.ts';
import { isSlotMoving } from './moving-slots.ts';

interface Socket {
  readonly remoteAddress?: string;
  readonly remotePort?: number;
  readonly writableCorked?: number;
  unref?(): void;
  cork(): void;
  uncork(): void;
}

interface IoredisNode {
  readonly stream?: Socket;
  duplicate(options: object): IoredisNode;
  connect(): Promise<unknown>;
  disconnect(): void;
  subscribe(channel: string): Promise<unknown>;
  unsubscribe(channel: string): Promise<unknown>;
  ping(): Promise<unknown>;
  on(event: string, listener: (...values: never[]) => void): unknown;
}

interface Command {
  reject(error: unknown): void;
}

/** The part of ioredis 5 and 6, and of iovalkey, that we use. Only a cluster has `nodes`. */
export interface Ioredis extends IoredisNode {
  readonly options: { readonly keyPrefix?: unknown; readonly sentinels?: unknown };
  readonly status: string;
  off(event: string, listener: () => void): unknown;
  sendCommand(command: Command): unknown;
  get(key: string): Promise<string | null>;
  createBuiltinCommand(name: string): { string(this: Ioredis, ...values: string[]): Promise<unknown> };
  nodes?(role?: 'master'): Ioredis[];
}

function copyOf(node: IoredisNode): IoredisNode {
  return node.duplicate({
    lazyConnect: true,
    retryStrategy: null,
    sentinelRetryStrategy: null,
    // Its connections to the sentinels would hold the process.
    failoverDetector: false,
    enableAutoPipelining: false,
    // The wait for a polite close would hold the process.
    disconnectTimeout: 0,
    // A handoff to another server would lose messages without our knowing.
    maintNotifications: 'disabled',
  });
}

function lineOver(connection: IoredisNode, { onMessage, onEnd }: LineEvents): Line {
  connection.on('connect', () => connection.stream?.unref?.());
  connection.on('message', onMessage);
  connection.on('error', onEnd);
  connection.on('end', () => onEnd(new Error('The connection to Redis was closed')));
  return {
    connect: () => connection.connect(),
    subscribe: (channel) => connection.subscribe(channel),
    unsubscribe: (channel) => connection.unsubscribe(channel),
    ping: () => connection.ping(),
    destroy: () => connection.disconnect(),
  };
}

function addressOf({ stream }: IoredisNode): string | undefined {
  return stream?.remotePort === undefined ? undefined : `${stream.remoteAddress}:${stream.remotePort}`;
}

/** A line that ends when the client moves to another primary. */
function lineBehindSentinel(client: Ioredis, events: LineEvents): Line | undefined {
  // Asking the sentinels holds the process, so it must not go on after the client was closed.
  if (client.status !== 'ready' && client.status !== 'wait') return undefined;
  const connection = copyOf(client);
  const line = lineOver(connection, events);
  const dialled = addressOf(client);
  const follow = (): void => {
    const address = addressOf(connection) ?? dialled;
    if (address !== undefined && address !== addressOf(client)) events.onEnd(primaryChanged());
  };
  client.on('ready', follow);
  return {
    ...line,
    destroy() {
      client.off('ready', follow);
      line.destroy();
    },
  };
}

/** A view of a cluster that passes TRYAGAIN on. The client itself would retry for longer than a caller should wait. */
function withoutRetries(cluster: Ioredis): Ioredis {
  const sendCommand = (command: Command): unknown => {
    const fail = command.reject;
    const reply = cluster.sendCommand(command);
    const redirect = command.reject;
    command.reject = (error) => (isSlotMoving(error) ? fail : redirect).call(command, error);
    return reply;
  };
  return Object.create(cluster, { sendCommand: { value: sendCommand } });
}

// This skips auto-pipelining, which in a cluster would route a script by its text and not by its keys.
function send(client: Ioredis, [name, ...values]: readonly [string, ...string[]]): Promise<unknown> {
  return client.createBuiltinCommand(name).string.call(client, ...values);
}

/** The client makes a system call for each command. This makes it one for all that are sent without a pause. */
function gatherWrites({ stream }: IoredisNode): void {
  if (stream?.writableCorked !== 0) return;
  stream.cork();
  Promise.resolve().then(() => stream.uncork());
}

export function ioredisDriver(client: Ioredis): Driver {
  const sender = client.nodes === undefined ? client : withoutRetries(client);
  return {
    keyPrefix: String(client.options.keyPrefix ?? ''),
    isCluster: client.nodes !== undefined,
    get: (key) => client.get(key),
    send(command, keys, values) {
      gatherWrites(client);
      return send(sender, [...command, ...keys, ...values]);
    },
    sendToPrimaries: async (command) =>
      Promise.all((client.nodes?.('master') ?? [client]).map((node) => send(node, command))),
    async primaries() {
      // A cluster knows its nodes only once it has connected.
      await client.ping();
      return (client.nodes?.('master') ?? [client]).map((node) => (command) => send(node, command));
    },
    async dial(events) {
      if (client.options.sentinels) return lineBehindSentinel(client, events);
      const node = client.nodes === undefined ? client : anyOf(client.nodes());
      return node && lineOver(copyOf(node), events);
    },
  };
}
