// Tells which kind of client the user has passed, and picks its driver.

import { accept, checkOptions, hasMethods } from '@onefold/input/internal';
import { describe, quote } from '@onefold/support/internal';
import type { Driver } from './driver.ts';
import { type Ioredis, ioredisDriver } from './ioredis-driver.ts';
import { KeyLayout } from './key-layout.ts';
import {
  type NodeRedis,
  type NodeRedisCluster,
  type NodeRedisPool,
  type NodeRedisSentinel,
  nodeRedisClusterDriver,
  nodeRedisDriver,
  nodeRedisPoolDriver,
  nodeRedisSentinelDriver,
} from './node-redis-driver.ts';
import { ScriptRunner } from './script-runner.ts';
import { requesterOf, upstashDriver } from './upstash-driver.ts';

/** A client of ioredis or node-redis, version 5 or 6, or of iovalkey: standalone, Sentinel, Cluster or a pool. */
export interface RedisClient {
  duplicate?(...options: never[]): unknown;
  sendCommand(...command: never[]): unknown;
}

/** A client of `@upstash/redis`. It serves the store and the lock, but not the bus. */
export interface UpstashClient {
  createScript(...script: never[]): unknown;
  pipeline(): unknown;
}

export interface RedisOptions {
  /** Goes before every key and channel, after the client's own `keyPrefix`. Default: `'onefold:'`. */
  prefix?: string | undefined;
}

const rules = { prefix: accept.where('a string', (value) => typeof value === 'string') };
const EMPTY_HASH_TAG = /^[^{]*\{\}/;

/** @internal */
export interface Attachment {
  readonly driver: Driver;
  readonly scripts: ScriptRunner;
  readonly names: KeyLayout;
}

/** One per client, so that its adapters share a subscriber and a tick's command. */
const connections = new WeakMap<object, Omit<Attachment, 'names'>>();

function describeClient(client: unknown): string {
  // A URL may hold a password.
  if (typeof client === 'string') return 'a string';
  return hasMethods(client, 'then') ? 'a promise; await it first' : describe(client);
}

function createDriver(adapter: string, client: unknown): Driver {
  if (hasMethods(client, 'createBuiltinCommand', 'duplicate')) return ioredisDriver(client as Ioredis);
  if (hasMethods(client, 'sendCommand', 'nodeClient'))
    return nodeRedisClusterDriver(client as NodeRedisCluster);
  if (hasMethods(client, 'sendCommand', 'getMasterNode', '_execute'))
    return nodeRedisSentinelDriver(client as NodeRedisSentinel);
  if (hasMethods(client, 'sendCommand', 'execute') && 'totalClients' in (client as object))
    return nodeRedisPoolDriver(client as NodeRedisPool);
  if (hasMethods(client, 'sendCommand', 'duplicate', 'unref', 'destroy'))
    return nodeRedisDriver(client as NodeRedis);
  const requester = requesterOf(client);
  if (requester !== undefined) return upstashDriver(requester);
  throw new TypeError(
    `${adapter}: the client must be from ioredis 5 or 6 or iovalkey (Redis, Cluster), from node-redis 5 or 6 ` +
      `(createClient, createClientPool, createCluster, createSentinel), or from @upstash/redis, got ${describeClient(client)}`,
  );
}

/** @internal Checks an adapter's arguments. */
export function attach(
  adapter: string,
  client: RedisClient | UpstashClient,
  options: RedisOptions,
): Attachment {
  const known = connections.get(client);
  const driver = known?.driver ?? createDriver(adapter, client);
  const scripts = known?.scripts ?? new ScriptRunner(driver);
  connections.set(client, { driver, scripts });
  checkOptions(adapter, options, rules);
  const { prefix = 'onefold:' } = options;
  if (EMPTY_HASH_TAG.test(driver.keyPrefix + prefix)) {
    throw new TypeError(
      `${adapter}: the prefix ${quote(driver.keyPrefix + prefix)} has an empty hash tag, ` +
        'which would scatter the records of one key across a cluster',
    );
  }
  return { driver, scripts, names: new KeyLayout(driver.keyPrefix, prefix) };
}
