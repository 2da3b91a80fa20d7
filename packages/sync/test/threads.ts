import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { afterAll, beforeAll } from 'vitest';
import type { Kit } from './kit.ts';

/** A real worker thread that runs one job at a time. */
export class Thread {
  readonly #worker: Worker;

  private constructor(worker: Worker) {
    this.#worker = worker;
  }

  static async start(): Promise<Thread> {
    const worker = new Worker(new URL('./thread-main.ts', import.meta.url));
    await once(worker, 'message');
    return new Thread(worker);
  }

  /** Never settles if the thread dies. */
  async run<Input, Output>(job: (kit: Kit, input: Input) => Output, input: Input): Promise<Output> {
    this.#worker.postMessage({ source: job.toString(), input });
    const [reply] = await once(this.#worker, 'message');
    if ('error' in reply) throw reply.error;
    return reply.output;
  }

  async exited(): Promise<void> {
    if (this.#worker.threadId !== -1) await once(this.#worker, 'exit');
  }

  async terminate(): Promise<void> {
    await this.#worker.terminate();
  }
}

/** Threads that last for the test file. The array is filled before its first test. */
export function useThreads(count: number): [Thread, Thread, Thread, Thread, ...Thread[]] {
  const threads: Thread[] = [];
  beforeAll(async () => {
    threads.push(...(await Promise.all(Array.from({ length: count }, Thread.start))));
  });
  afterAll(() => Promise.all(threads.map((thread) => thread.terminate())));
  return threads as never;
}

/** Shared memory sends no event to a thread that does not block. */
export async function until(condition: () => boolean): Promise<void> {
  const deadline = performance.now() + 60_000;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Never true: ${condition}`);
    await sleep(1);
  }
}
