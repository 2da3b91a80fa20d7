// `collapseFetch`: a `fetch` that sends overlapping equal requests once.

import type { CollapserStats, KeyEvent, SettleEvent, TroubleEvent } from '@onefold/core';
import { beginCall, type CloseOptions, invoke } from '@onefold/core/internal';
import { registerPolicy } from '@onefold/core/observer';
import { describe } from '@onefold/support/internal';
import type { Event } from 'cockatiel';
import { reportUnshared, StreamTable } from '../stream-table.ts';
import { Advice } from './advice.ts';
import { BODY_CHUNKS } from './log-format.ts';
import { responses } from './opened.ts';
import { type CollapseFetchOptions, checkFetchOptions, type Fetch, type FetchInput } from './options.ts';
import { fixRequest, type KeyRules, REQUEST_KEY, targetOf } from './request.ts';
import { SharedRequests } from './shared-requests.ts';
import { Sharing } from './sharing.ts';
import { tagsClosedBy, Writes } from './writes.ts';

/** A `fetch` that sends overlapping, identical requests once. */
export interface CollapsedFetch {
  (input: string | URL | Request, init?: RequestInit): Promise<Response>;
  /** A `fetch` that joins no earlier request. Later callers join this one. */
  readonly refresh: (input: string | URL | Request, init?: RequestInit) => Promise<Response>;
  /** No call made after this gets a response for the URL, with any query, that was asked for before it. */
  invalidate(urls: string | URL | Request | readonly (string | URL | Request)[]): Promise<void>;
  /** What `cancel` knows a request by, in any process. It holds no secret. Undefined for one that is never shared. */
  keyOf(input: string | URL | Request, init?: RequestInit): Promise<string | undefined>;
  /** Aborts the request with this key, in whichever process runs it. Its callers fail with a `StreamError`. */
  cancel(key: string): Promise<void>;
  /** A request that can be collapsed is sent. */
  readonly onLoad: Event<KeyEvent>;
  /** A call follows a running request. */
  readonly onJoin: Event<KeyEvent>;
  /** A request ends, body included, in any way. */
  readonly onSettle: Event<SettleEvent>;
  /** Trouble that was survived. */
  readonly onError: Event<TroubleEvent>;
  stats(): CollapserStats;
  /** Lets shared requests finish until `timeout`, and aborts the rest. Later calls are sent by themselves. */
  close(options?: CloseOptions): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

function urlToInvalidate(input: FetchInput): URL {
  const url = targetOf(input, undefined)?.url;
  if (url !== undefined) return url;
  // Without the value, which may hold a password.
  throw new TypeError('invalidate() needs a whole http or https URL, with no user name or password');
}

export function collapseFetch(options: CollapseFetchOptions = {}): CollapsedFetch {
  checkFetchOptions(options);
  // Taken now, so that the result can replace the global one.
  const send: Fetch = options.fetch ?? globalThis.fetch;
  const tableOptions = options.log === undefined ? options : { ...options, serializer: BODY_CHUNKS };
  const streams = new StreamTable('collapseFetch', tableOptions, responses(options.storeWhen));
  const { flights, settings } = streams;
  const sharing = new Sharing(options, settings.troubles);
  const advice = new Advice(settings.troubles);
  const writes = new Writes(streams);
  const shared = new SharedRequests(send, streams, sharing, writes, advice);
  const rules: KeyRules = {
    ignoredHeaders: sharing.ignoredHeaders,
    ignoredOptions: new Set(options.ignoreOptions),
    maxBodySize: settings.maxBuffer,
  };

  async function passThrough(input: FetchInput, init: RequestInit | undefined): Promise<Response> {
    const call = beginCall(() => send(input, init), undefined);
    streams.observe(call);
    let failed = true;
    try {
      const response = await (invoke(call) as Promise<Response>);
      failed = false;
      return response;
    } finally {
      reportUnshared(call, failed);
    }
  }

  async function route(
    input: FetchInput,
    init: RequestInit | undefined,
    refresh: boolean,
  ): Promise<Response> {
    const target = targetOf(input, init);
    if (target === undefined) return passThrough(input, init);
    const unshared = (what: FetchInput, how: RequestInit | undefined): Promise<Response> =>
      writes.send(sharing.effectOf(target.method, false), target.url, () => passThrough(what, how));
    if (!sharing.covers(target.method)) return unshared(input, init);

    const fixing = fixRequest(target, input, init, rules);
    const request = fixing instanceof Promise ? await fixing : fixing;
    if ('obstacle' in request) {
      advice.passedThrough(target, request);
      return unshared(input, init);
    }
    // The copy, because the body of a Request has been used up.
    return sharing.allows(request) ? shared.fetch(request, refresh) : unshared(request.input, request.init);
  }

  const collapsed: Fetch = (input, init) => route(input, init, false);
  registerPolicy(collapsed, streams.observable);
  return Object.assign(collapsed, {
    refresh: (input: FetchInput, init?: RequestInit) => route(input, init, true),
    async invalidate(urls: FetchInput | readonly FetchInput[]) {
      await streams.invalidate([], tagsClosedBy('write', [urls].flat().map(urlToInvalidate)));
    },
    async keyOf(input: FetchInput, init?: RequestInit) {
      const target = targetOf(input, init);
      if (target === undefined || !sharing.covers(target.method)) return undefined;
      // Its body must be left for the call itself.
      const request = await fixRequest(target, input instanceof Request ? input.clone() : input, init, rules);
      return 'obstacle' in request || !sharing.allows(request) ? undefined : request.key;
    },
    async cancel(key: string) {
      // A URL in its place would stop nothing, in silence.
      if (typeof key !== 'string' || !REQUEST_KEY.test(key))
        throw new TypeError(
          `cancel() needs a key from keyOf(), got ${typeof key === 'string' ? 'another string' : describe(key)}`,
        );
      await shared.cancel(key);
    },
    close: (closeOptions?: CloseOptions) => flights.lifecycle.close(closeOptions),
    [Symbol.asyncDispose]: () => flights.lifecycle.close(),
    onLoad: flights.loadStarted.on,
    onJoin: flights.joined.on,
    onSettle: flights.settled.on,
    onError: settings.troubles.on,
    stats: () => settings.troubles.withRefusals(flights.stats()),
  });
}
