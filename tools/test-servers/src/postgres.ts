import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './free-port.ts';
import { type Account, ensurePostgresInstalled, serverAccount } from './postgres-binaries.ts';

const START_ATTEMPTS = 5;
const REMOVE_ATTEMPTS = 10;
const SETTINGS = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'fsync=off',
  'shared_buffers=32MB',
  'max_connections=200',
];

/** Options for `pg`. */
export interface PostgresConnection {
  readonly host: string;
  readonly port: number;
  readonly user: string;
  readonly password: string;
  readonly database: string;
}

/** A Postgres on loopback, in a temporary directory that `dispose` removes. */
export class PostgresServer {
  readonly #directory = mkdtempSync(join(tmpdir(), 'onefold-postgres-'));
  readonly #account: Account = serverAccount();
  readonly #password = randomUUID();
  #bin = '';
  #port = 0;
  #process: ChildProcess | undefined;

  static async create(): Promise<PostgresServer> {
    const server = new PostgresServer();
    process.on('exit', server.#cleanUp);
    try {
      await server.#initialise();
      await server.#startOnFreePort();
      return server;
    } catch (error) {
      await server.dispose();
      throw error;
    }
  }

  /** As the superuser. */
  get connection(): PostgresConnection {
    const password = this.#password;
    return { host: '127.0.0.1', port: this.#port, user: 'postgres', password, database: 'postgres' };
  }

  /** Starts again, on the same port and data. */
  async start(): Promise<void> {
    if (this.#process !== undefined) return;
    const settings = [...SETTINGS, `port=${this.#port}`].flatMap((setting) => ['-c', setting]);
    const server = spawn(join(this.#bin, 'postgres'), ['-D', 'data', ...settings], {
      ...this.#spawnOptions(),
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    this.#process = server;
    await new Promise<void>((resolve, reject) => {
      let log = '';
      const read = (chunk: Buffer): void => {
        log += chunk;
        if (!log.includes('ready to accept connections')) return;
        server.stderr.off('data', read).resume();
        resolve();
      };
      server.stderr.on('data', read);
      server.on('error', reject);
      server.on('close', () => {
        this.#process = undefined;
        reject(new Error(`postgres did not start:\n${log}`));
      });
    });
  }

  /** After a `'crash'`, unlogged tables come back empty. After a `'clean'` stop they keep their rows. */
  async stop(how: 'crash' | 'clean' = 'crash'): Promise<void> {
    if (this.#process?.kill(how === 'crash' ? 'SIGQUIT' : 'SIGINT')) await once(this.#process, 'close');
  }

  async dispose(): Promise<void> {
    await this.stop();
    this.#cleanUp();
  }

  readonly #cleanUp = (): void => {
    process.off('exit', this.#cleanUp);
    this.#process?.kill('SIGQUIT');
    // At exit we cannot wait for the server, and it may add a file while its directory is being removed.
    for (let attempt = 1; existsSync(this.#directory); attempt++) {
      try {
        rmSync(this.#directory, { recursive: true, force: true });
      } catch (error) {
        if (attempt >= REMOVE_ATTEMPTS) throw error;
      }
    }
  };

  #spawnOptions(): Account & { cwd: string; env: NodeJS.ProcessEnv } {
    // No PG* variable of the caller's may reach it, and its log must be in English.
    return { ...this.#account, cwd: this.#directory, env: { PATH: process.env.PATH, LC_ALL: 'C' } };
  }

  async #initialise(): Promise<void> {
    const passwordFile = join(this.#directory, 'password');
    writeFileSync(passwordFile, this.#password);
    const { uid, gid } = this.#account;
    if (uid !== undefined && gid !== undefined)
      for (const path of [this.#directory, passwordFile]) chownSync(path, uid, gid);
    this.#bin = ensurePostgresInstalled();
    const access = ['--username=postgres', '--auth=scram-sha-256', '--pwfile=password'];
    await promisify(execFile)(
      join(this.#bin, 'initdb'),
      ['--pgdata=data', '--encoding=UTF8', '--locale=C', '--no-sync', ...access],
      this.#spawnOptions(),
    );
  }

  async #startOnFreePort(): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      this.#port = await freePort();
      try {
        return await this.start();
      } catch (error) {
        if (attempt === START_ATTEMPTS || !/already in use/i.test(String(error))) throw error;
      }
    }
  }
}

export function startPostgres(): Promise<PostgresServer> {
  return PostgresServer.create();
}
