// Carries a leader's error to its followers in other processes.

import { RemoteError } from '@onefold/support';
import { messageOf, quote } from '@onefold/support/internal';
import { defaultSerializer, serializeChecked } from '@onefold/values/internal';
import { type PublishedError, type PublishedResult, UNSHARED } from '../protocol/published-result.ts';

function scalar(value: unknown): string | number | undefined {
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}

/** Errors hold requests, headers and queries, so only these fields and the `chosen` ones leave the process. */
export function publishedError(
  error: unknown,
  chosen: readonly string[],
  report: (error: Error) => void,
): PublishedResult {
  const source = Object(error) as Record<string, unknown>;
  const fields: [string, string][] = [];
  for (const name of chosen) {
    try {
      if (source[name] !== undefined) fields.push([name, serializeChecked(defaultSerializer, source[name])]);
    } catch (cause) {
      const problem = `The error's ${quote(name)} is not plain data, so other processes do not get it`;
      report(new TypeError(`${problem}; copy what they need into a plain field`, { cause }));
    }
  }
  try {
    return {
      type: 'error',
      name: typeof source.name === 'string' ? source.name : 'Error',
      message: messageOf(error),
      code: scalar(source.code),
      status: scalar(source.status),
      statusCode: scalar(source.statusCode),
      fields: fields.length === 0 ? undefined : fields,
    };
  } catch {
    // A getter threw. The lease must be released all the same.
    return UNSHARED;
  }
}

/** Throws if a field cannot be read. */
export function remoteError(result: PublishedError): RemoteError {
  const error = new RemoteError(result);
  for (const [name, text] of result.fields ?? []) {
    const value = defaultSerializer.deserialize(text);
    Object.defineProperty(error, name, { value, enumerable: true, writable: true, configurable: true });
  }
  return error;
}
