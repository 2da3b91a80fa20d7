// Builds each caller's own `Response` from a shared head and body.

import type { Reader, SharedStream } from '../reader.ts';

const BODILESS_STATUSES = new Set([101, 103, 204, 205, 304]);

/** A response without its body and its cookies. It is plain data: on some hosts a Response serves one request only. */
export interface Head {
  readonly status: number;
  readonly statusText: string;
  readonly url: string;
  readonly redirected: boolean;
  readonly type: Response['type'];
  readonly headers: [string, string][];
  readonly hasBody: boolean;
  /** When the request was sent, by `Date.now()`. */
  readonly sentAt: number;
}

export function headOf(response: Response, sentAt: number): Head {
  const { status, statusText, url, redirected, type } = response;
  const headers = [...new Headers(response.headers)].filter(([name]) => name !== 'set-cookie');
  const hasBody = response.body != null && !BODILESS_STATUSES.has(status);
  return { status, statusText, url, redirected, type, headers, hasBody, sentAt };
}

export function cookiesOf({ headers }: Response): string[] {
  return [...headers].flatMap(([name, value]) => (name === 'set-cookie' ? [value] : []));
}

type BodyController = ReadableByteStreamController | ReadableStreamDefaultController<Uint8Array>;

function bodyFrom(reader: Reader): ReadableStream<Uint8Array> {
  const chunks = reader as SharedStream<Uint8Array>;
  let cancelled = false;
  const source = {
    start(controller: BodyController) {
      // As with plain fetch, an abort also ends a pipe whose destination has stalled.
      reader.whenCutOff((error) => controller.error(error));
    },
    async pull(controller: BodyController) {
      let result = await chunks.next();
      // A byte stream refuses an empty chunk.
      while (result.value?.byteLength === 0) result = await chunks.next();
      if (cancelled) return;
      // Copied only as it is read, so that callers share one log and none can alter it.
      if (!result.done) return controller.enqueue(new Uint8Array(result.value));
      controller.close();
      (controller as ReadableByteStreamController).byobRequest?.respond(0);
    },
    async cancel() {
      cancelled = true;
      await chunks.return();
    },
  };
  try {
    return new ReadableStream({ ...source, type: 'bytes' }, { highWaterMark: 0 });
  } catch {
    // Not every browser has byte streams.
    return new ReadableStream<Uint8Array>(source, { highWaterMark: 0 });
  }
}

/** Adds what the Response constructor cannot be given, or refuses, and keeps it through `clone`. */
function likeOriginal(copy: Response, head: Head): Response {
  const { clone } = copy;
  const original = { ...head, ok: head.status >= 200 && head.status <= 299 };
  for (const name of ['url', 'redirected', 'type', 'status', 'statusText', 'ok'] as const) {
    const value = original[name];
    if (copy[name] !== value) Object.defineProperty(copy, name, { value, configurable: true });
  }
  const value = (): Response => likeOriginal(clone.call(copy), head);
  return Object.defineProperty(copy, 'clone', { value, configurable: true, writable: true });
}

/** One caller's own Response. */
export function toResponse(head: Head, cookies: readonly string[], reader: Reader): Response {
  const headers = new Headers(head.headers);
  for (const cookie of cookies) headers.append('set-cookie', cookie);
  const status = head.status >= 200 && head.status <= 599 ? head.status : 500;
  const statusText = /^[ -~]*$/.test(head.statusText) ? head.statusText : '';
  const body = head.hasBody ? bodyFrom(reader) : null;
  return likeOriginal(new Response(body, { status, statusText, headers }), head);
}
