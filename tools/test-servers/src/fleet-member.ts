import assert from 'node:assert/strict';
import { type ChildProcess, fork } from 'node:child_process';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import type { TroubleKind } from '../../../src/index.ts';
import type { Context, ErrorFields, LoadEnding, Request, Tally, ToParent } from './fleet-protocol.ts';

const EXIT_PATIENCE = 15_000;
// Stripping types from the same sources is most of a member's start-up time.
const COMPILE_CACHE = join(tmpdir(), `onefold-compile-cache-${userInfo().uid}`);

/** A load that is running in a member, and waits to be told how to end. */
export interface Load {
  readonly member: Member;
  readonly key: string | undefined;
  resolve(value: unknown): void;
  /** Returns an instance of a class, which the default serializer refuses. */
  resolveInstance(fields: object): void;
  reject(error: ErrorFields): void;
}

/** The parent's handle on one child process. */
export class Member {
  readonly troubles: { readonly kind: TroubleKind; readonly message: string }[] = [];
  /** Successful renewals of a lease. */
  renewals = 0;
  /** Whether the lock has named another holder since this member's last `call`. */
  following = false;
  killed = false;
  readonly #child: ChildProcess;
  readonly #ended: Promise<string>;
  readonly #replies = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  #requestCount = 0;
  #stderr = '';

  constructor(onLoad: (load: Load) => void) {
    this.#child = fork(new URL('./fleet-child.ts', import.meta.url), {
      execArgv: [],
      env: { ...process.env, NODE_COMPILE_CACHE: COMPILE_CACHE },
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
    });
    this.#child.stderr?.on('data', (chunk) => {
      this.#stderr += chunk;
    });
    // A message to a member that has just died fails here; its death is reported below.
    this.#child.on('error', () => {});
    this.#child.on('message', (message: ToParent) => this.#receive(message, onLoad));
    this.#ended = new Promise((resolve) => {
      this.#child.on('close', (code, signal) => {
        const ending = `ended with ${signal ?? code}`;
        for (const { reject } of this.#replies.values()) {
          reject(new Error(`A member ${ending}\n${this.#stderr}`));
        }
        resolve(ending);
      });
    });
  }

  start(module: URL, config: unknown): Promise<void> {
    return this.#ask({ type: 'start', module: module.href, config });
  }

  /** Starts `callers` calls at once. Rejects only if the process ends first. */
  call(context: Context, callers = 1): Promise<Tally> {
    this.following = false;
    return this.#ask({ type: 'call', context, callers });
  }

  /** One call each `every` milliseconds, until `stopTraffic`. */
  startTraffic(context: Context, every: number): Promise<void> {
    return this.#ask({ type: 'startTraffic', context, every });
  }

  stopTraffic(): Promise<Tally> {
    return this.#ask({ type: 'stopTraffic' });
  }

  invalidate(context: Context | readonly Context[]): Promise<void> {
    return this.#ask({ type: 'invalidate', context });
  }

  invalidateTag(tag: string | readonly string[]): Promise<void> {
    return this.#ask({ type: 'invalidateTag', tag });
  }

  /** The value alone. */
  peek(context: Context): Promise<unknown> {
    return this.#ask({ type: 'peek', context });
  }

  set(context: Context, value: unknown): Promise<void> {
    return this.#ask({ type: 'set', context, value });
  }

  clear(): Promise<void> {
    return this.#ask({ type: 'clear' });
  }

  freeze(): void {
    this.#child.kill('SIGSTOP');
  }

  thaw(): void {
    this.#child.kill('SIGCONT');
  }

  async kill(): Promise<void> {
    this.killed = true;
    this.#child.kill('SIGKILL');
    await this.#ended;
  }

  /** Has the member close its clients, and asserts that it then exits by itself, with nothing on stderr. */
  async close(): Promise<void> {
    const timer = setTimeout(() => this.kill(), EXIT_PATIENCE);
    try {
      await this.#ask({ type: 'close' });
      const ending = await this.#ended;
      assert.ok(!this.killed, 'A member did not exit by itself');
      assert.deepEqual({ ending, stderr: this.#stderr }, { ending: 'ended with 0', stderr: '' });
    } finally {
      clearTimeout(timer);
    }
  }

  #ask<T>(request: Request): Promise<T> {
    const reply = new Promise<T>((resolve, reject) => {
      if (!this.#child.connected) throw new Error(`A member has ended\n${this.#stderr}`);
      const id = ++this.#requestCount;
      this.#replies.set(id, { resolve, reject });
      this.#child.send({ id, request });
    });
    // Nobody waits for the callers of a member that was killed.
    reply.catch(() => {});
    return reply;
  }

  #receive(message: ToParent, onLoad: (load: Load) => void): void {
    if (message.type === 'reply') {
      const reply = this.#replies.get(message.id);
      this.#replies.delete(message.id);
      if (message.error === undefined) reply?.resolve(message.result as never);
      else reply?.reject(Object.assign(new Error(), message.error));
    } else if (message.type === 'load') {
      const end = (ending: LoadEnding): void => void this.#child.send({ load: message.load, ending });
      onLoad({
        member: this,
        key: message.key,
        resolve: (value) => end({ type: 'value', value }),
        resolveInstance: (fields) => end({ type: 'instance', fields }),
        reject: (error) => end({ type: 'error', error }),
      });
    } else if (message.type === 'trouble')
      this.troubles.push({ kind: message.kind, message: message.message });
    else if (message.type === 'refused') this.following = true;
    else this.renewals++;
  }
}
