// Remembers the routes whose responses cannot be shared.

import { BoundedMap } from '@onefold/support/internal';
import { hashKey } from '@onefold/values';
import { CREDENTIAL_HEADER } from './options.ts';
import type { FixedRequest } from './request.ts';

const MAX_ROUTES = 1000;
/** This many paths in a row are taken to mean that a proxy marks every response of the origin. */
const PATHS_FOR_ORIGIN = 3;

/** With the credentials, since a server may start a session for a stranger and not for a user that it knows. */
function clientOf({ method, url, parts }: FixedRequest): string {
  return hashKey(
    method,
    url.origin,
    [...parts.headers].filter(([name]) => CREDENTIAL_HEADER.test(name)),
  );
}

/**
 * Where followers waited for a response that they could not have. Later callers do not wait there, until one of
 * them gets a response that could have been shared.
 */
export class SoloRoutes {
  readonly #paths = new BoundedMap<Set<string>>(MAX_ROUTES);

  has(request: FixedRequest): boolean {
    if (this.#paths.size === 0) return false;
    const paths = this.#paths.get(clientOf(request));
    return paths !== undefined && (paths.size >= PATHS_FOR_ORIGIN || paths.has(request.url.pathname));
  }

  add(request: FixedRequest): void {
    const client = clientOf(request);
    const paths = this.#paths.get(client) ?? new Set();
    if (paths.size < PATHS_FOR_ORIGIN) paths.add(request.url.pathname);
    this.#paths.set(client, paths);
  }

  /** Call it for a request that `has` was true of. */
  delete(request: FixedRequest): void {
    this.#paths.delete(clientOf(request));
  }
}
