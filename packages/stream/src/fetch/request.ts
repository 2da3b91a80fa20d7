import { hashKey } from '@onefold/core';
import { hasMethods, shapeOf } from '@onefold/core/internal';
import type { FetchInput } from './options.ts';
import { type FixedBody, fixBody, fixBodyOf } from './request-body.ts';

/** The standard options that can change an answer, and their defaults. */
const STANDARD_OPTIONS = {
  cache: 'default',
  credentials: 'same-origin',
  integrity: '',
  keepalive: false,
  mode: 'cors',
  redirect: 'follow',
  referrer: 'about:client',
  referrerPolicy: '',
};

/** Either keyed by themselves, or of no consequence to the answer. */
const OTHER_OPTIONS = new Set(['method', 'headers', 'body', 'signal', 'duplex', 'priority', 'window']);

export interface Target {
  /** In upper case. */
  readonly method: string;
  /** Without its fragment, which is never sent. */
  readonly url: URL;
}

/** A request as it was at the call. Its caller may change the originals before it is sent. */
export interface FixedRequest {
  /** Only the method and host are in clear: a path or a query can hold a secret too. */
  readonly key: string;
  readonly input: FetchInput;
  readonly init: RequestInit;
  readonly signal: AbortSignal | undefined;
}

/** Undefined unless this is a well-formed HTTP request; the underlying fetch deals with the rest. */
export function targetOf(input: FetchInput, init: RequestInit | undefined): Target | undefined {
  const { document, location } = globalThis as { document?: { baseURI: string }; location?: URL };
  const request = input instanceof Request ? input : undefined;
  if (request === undefined && typeof input !== 'string' && !(input instanceof URL)) return undefined;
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

export function isRead(method: string): boolean {
  return method === 'GET' || method === 'HEAD';
}

const instanceIds = new WeakMap<object, number>();
let instancesSeen = 0;

/** Data is compared by value. An agent or a dispatcher, which may hold a certificate, equals only itself. */
function identify(option: unknown): unknown {
  if (Object(option) !== option) return option;
  const instance = option as object;
  if (shapeOf(instance) !== undefined) return { data: hashKey(option) };
  if (!instanceIds.has(instance)) instanceIds.set(instance, ++instancesSeen);
  return { instance: instanceIds.get(instance) };
}

function optionsOf(request: Request | undefined, init: RequestInit): string {
  const options = new Map<string, unknown>();
  for (const [name, standard] of Object.entries(STANDARD_OPTIONS)) {
    options.set(name, request?.[name as keyof Request] ?? standard);
  }
  for (const [name, value] of Object.entries(init)) {
    if (value !== undefined && !OTHER_OPTIONS.has(name)) options.set(name, identify(value));
  }
  return hashKey(options);
}

/** Undefined if the request cannot be compared with others. */
export function fixRequest(
  { method, url }: Target,
  input: FetchInput,
  givenInit: RequestInit | undefined,
  ignoredHeaders: ReadonlySet<string>,
  maxBodySize: number,
): FixedRequest | Promise<FixedRequest> | undefined {
  // Copying any other kind of object would lose what it inherits.
  if (givenInit != null && !shapeOf(givenInit)?.endsWith('object')) return undefined;
  // Reading an iterator would leave no headers for a request that then has to be passed through.
  if (hasMethods(givenInit?.headers, 'next')) return undefined;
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
  let options: string;
  try {
    headers = new Headers(init.headers === undefined ? request?.headers : init.headers);
    options = optionsOf(request, init);
  } catch {
    return undefined;
  }
  init.headers = headers;

  const complete = (fixed: FixedBody | undefined): FixedRequest => {
    if (fixed !== undefined) init.body = fixed.body;
    const keyedHeaders = [...headers].filter(([name]) => !ignoredHeaders.has(name));
    const hash = hashKey(url.href, keyedHeaders, options, fixed?.identity);
    return { key: `${method} ${url.host} ${hash}`, input: request ?? String(input), init, signal };
  };

  if (init.body == null && request?.body == null) return complete(undefined);
  if (isRead(method)) return undefined;
  const body = init.body == null ? fixBodyOf(request as Request) : fixBody(init.body, maxBodySize);
  return body instanceof Promise ? body.then(complete) : body && complete(body);
}
