import assert from 'node:assert/strict';
import {
  type RedisCluster,
  type RedisServer,
  startRedis,
  startRedisCluster,
} from '@onefold/test-servers/redis';
import { afterAll, beforeAll } from 'vitest';

/** A server and a cluster for one test file. Returns the nodes that a kind of client talks to. */
export function useServers() {
  let standalone: RedisServer;
  let cluster: RedisCluster;
  beforeAll(async () => {
    standalone = await startRedis();
    cluster = await startRedisCluster();
  });
  afterAll(() => Promise.all([standalone?.stop(), cluster?.stop()]));
  return (kind) => (kind.cluster ? cluster.nodes : [standalone]);
}

export async function ownRedis(onTestFinished) {
  const server = await startRedis();
  onTestFinished(() => server.stop());
  return server;
}

/** The lines that a command prints, on all of the nodes. */
export async function linesOf(nodes, ...command) {
  const outputs = await Promise.all(nodes.map((node) => node.cli(...command)));
  return outputs.flatMap((output) => output.split('\n')).filter((line) => line !== '');
}

const KEYS_WITHOUT_EXPIRY = `local found = {}
for _, key in ipairs(redis.call('KEYS', '*')) do
  if redis.call('PTTL', key) == -1 then table.insert(found, key) end
end
return found`;

/** A fault may orphan a lease or a ticket, which then has to expire. */
export async function assertNothingLeft(nodes, { prefix = '', orphans = false } = {}) {
  assert.deepEqual(await linesOf(nodes, 'EVAL', KEYS_WITHOUT_EXPIRY, '0'), []);
  assert.deepEqual(await linesOf(nodes, 'PUBSUB', 'CHANNELS', `${prefix}*:lease`), []);
  if (orphans) return;
  assert.deepEqual(await linesOf(nodes, 'KEYS', `${prefix}*:lease`), []);
  assert.deepEqual(await linesOf(nodes, 'KEYS', `${prefix}*:tickets`), []);
}
