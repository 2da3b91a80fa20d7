import { type ChildProcess, fork } from 'node:child_process';
import { on, once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** No trial takes nearly this long, so a child that is silent for longer has hung. */
const PATIENCE = 120_000;

/** Without the cache, each of some hundreds of processes would strip the same types again. */
const env = { NODE_COMPILE_CACHE: join(tmpdir(), 'node-compile-cache'), ...process.env };

/** A child process that answers by message. What it prints goes to our stderr. */
export class Child {
  readonly #process: ChildProcess;
  readonly #messages: AsyncIterator<unknown[]>;
  readonly #exited: Promise<unknown>;

  constructor(script: URL, args: readonly string[]) {
    this.#process = fork(script, args, { env, stdio: ['ignore', 2, 2, 'ipc'], serialization: 'advanced' });
    this.#messages = on(this.#process, 'message', { close: ['disconnect'] });
    this.#exited = once(this.#process, 'exit');
  }

  async next<Message>(): Promise<Message> {
    let hung = false;
    const timer = setTimeout(() => {
      hung = this.#process.kill('SIGKILL');
    }, PATIENCE);
    const { done, value } = await this.#messages.next().finally(() => clearTimeout(timer));
    if (!done) return value[0] as Message;
    throw new Error(hung ? `No answer in ${PATIENCE / 1_000} s` : 'Its process ended without an answer');
  }

  ask<Reply>(message: object): Promise<Reply> {
    this.#process.send(message);
    return this.next();
  }

  /** Every child script exits when it is disconnected. */
  async stop(): Promise<void> {
    if (this.#process.connected) this.#process.disconnect();
    await this.#exited;
  }
}
