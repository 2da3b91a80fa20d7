import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';

/** Needs `--expose-gc`. A WeakRef holds its target until the turn ends, so this takes several. */
export async function collectGarbage(): Promise<void> {
  for (let round = 0; round < 3; round++) {
    await sleep(0);
    (globalThis.gc as () => void)();
  }
}

/** Requests as a server runs them, each with an AsyncLocalStorage store of its own. */
export class Requests {
  readonly #storage = new AsyncLocalStorage<{ name: string }>();
  readonly #stores: WeakRef<{ name: string }>[] = [];

  /** The request whose trace a span would join. */
  get current(): string | undefined {
    return this.#storage.getStore()?.name;
  }

  async run(name: string, handle: () => unknown): Promise<void> {
    const store = { name };
    this.#stores.push(new WeakRef(store));
    await this.#storage.run(store, async () => void (await handle()));
  }

  /** The requests whose store something still holds. */
  async kept(): Promise<string[]> {
    await collectGarbage();
    return this.#stores.flatMap((store) => store.deref()?.name ?? []);
  }
}
