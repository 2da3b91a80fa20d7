// How long to do without a command that the server has refused.

const DURATION = 10_000;

/** Rests a faster way of asking after the server refused it. Not for good: an ACL is mended, a proxy replaced. */
export class Pause {
  #until: number | undefined;

  get active(): boolean {
    if (this.#until !== undefined && performance.now() >= this.#until) this.end();
    return this.#until !== undefined;
  }

  begin(): void {
    this.#until = performance.now() + DURATION;
  }

  end(): void {
    this.#until = undefined;
  }
}
