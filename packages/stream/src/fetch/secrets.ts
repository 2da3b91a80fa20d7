// Finds credentials in headers, to keep them out of a stream log.

import { CREDENTIAL_HEADER } from './options.ts';
import type { FixedRequest } from './request.ts';
import type { Head } from './response.ts';

const SECRET_NAME = /(key|token|secret|password|signature|sig|credential|session-?id)$/i;
/** Anything shorter turns up by chance. */
const SHORTEST_SECRET = 8;

function secretsOf({ url, init }: FixedRequest): string[] {
  const headers = [...(init.headers as Headers)].filter(([name]) => CREDENTIAL_HEADER.test(name));
  const fields = [...url.searchParams].filter(([name]) => SECRET_NAME.test(name));
  return [
    // Without the scheme of an Authorization, or the names of cookies.
    ...headers.flatMap(([, value]) =>
      value.split(';').map((part) => part.trim().replace(/^[\w.-]+[ =](?=[^=])/, '')),
    ),
    ...fields.flatMap(([, value]) => [value, encodeURIComponent(value)]),
  ].filter((secret) => secret.length >= SHORTEST_SECRET);
}

export function hasCredential({ url, init }: FixedRequest): boolean {
  return (
    [...(init.headers as Headers).keys()].some((name) => CREDENTIAL_HEADER.test(name)) ||
    [...url.searchParams.keys()].some((name) => SECRET_NAME.test(name))
  );
}

/** The name of a response header that hands out a credential, or repeats one of the request's. */
export function headerWithSecret(request: FixedRequest, { headers }: Head): string | undefined {
  const secrets = secretsOf(request);
  return headers.find(
    ([name, value]) =>
      CREDENTIAL_HEADER.test(name) ||
      /(^|-)((refresh|csrf|xsrf|session|id)-token|session-id|authentication-info)$/.test(name) ||
      // A signed URL, or a code to log in with.
      (name === 'location' && /[?#@]/.test(value)) ||
      secrets.some((secret) => value.includes(secret)),
  )?.[0];
}

/** An error's message goes in the log, and some runtimes and libraries quote the URL in it. */
export function withoutSecrets(request: FixedRequest, error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const { pathname, search } = request.url;
  const quoted = [pathname, search, ...secretsOf(request)].some(
    (text) => text.length > 1 && error.message.includes(text),
  );
  if (!quoted) return error;
  const { name, code } = error as Error & { code?: unknown };
  return Object.assign(new TypeError('fetch failed', { cause: error }), { name, code });
}
