// The rules that keep one user's response from another.

import type { Troubles } from '@onefold/core/internal';
import { describe, quote } from '@onefold/support/internal';
import { DEFAULT_MAX_BYTES } from '../fleet/options.ts';
import { cacheControl } from './freshness.ts';
import { expectedSize } from './log-format.ts';
import type { Reach } from './opened.ts';
import type { CollapseFetchOptions, ResponseSummary, ShareWhen } from './options.ts';
import type { FixedRequest } from './request.ts';
import type { Head } from './response.ts';
import { hasCredential, headerWithSecret } from './secrets.ts';
import { type Effect, isSafe } from './writes.ts';

/** Why a response cannot go to everybody. There is nothing to `mend` if that was the user's choice. */
export interface Restriction {
  readonly reach: Exclude<Reach, 'fleet'>;
  readonly mend?: string;
  /** It says nothing about the next response, so a retry is shared again. */
  readonly passing?: boolean;
}

/** Decides which requests and responses are shared. */
export class Sharing {
  readonly ignoredHeaders: ReadonlySet<string>;
  readonly #methods: ReadonlySet<string>;
  readonly #ignoredCookies: ReadonlySet<string>;
  readonly #shareWhen: ShareWhen | undefined;
  readonly #maxBytes: number;
  readonly #troubles: Troubles;

  constructor(options: CollapseFetchOptions, troubles: Troubles) {
    this.ignoredHeaders = new Set(options.ignoreHeaders?.map((name) => name.toLowerCase()));
    this.#methods = new Set(['GET', 'HEAD', ...(options.methods ?? []).map((name) => name.toUpperCase())]);
    this.#ignoredCookies = new Set(options.ignoreCookies);
    this.#shareWhen = options.shareWhen;
    this.#maxBytes = options.maxBytes ?? DEFAULT_MAX_BYTES;
    this.#troubles = troubles;
  }

  covers(method: string): boolean {
    return this.#methods.has(method);
  }

  effectOf(method: string, shared: boolean): Effect {
    if (isSafe(method)) return 'read';
    if (this.#shareWhen !== undefined) return shared ? 'read' : 'write';
    return this.covers(method) ? 'either' : 'write';
  }

  /** Asks `shareWhen`. If that fails, the request is still sent, by itself. */
  allows(request: FixedRequest, response?: ResponseSummary): boolean {
    const shareWhen = this.#shareWhen;
    if (shareWhen === undefined) return true;
    try {
      const verdict: unknown = shareWhen(request.summary(), response);
      if (!(verdict instanceof Promise)) return Boolean(verdict);
      verdict.catch(() => {});
      throw new TypeError(`"shareWhen" must return true or false, got ${describe(verdict)}`);
    } catch (error) {
      this.#troubles.report('listener', request.key, error);
      return false;
    }
  }

  /** Undefined if any caller in this process may have the response. */
  forOneCaller(request: FixedRequest, head: Head, cookies: readonly string[]): Restriction | undefined {
    const headers = new Headers(head.headers);
    const varies = (headers.get('vary') ?? '').split(',').map((name) => name.trim().toLowerCase());
    const because = (mend: string): Restriction => ({ reach: 'caller', mend });
    if (!this.allows(request, { status: head.status, headers })) return { reach: 'caller' };

    // A cookie with no "=" is all value.
    const names = new Set(cookies.map((cookie) => /^([^=;]*)=/.exec(cookie)?.[1]?.trim() ?? ''));
    const unknown = [...names].filter((name) => !this.#ignoredCookies.has(name)).map((name) => quote(name));
    if (unknown.length > 0) {
      return because(
        `its response has Set-Cookie for ${unknown.sort().join(', ')}; list a proxy's or a load balancer's cookies in "ignoreCookies"`,
      );
    }
    if (varies.includes('*')) {
      return because(
        'its response has "Vary: *"; have the server name the headers, or turn the request down in "shareWhen"',
      );
    }
    const ignored = varies.find((name) => this.ignoredHeaders.has(name));
    if (ignored === undefined) return undefined;
    return because(
      `its response has Vary on ${quote(ignored)}; take that out of Vary, or out of "ignoreHeaders"`,
    );
  }

  /** Undefined if the response may be written to the log. */
  forOneProcess(request: FixedRequest, head: Head): Restriction | undefined {
    const because = (mend: string): Restriction => ({ reach: 'process', mend });
    // A refusal often quotes the credential that it refuses.
    if (request.noStore || [401, 403, 407].includes(head.status)) return { reach: 'process' };
    if (cacheControl(new Headers(head.headers)).has('no-store')) {
      return because(
        'its response says "no-store"; change that on the server, or use a fetch that has no "log"',
      );
    }
    if (head.redirected)
      return because('it was redirected, to a URL that may hold a secret; ask for that URL instead');
    const name = headerWithSecret(request, head);
    if (name !== undefined)
      return because(
        `its response header ${quote(name)} may hold a credential; remove that header in "fetch"`,
      );
    if (expectedSize(head) > this.#maxBytes)
      return because(`its Content-Length is too much for maxBytes (${this.#maxBytes}); raise "maxBytes"`);
    // So may any other error, in part or encoded, which no search of its body would find.
    return head.status > 299 && hasCredential(request) ? { reach: 'process', passing: true } : undefined;
  }
}
