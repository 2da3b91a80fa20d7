// Makes a request that changes a resource outdate the reads of it.

import { hashKey } from '@onefold/values';
import type { StreamTable } from '../stream-table.ts';

/** Methods that change nothing on the server. */
const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY', 'SEARCH', 'PROPFIND', 'REPORT']);

/**
 * What a request does to its URL. A `read` is closed by any other. A request is `either` if only `methods` speaks
 * for it: it closes reads, but others like it must go on being shared.
 */
export type Effect = 'read' | 'either' | 'write';

export function isSafe(method: string): boolean {
  return SAFE_METHODS.has(method);
}

/** Without the query, which names a view of the same thing. It is hashed because a path can hold a secret. */
export function tagOf(effect: Effect, { host, pathname }: URL): string {
  return `${effect} ${host} ${hashKey(pathname)}`;
}

/** The tags of the requests that must no longer be joined after a request with this effect on these URLs. */
export function tagsClosedBy(effect: Effect, urls: readonly URL[]): string[] {
  const closed = ({ read: [], either: ['read'], write: ['read', 'either'] } as const)[effect];
  return [...new Set(urls.flatMap((url) => closed.map((other) => tagOf(other, url))))];
}

/** A write's own URL, the one that it was redirected to, and those that its response names. */
function urlsTouched(url: URL, response: Response | undefined): URL[] {
  // A stand-in for fetch may answer with less than a Response.
  const base = response?.url || url.href;
  const named = [base, response?.headers?.get('location'), response?.headers?.get('content-location')];
  return [url, ...named.flatMap((name) => (name && URL.canParse(name, base) ? [new URL(name, base)] : []))];
}

/** Lets no caller, in any process, join or replay a read that a finished request may have outdated. */
export class Writes {
  readonly #streams: StreamTable;
  /** While it is, a write does not wait for the log. */
  #logIsFailing = false;

  constructor(streams: StreamTable) {
    this.#streams = streams;
  }

  /** A request that failed may have had its effect too. */
  async send(effect: Effect, url: URL, send: () => Promise<Response>): Promise<Response> {
    if (effect === 'read') return send();
    let response: Response | undefined;
    try {
      response = await send();
      return response;
    } finally {
      const closing = this.#close(tagsClosedBy(effect, urlsTouched(url, response)));
      if (!this.#logIsFailing) await closing;
    }
  }

  async #close(tags: readonly string[]): Promise<void> {
    const task = this.#streams.hasLog ? this.#streams.flights.lifecycle.begin(undefined) : undefined;
    try {
      await this.#streams.invalidate([], tags);
      this.#logIsFailing = false;
    } catch (error) {
      this.#logIsFailing = true;
      this.#streams.settings.troubles.report('store', undefined, error);
    } finally {
      task?.end();
    }
  }
}
