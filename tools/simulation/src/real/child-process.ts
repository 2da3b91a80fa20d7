import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { Answer, Order } from './orders.ts';

/** A member in a process of its own. */
export class Child {
  readonly ready: Promise<unknown>;
  readonly #process: ChildProcess;
  readonly #exit: Promise<unknown>;
  readonly #waiting = new Map<number, (answer: Answer) => void>();

  constructor(index: number, port: number) {
    this.#process = fork(new URL('./child.ts', import.meta.url), [`${index}`, `${port}`], {
      execArgv: [],
      serialization: 'advanced',
    });
    this.#process.on('message', (answer: Answer) => this.#waiting.get(answer.id)?.(answer));
    this.#exit = once(this.#process, 'exit');
    this.ready = this.#answerTo(0);
  }

  /** Rejects if the process ends first. */
  send(order: Order): Promise<Answer> {
    const id = this.#waiting.size;
    this.#process.send({ id, order });
    return this.#answerTo(id);
  }

  async kill(): Promise<void> {
    this.#process.kill('SIGKILL');
    await this.#exit;
  }

  #answerTo(id: number): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, resolve);
      this.#exit.then(() => reject(new Error('The member has ended')), reject);
    });
  }
}
