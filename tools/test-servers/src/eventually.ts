import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats `check` until it stops throwing, for state that sends no event. Past `patience`, its error stands. */
export async function eventually<T>(check: () => T | Promise<T>, patience = 20_000): Promise<T> {
  const deadline = performance.now() + patience;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > deadline) throw error;
      await sleep(20);
    }
  }
}
