import { orElse } from '@onefold/support/internal';

/** Runs a function in a caller's async context. */
export interface AsyncContext {
  runInAsyncScope<T>(run: () => T): T;
}

const NO_CONTEXT: AsyncContext = { runInAsyncScope: (run) => run() };

let Resource: (new (type: string) => AsyncContext) | null | undefined;

function captureContext(): AsyncContext {
  if (Resource === undefined)
    Resource = globalThis.process?.getBuiltinModule?.('node:async_hooks')?.AsyncResource ?? null;
  return Resource === null ? NO_CONTEXT : new Resource('onefold');
}

const noKey = (): undefined => {};

/** A call's async context, and how it came by its key if that could come out otherwise: elsewhere, or for a changed id. */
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

  /** A load that is made here and now is of what the call asked for. */
  get holds(): boolean {
    return this.keyHere() === this.key;
  }
}
