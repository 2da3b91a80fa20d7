/** Counts scenarios, and names each trial, on stderr: on one line in a terminal, else a line for each. */
export class Progress {
  readonly #total: number;
  readonly #began = performance.now();
  #started = 0;

  constructor(total: number) {
    this.#total = total;
  }

  nextScenario(): void {
    this.#started++;
  }

  start(trial: string): void {
    const seconds = Math.round((performance.now() - this.#began) / 1_000);
    const line = `[${this.#started}/${this.#total}, ${seconds} s] ${trial}`;
    this.clear();
    process.stderr.write(process.stderr.isTTY ? line : `${line}\n`);
  }

  clear(): void {
    if (!process.stderr.isTTY) return;
    process.stderr.clearLine(0);
    process.stderr.cursorTo(0);
  }
}
