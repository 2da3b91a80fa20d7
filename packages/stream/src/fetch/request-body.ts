// Reads a request's body once, so that it can be part of the key and still be sent.

import { bytesOf } from '@onefold/values/internal';

/** A request body that can be compared, and sent more than once. */
export interface FixedBody {
  readonly body: RequestInit['body'];
  /** Plain data that is equal for equal bodies. */
  readonly identity: unknown;
  /** What to compare in place of the Content-Type. */
  readonly type?: string;
  text(): string;
}

/** Why a body cannot be compared. */
export type BodyObstacle = 'streamed' | 'too large' | 'hidden';

const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

export function fixBody(body: unknown, maxSize: number): FixedBody | Promise<FixedBody> | BodyObstacle {
  if (typeof body === 'string') return { body, identity: body, text: () => body };
  if (body instanceof URLSearchParams) {
    const copy = new URLSearchParams(body);
    return { body: copy, identity: copy, text: () => String(copy) };
  }
  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) {
    return body.byteLength > maxSize ? 'too large' : fixBytes(bytesOf(body).slice());
  }
  if (body instanceof Blob) {
    if (body.size > maxSize) return 'too large';
    return readBlob(body).then((identity) => ({ body, identity, text: () => decode(identity.bytes) }));
  }
  return body instanceof FormData ? fixForm(body, maxSize) : 'streamed';
}

function fixBytes(bytes: Uint8Array<ArrayBuffer>): FixedBody {
  return { body: bytes, identity: bytes, text: () => decode(bytes) };
}

async function readBlob(blob: Blob): Promise<{ type: string; name: string | undefined; bytes: Uint8Array }> {
  return { type: blob.type, name: (blob as File).name, bytes: new Uint8Array(await blob.arrayBuffer()) };
}

// By its fields: its bytes have a random boundary in them.
function fixForm(form: FormData, maxSize: number): Promise<FixedBody> | BodyObstacle {
  const body = new FormData();
  let size = 0;
  for (const [name, value] of form) {
    body.append(name, value);
    size += typeof value === 'string' ? value.length : value.size;
  }
  if (size > maxSize) return 'too large';
  const fields = Array.from(body, async ([name, value]) => [
    name,
    typeof value === 'string' ? value : await readBlob(value),
  ]);
  return Promise.all(fields).then((identity) => ({ body, identity, text: () => '' }));
}

/**
 * A Request shows every body as a stream. The one sign of a body that really is streamed is that the
 * Fetch standard refuses it in `no-cors` mode, and does so before it takes the body from `request`.
 */
function takeUnlessStreamed(request: Request): Request | undefined {
  try {
    return new Request(request, { method: 'POST', mode: 'no-cors' });
  } catch {
    return undefined;
  }
}

let runtimeRefusesStreams: boolean | undefined;

/** `fixBody` for the body inside a Request, which it uses up unless it meets an obstacle. */
export function fixBodyOf(request: Request, headers: Headers): Promise<FixedBody> | BodyObstacle {
  runtimeRefusesStreams ??=
    takeUnlessStreamed(
      new Request(request.url, { method: 'POST', body: new ReadableStream(), duplex: 'half' }),
    ) === undefined;
  if (!runtimeRefusesStreams) return 'hidden';
  const taken = takeUnlessStreamed(request);
  if (taken === undefined) return 'streamed';
  const [, type, boundary] =
    /^(multipart\/form-data); ?boundary=([\w-]+)$/.exec(headers.get('content-type') ?? '') ?? [];
  return taken.arrayBuffer().then((buffer) => {
    // As a Blob: Node 20 and 22 use bytes up in sending them, and then have none to send after a 307 or 308.
    const body = new Blob([buffer]);
    if (type === undefined) return { ...fixBytes(new Uint8Array(buffer)), body };
    // Without the random boundary. This decoding gives each byte a character of its own.
    const identity = new TextDecoder('latin1').decode(buffer).split(`--${boundary}`);
    return { body, identity, type, text: () => '' };
  });
}
