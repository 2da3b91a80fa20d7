// The drivers for node-redis: a client, a pool, a cluster or a sentinel.

import { anyOf, type Driver, type Line, type LineEvents, primaryChanged } from './driver.ts';
import { type Pool, PoolLoans } from './pool-loans.ts';

interface Options {
  readonly keyPrefix?: unknown;
  readonly socket?: object;
}

/** The part of node-redis 5 and 6 that we use. */
export interface NodeRedis {
  readonly options?: Options;
  sendCommand(command: string[], options: object): Promise<unknown>;
  duplicate(options: object): NodeRedis;
  connect(): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
  unsubscribe(channel: string): Promise<unknown>;
  ping(): Promise<unknown>;
  unref(): void;
  destroy(): void;
  on(event: string, listener: (error: unknown) => void): unknown;
}

export interface NodeRedisCluster {
  /** A cluster has no public view of its options. */
  readonly _options?: Options;
  readonly masters: readonly unknown[];
  sendCommand(
    key: string | undefined,
    readOnly: boolean,
    command: string[],
    options: object,
  ): Promise<unknown>;
  nodeClient(node: unknown): Promise<NodeRedis> | NodeRedis;
}

export interface NodeRedisPool extends Pool<NodeRedis> {
  readonly _keyPrefix?: unknown;
  readonly isOpen: boolean;
}

type TopologyListener = (event: { readonly type: string }) => void;

export interface NodeRedisSentinel {
  readonly _keyPrefix?: unknown;
  readonly isReady: boolean;
  sendCommand(readOnly: boolean, command: string[], options: object): Promise<unknown>;
  /** The only way to the settings of the primary's connection. */
  _execute<T>(readOnly: boolean, use: (node: NodeRedis) => Promise<T>): Promise<T>;
  on(event: 'topology-change', listener: TopologyListener): unknown;
  off(event: 'topology-change', listener: TopologyListener): unknown;
}

/** Replies as strings, whatever the client maps them to for its owner. */
const PLAIN_REPLIES = { typeMapping: {} };

function lineTo(node: NodeRedis, { onMessage, onEnd }: LineEvents): Line {
  const closing = new AbortController();
  const connection = node.duplicate({
    socket: {
      ...node.options?.socket,
      reconnectStrategy: false,
      socketTimeout: undefined,
      signal: closing.signal,
    },
    clientSideCache: undefined,
    commandOptions: undefined,
    pingInterval: undefined,
    // A handoff to another server would lose messages without our knowing.
    maintNotifications: 'disabled',
  });
  connection.unref();
  connection.on('error', onEnd);
  return {
    connect: () => connection.connect(),
    subscribe: (channel) => connection.subscribe(channel, (message) => onMessage(channel, message)),
    unsubscribe: (channel) => connection.unsubscribe(channel),
    ping: () => connection.ping(),
    destroy() {
      try {
        connection.destroy();
      } catch {
        // Version 5 throws if the connection has ended already.
      }
      // `destroy` does not reach a socket that is still connecting.
      closing.abort();
    },
  };
}

/** Raw commands pass by the client-side cache, which could answer with an entry that has been invalidated. */
function driverOver(
  options: Options | undefined,
  primaries: (() => (Promise<NodeRedis> | NodeRedis)[]) | undefined,
  sendRaw: (command: string[], key: string | undefined) => Promise<unknown>,
  dial: Driver['dial'],
): Driver {
  const keyPrefix = String(options?.keyPrefix ?? '');
  return {
    keyPrefix,
    isCluster: primaries !== undefined,
    get(key) {
      const fullKey = keyPrefix + key;
      return sendRaw(['GET', fullKey], fullKey) as Promise<string | null>;
    },
    send(command, keys, values) {
      const fullKeys = keys.map((key) => keyPrefix + key);
      return sendRaw([...command, ...fullKeys, ...values], fullKeys[0]);
    },
    async sendToPrimaries(command) {
      if (primaries === undefined) return sendRaw([...command], undefined);
      return Promise.all(
        primaries().map(async (node) => (await node).sendCommand([...command], PLAIN_REPLIES)),
      );
    },
    primaries: async () =>
      (primaries?.() ?? []).map(
        (node) => async (command) => (await node).sendCommand([...command], PLAIN_REPLIES),
      ),
    dial,
  };
}

export function nodeRedisDriver(client: NodeRedis): Driver {
  return driverOver(
    client.options,
    undefined,
    (command) => client.sendCommand(command, PLAIN_REPLIES),
    async (events) => lineTo(client, events),
  );
}

export function nodeRedisClusterDriver(cluster: NodeRedisCluster): Driver {
  return driverOver(
    cluster._options,
    () => cluster.masters.map((node) => cluster.nodeClient(node)),
    (command, key) => cluster.sendCommand(key, false, command, PLAIN_REPLIES),
    async (events) => {
      const node = anyOf(cluster.masters);
      return node === undefined ? undefined : lineTo(await cluster.nodeClient(node), events);
    },
  );
}

export function nodeRedisPoolDriver(pool: NodeRedisPool): Driver {
  const loans = new PoolLoans(pool);
  return driverOver(
    { keyPrefix: pool._keyPrefix },
    undefined,
    (command) => loans.run((node) => node.sendCommand(command, PLAIN_REPLIES)),
    async (events) => (pool.isOpen ? pool.execute((node) => lineTo(node, events)) : undefined),
  );
}

export function nodeRedisSentinelDriver(sentinel: NodeRedisSentinel): Driver {
  return driverOver(
    { keyPrefix: sentinel._keyPrefix },
    undefined,
    (command) => sentinel.sendCommand(false, command, PLAIN_REPLIES),
    async (events) => {
      if (!sentinel.isReady) return undefined;
      const line = await sentinel._execute(false, async (node) => lineTo(node, events));
      const follow: TopologyListener = ({ type }) => {
        if (type === 'MASTER_CHANGE') events.onEnd(primaryChanged());
      };
      sentinel.on('topology-change', follow);
      return {
        ...line,
        destroy() {
          sentinel.off('topology-change', follow);
          line.destroy();
        },
      };
    },
  );
}
