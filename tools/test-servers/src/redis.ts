import assert from 'node:assert/strict';
import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { eventually } from './eventually.ts';
import { freePort } from './free-port.ts';
import { ensureInstalled, thisMachine } from './install.ts';

const SLOTS = 16_384;
const START_ATTEMPTS = 5;

/** A redis-server on loopback that saves nothing. */
export class RedisServer {
  readonly port: number;
  readonly url: string;
  readonly #settings: readonly string[];
  #process: ChildProcess | undefined;

  constructor(port: number, settings: readonly string[]) {
    this.port = port;
    this.url = `redis://127.0.0.1:${port}`;
    this.#settings = settings;
  }

  /** Starts on the same port each time, with no keys and no scripts. */
  async start(): Promise<void> {
    if (this.#process !== undefined) return;
    const directory = mkdtempSync(join(tmpdir(), 'onefold-redis-'));
    // A sentinel does not start without a file to write its state to.
    const file = join(directory, 'redis.conf');
    writeFileSync(file, '');
    const server = spawn(
      'redis-server',
      [
        file,
        '--bind',
        '127.0.0.1',
        '--port',
        `${this.port}`,
        '--save',
        '',
        '--dir',
        directory,
        ...this.#settings,
      ],
      { stdio: ['ignore', 'pipe', 'pipe'] },
    );
    this.#process = server;
    const cleanUp = (): void => {
      process.off('exit', cleanUp);
      server.kill('SIGKILL');
      rmSync(directory, { recursive: true, force: true });
      this.#process = undefined;
    };
    process.on('exit', cleanUp);
    server.on('close', cleanUp);
    await new Promise<void>((resolve, reject) => {
      let log = '';
      const read = (chunk: Buffer): void => {
        log += chunk;
        if (/ready to accept connections|sentinel id is/i.test(log)) resolve();
      };
      server.stdout.on('data', read);
      server.stderr.on('data', read);
      server.on('error', reject);
      server.on('close', () => reject(new Error(`redis-server did not start:\n${log}`)));
    });
  }

  /** Ends it without notice, as a crash would. */
  async stop(): Promise<void> {
    if (this.#process?.kill('SIGKILL')) await once(this.#process, 'close');
  }

  async restartEmpty(): Promise<void> {
    await this.stop();
    await this.start();
  }

  /** Runs one command with redis-cli, and returns what it printed. */
  async cli(...command: string[]): Promise<string> {
    const address = ['-h', '127.0.0.1', '-p', `${this.port}`];
    const { stdout } = await promisify(execFile)('redis-cli', [...address, '--raw', '-e', ...command]);
    return stdout.replace(/\n$/, '');
  }
}

export interface RedisCluster {
  readonly nodes: readonly RedisServer[];
  stop(): Promise<void>;
}

export function ensureRedisInstalled(): void {
  ensureInstalled({
    name: 'Redis (redis-server and redis-cli)',
    packages: { 'apt-get': 'redis-server', dnf: 'redis', apk: 'redis', brew: 'redis' },
    isInstalled: () => ['redis-server', 'redis-cli'].every((name) => thisMachine.run(name, '--version')),
  });
}

async function startOnFreePort(settings: () => Promise<string[]>): Promise<RedisServer> {
  ensureRedisInstalled();
  for (let attempt = 1; ; attempt++) {
    const server = new RedisServer(await freePort(), await settings());
    try {
      await server.start();
      return server;
    } catch (error) {
      if (attempt === START_ATTEMPTS || !/already in use/i.test(String(error))) throw error;
    }
  }
}

/** `settings` are redis-server arguments, such as `'--maxmemory', '1mb'`. */
export function startRedis(...settings: string[]): Promise<RedisServer> {
  return startOnFreePort(async () => settings);
}

/** Three primaries that share the slots evenly. */
export async function startRedisCluster(): Promise<RedisCluster> {
  const size = 3;
  const nodes: RedisServer[] = [];
  const stop = async (): Promise<void> => {
    await Promise.all(nodes.map((node) => node.stop()));
  };
  try {
    // The default bus port, 10,000 above the client port, may be taken or out of range.
    let busPort = '';
    for (let index = 0; index < size; index++) {
      const node = await startOnFreePort(async () => {
        busPort = `${await freePort()}`;
        return ['--cluster-enabled', 'yes', '--cluster-port', busPort];
      });
      const boundary = (share: number): number => Math.floor((SLOTS * share) / size);
      const earlier = [...nodes];
      nodes.push(node);
      await node.cli('CLUSTER', 'ADDSLOTSRANGE', `${boundary(index)}`, `${boundary(index + 1) - 1}`);
      await node.cli('CLUSTER', 'SET-CONFIG-EPOCH', `${index + 1}`);
      for (const other of earlier) await other.cli('CLUSTER', 'MEET', '127.0.0.1', `${node.port}`, busPort);
    }
    await eventually(async () => {
      for (const node of nodes) assert.match(await node.cli('CLUSTER', 'INFO'), /cluster_state:ok/);
    });
    return { nodes, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
