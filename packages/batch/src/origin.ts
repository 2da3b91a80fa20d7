// Remembers where a batched call came from, so that its batch can run there.
import { type AsyncContext, captureContext } from '@onefold/hosts/internal';
import { orElse } from '@onefold/support/internal';

const noKey = (): undefined => {};

/** A call's async context, and a way to work its key out again: another context, or a changed id, may give another key. */
export class Origin {
  /** Stands for the call's key in every layer. */
  readonly key: string | undefined;
  readonly context: AsyncContext = captureContext();
  readonly #readKey: () => string | undefined;

  constructor(key?: string, readKey: () => string | undefined = noKey) {
    this.key = key;
    this.#readKey = readKey;
  }

  /** The key that the call would have here and now, or null if it would fail. */
  keyHere(): string | undefined | null {
    return orElse(this.#readKey, () => null);
  }

  /** The id still has its key in the present async context. */
  get holds(): boolean {
    return this.keyHere() === this.key;
  }
}
