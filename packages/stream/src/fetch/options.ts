// The options of `collapseFetch`, and their checks.

import type { WaitUntil } from '@onefold/core/internal';
import { accept, checkOptions, type Rule } from '@onefold/input/internal';
import { flightRules } from '@onefold/policies/internal';
import { type LogOptions, logRules } from '../fleet/options.ts';
import { type BufferOptions, bufferRules } from '../stream-table.ts';

export type FetchInput = string | URL | Request;
export type Fetch = (input: FetchInput, init?: RequestInit) => Promise<Response>;

/** A request, as `shareWhen` sees it. */
export interface RequestSummary {
  /** In upper case. */
  readonly method: string;
  readonly url: URL;
  readonly headers: Headers;
  /** The body as UTF-8 text. It is empty if there is none, and for `FormData`. */
  readonly body: string;
}

/** A response before its body, as `shareWhen` sees it. */
export interface ResponseSummary {
  readonly status: number;
  readonly headers: Headers;
}

export type ShareWhen = (request: RequestSummary, response?: ResponseSummary) => boolean;

export type StoreWhen = (
  response: ResponseSummary & { readonly body: string },
  request: RequestSummary,
) => boolean;

export interface CollapseFetchOptions extends BufferOptions, LogOptions {
  /** Sends the requests. Default: the global `fetch`, as it is when `collapseFetch` is called. */
  fetch?: Fetch | undefined;
  /** Methods to collapse besides GET and HEAD. */
  methods?: readonly string[] | undefined;
  /**
   * Chooses among the requests of those methods. One that it turns down is sent by itself, and is a write unless
   * its method is safe. It is asked again with the response: false then gives that to one caller alone.
   */
  shareWhen?: ShareWhen | undefined;
  /** Request headers to leave out of the key, such as trace ids. The leader's values are sent. */
  ignoreHeaders?: readonly string[] | undefined;
  /** Fields of `init` to leave out of the key, such as a client's hooks. The leader's values are passed on. */
  ignoreOptions?: readonly string[] | undefined;
  /** Cookies that a response may set and still be shared. Followers do not get them. */
  ignoreCookies?: readonly string[] | undefined;
  /** Given a successful response, with its whole body as UTF-8 text, says whether to keep it for `ttl`. */
  storeWhen?: StoreWhen | undefined;
  /** How long after its start a request can be joined. Default: until its body ends. */
  joinWindow?: number | undefined;
  /** Fails a request for all its callers, and aborts it, if its body has not ended after this long. */
  timeout?: number | undefined;
  /** Once a caller has timed out on a request that has no headers yet, the next one sends it again. Default: true. */
  rescue?: boolean | undefined;
  /** A serverless host's `waitUntil`, for work that may outlive its caller. */
  waitUntil?: WaitUntil | undefined;
}

const HTTP_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
export const CREDENTIAL_HEADER: RegExp =
  /(^|-)(authorization|cookie|api-?key|(auth|access|security)-token)$/i;
/** Options that say how to connect, and so may hold a client certificate. */
export const CONNECTION_OPTION: RegExp = /^(dispatcher|agent|client|tls|proxy|unix)$/;

/** The standard options that can change an answer, and their defaults. */
export const STANDARD_OPTIONS = {
  cache: 'default',
  credentials: 'same-origin',
  integrity: '',
  keepalive: false,
  mode: 'cors',
  redirect: 'follow',
  referrer: 'about:client',
  referrerPolicy: '',
} as const;

function shapesTheAnswer(option: string): boolean {
  return (
    Object.hasOwn(STANDARD_OPTIONS, option) ||
    CONNECTION_OPTION.test(option) ||
    ['method', 'headers', 'body'].includes(option)
  );
}

function aListOf(what: string): Rule {
  return accept.where(
    `an array of ${what}`,
    (value) =>
      Array.isArray(value) && [...value].every((name) => typeof name === 'string' && HTTP_TOKEN.test(name)),
  );
}

export function checkFetchOptions(options: CollapseFetchOptions): void {
  checkOptions('collapseFetch', options, {
    fetch: accept.function,
    methods: aListOf('method names'),
    shareWhen: accept.function,
    ignoreHeaders: aListOf('header names'),
    ignoreOptions: aListOf('option names'),
    ignoreCookies: aListOf('cookie names'),
    joinWindow: flightRules.joinWindow,
    timeout: flightRules.timeout,
    rescue: flightRules.rescue,
    waitUntil: flightRules.waitUntil,
    storeWhen: accept.function,
    ...bufferRules,
    ...logRules,
  });
  const refuse = (option: string, name: string | undefined): void => {
    if (name === undefined) return;
    throw new TypeError(
      `collapseFetch: option "${option}" cannot have "${name}": one user would get another's response`,
    );
  };
  refuse(
    'ignoreHeaders',
    options.ignoreHeaders?.find((name) => CREDENTIAL_HEADER.test(name)),
  );
  refuse('ignoreOptions', options.ignoreOptions?.find(shapesTheAnswer));
}
