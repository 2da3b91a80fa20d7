// Reads the arguments of `fetch`, and makes their key.

import { hasMethods } from '@onefold/input/internal';
import { randomToken } from '@onefold/support/internal';
import { hashKey } from '@onefold/values';
import { shapeOf } from '@onefold/values/internal';
import { type Freshness, freshnessOf } from './freshness.ts';
import { type FetchInput, type RequestSummary, STANDARD_OPTIONS } from './options.ts';
import { type BodyObstacle, type FixedBody, fixBody, fixBodyOf } from './request-body.ts';

/** Either keyed by themselves, or of no consequence to the answer. */
const OTHER_OPTIONS = new Set(['method', 'headers', 'body', 'signal', 'duplex', 'priority', 'window']);

export interface Target {
  /** In upper case. */
  readonly method: string;
  /** Without its fragment, which is never sent. */
  readonly url: URL;
}

export interface KeyRules {
  readonly ignoredHeaders: ReadonlySet<string>;
  readonly ignoredOptions: ReadonlySet<string>;
  readonly maxBodySize: number;
}

/** All that is compared beside the target, as plain data. */
export interface KeyParts {
  readonly headers: ReadonlyMap<string, string>;
  readonly options: ReadonlyMap<string, unknown>;
  /** A hash. */
  readonly body: string | undefined;
}

/** A request as it was at the call. Its caller may change the originals before it is sent. */
export interface FixedRequest extends Target, Freshness {
  /** Only the method and host are in clear: a path or a query can hold a secret too. */
  readonly key: string;
  readonly parts: KeyParts;
  /** The options that are compared by identity, so that no other process has this key. */
  readonly instances: readonly string[];
  readonly input: FetchInput;
  readonly init: RequestInit;
  readonly signal: AbortSignal | undefined;
  summary(): RequestSummary;
}

/** Why a request cannot be compared with others. */
export type Obstacle =
  | { readonly obstacle: BodyObstacle | 'malformed' | 'foreign' | 'init' | 'headers' }
  | { readonly obstacle: 'option'; readonly name: string };

function isAddress(input: FetchInput): input is string | URL {
  return typeof input === 'string' || input instanceof URL;
}

/** Undefined unless this is a well-formed HTTP request; the underlying fetch deals with the rest. */
export function targetOf(input: FetchInput, init: RequestInit | undefined): Target | undefined {
  const { document, location } = globalThis as { document?: { baseURI: string }; location?: URL };
  const request = isAddress(input) ? undefined : input;
  if (!isAddress(input) && typeof request?.url !== 'string') return undefined;
  try {
    const url = new URL(request?.url ?? String(input), document?.baseURI ?? location?.href);
    url.hash = '';
    // The error for a URL with a password quotes it, and must not reach onSettle.
    if (!/^https?:$/.test(url.protocol) || url.username !== '' || url.password !== '') return undefined;
    return { method: (init?.method ?? request?.method ?? 'GET').toUpperCase(), url };
  } catch {
    return undefined;
  }
}

function isRead(method: string): boolean {
  return method === 'GET' || method === 'HEAD';
}

/** Random, because a key may meet those of other processes. */
const instanceIds = new WeakMap<object, string>();

/** Data is compared by value. An agent or a dispatcher, which may hold a certificate, equals only itself. */
function identify(option: unknown): unknown {
  if (typeof option === 'symbol') throw new TypeError('A symbol cannot be compared');
  if (Object(option) !== option) return option;
  const instance = option as object;
  if (shapeOf(instance) !== undefined) return { data: hashKey(option) };
  if (!instanceIds.has(instance)) instanceIds.set(instance, randomToken());
  return { instance: instanceIds.get(instance) };
}

function optionsOf(
  request: Request | undefined,
  init: RequestInit,
  ignored: ReadonlySet<string>,
): Map<string, unknown> | Obstacle {
  const options = new Map<string, unknown>();
  for (const [name, standard] of Object.entries(STANDARD_OPTIONS)) {
    options.set(name, request?.[name as keyof Request] ?? standard);
  }
  for (const [name, value] of Object.entries(init)) {
    if (value === undefined || OTHER_OPTIONS.has(name) || ignored.has(name)) continue;
    try {
      options.set(name, identify(value));
    } catch {
      return { obstacle: 'option', name };
    }
  }
  return options;
}

export const REQUEST_KEY: RegExp = /^\S+ \S+ \S+/;

export function keyOf({ method, url }: Target, { headers, options, body }: KeyParts): string {
  return `${method} ${url.host} ${hashKey(url.href, headers, options, body)}`;
}

export function fixRequest(
  target: Target,
  input: FetchInput,
  givenInit: RequestInit | undefined,
  rules: KeyRules,
): FixedRequest | Promise<FixedRequest> | Obstacle {
  if (!isAddress(input) && !(input instanceof Request)) return { obstacle: 'foreign' };
  // Copying any other kind of object would lose what it inherits.
  if (givenInit != null && !shapeOf(givenInit)?.endsWith('object')) return { obstacle: 'init' };
  // Reading an iterator would leave no headers for a request that then has to be passed through.
  if (hasMethods(givenInit?.headers, 'next')) return { obstacle: 'headers' };
  const request = input instanceof Request ? input : undefined;
  const init: RequestInit = { ...givenInit };
  const signal = (init.signal === undefined ? request?.signal : init.signal) ?? undefined;
  if (request?.referrer !== undefined) {
    // Any init resets these two in a Request. The caller's should, but not the one that is added here.
    const reset = Object.values(init).some((value) => value !== undefined);
    init.referrer ??= reset ? STANDARD_OPTIONS.referrer : request.referrer;
    init.referrerPolicy ??= reset ? '' : request.referrerPolicy;
  }
  let headers: Headers;
  try {
    headers = new Headers(init.headers === undefined ? request?.headers : init.headers);
  } catch {
    return { obstacle: 'malformed' };
  }
  init.headers = headers;
  const options = optionsOf(request, init, rules.ignoredOptions);
  if ('obstacle' in options) return options;

  const keyed = new Map([...headers].filter(([name]) => !rules.ignoredHeaders.has(name)));
  const freshness = freshnessOf(options.get('cache'), headers);
  if (freshness.maxAge === 0) {
    // A reload has the key of the plain request, so that its answer replaces the older one for later callers.
    options.set('cache', freshness.noStore ? 'no-store' : STANDARD_OPTIONS.cache);
    keyed.delete('cache-control');
    keyed.delete('pragma');
  }

  const complete = (fixed: FixedBody | undefined): FixedRequest => {
    if (fixed !== undefined) init.body = fixed.body;
    if (fixed?.type !== undefined) keyed.set('content-type', fixed.type);
    const parts = { headers: keyed, options, body: fixed && hashKey(fixed.identity) };
    return {
      ...target,
      ...freshness,
      key: keyOf(target, parts),
      parts,
      instances: [...options].flatMap(([name, value]) => ('instance' in Object(value) ? [name] : [])),
      input: request ?? String(input),
      init,
      signal,
      summary: () => ({
        method: target.method,
        url: new URL(target.url),
        headers: new Headers(headers),
        get body() {
          return fixed?.text() ?? '';
        },
      }),
    };
  };

  if (init.body == null && request?.body == null) return complete(undefined);
  if (isRead(target.method)) return { obstacle: 'malformed' };
  const body =
    init.body == null ? fixBodyOf(request as Request, headers) : fixBody(init.body, rules.maxBodySize);
  if (typeof body === 'string') return { obstacle: body };
  return body instanceof Promise ? body.then(complete) : complete(body);
}
