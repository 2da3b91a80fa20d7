import assert from 'node:assert/strict';
import { eventually } from './eventually.ts';
import { type RedisServer, startRedis } from './redis.ts';

export interface RedisSentinel {
  /** The name under which the primary is monitored. */
  readonly name: string;
  readonly sentinel: RedisServer;
  /** As they were at the start. */
  readonly primary: RedisServer;
  readonly replica: RedisServer;
  /** A planned failover. It returns once the replica is the primary, while the former one still takes writes. */
  failOver(): Promise<void>;
  /** Waits until the replica has all that the primary has now. */
  replicated(): Promise<void>;
  stop(): Promise<void>;
}

/** A primary, its replica and one sentinel, which counts a server as down after `downAfter` ms of silence. */
export async function startRedisSentinel(downAfter = 30_000): Promise<RedisSentinel> {
  const name = 'onefold';
  const servers: RedisServer[] = [];
  const start = async (...settings: string[]): Promise<RedisServer> => {
    const server = await startRedis(...settings);
    servers.push(server);
    return server;
  };
  const stop = async (): Promise<void> => {
    await Promise.all(servers.map((server) => server.stop()));
  };
  try {
    const primary = await start('--repl-diskless-sync-delay', '0');
    const replica = await start(
      '--repl-diskless-sync-delay',
      '0',
      '--replicaof',
      '127.0.0.1',
      `${primary.port}`,
    );
    let writes = 0;
    const replicated = async (): Promise<void> => {
      const mark = `${++writes}`;
      await primary.cli('SET', 'replicated', mark, 'EX', '600');
      await eventually(async () => assert.equal(await replica.cli('GET', 'replicated'), mark));
    };
    await replicated();
    const sentinel = await start('--sentinel');
    await sentinel.cli('SENTINEL', 'MONITOR', name, '127.0.0.1', `${primary.port}`, '1');
    await sentinel.cli('SENTINEL', 'SET', name, 'down-after-milliseconds', `${downAfter}`);
    await eventually(async () =>
      assert.match(await sentinel.cli('SENTINEL', 'REPLICAS', name), /master-link-status\nok/),
    );
    const failOver = async (): Promise<void> => {
      await eventually(() => sentinel.cli('SENTINEL', 'FAILOVER', name));
      await eventually(async () => assert.match(await replica.cli('ROLE'), /^master/));
    };
    return { name, sentinel, primary, replica, failOver, replicated, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
