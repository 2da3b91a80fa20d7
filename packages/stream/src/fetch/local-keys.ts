// Remembers the requests that are collapsed in this process only.

import { BoundedMap, randomToken } from '@onefold/support/internal';

const MAX_KEYS = 1000;

/**
 * Keys whose last response had to stay out of the log. Their next requests take a key that no other process has, and
 * so wait for no other process. Each is kept with the tags of the URL that it was redirected to.
 */
export class LocalKeys extends BoundedMap<readonly string[]> {
  /** Made on first use: some hosts give no random numbers while a module loads. */
  #token: string | undefined;

  constructor() {
    super(MAX_KEYS);
  }

  localName(key: string): string {
    this.#token ??= randomToken();
    return `${key} ${this.#token}`;
  }
}
