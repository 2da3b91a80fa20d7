import { bytesOf } from '@onefold/core/internal';

/** A request body that can be compared, and sent more than once. */
export interface FixedBody {
  readonly body: RequestInit['body'];
  /** Plain data that is equal for equal bodies. */
  readonly identity: unknown;
}

/** Undefined for a body that is streamed, of an unknown kind, or too large to read for a key. */
export function fixBody(body: unknown, maxSize: number): FixedBody | Promise<FixedBody> | undefined {
  if (typeof body === 'string') return { body, identity: body };
  if (body instanceof URLSearchParams) {
    const copy = new URLSearchParams(body);
    return { body: copy, identity: copy };
  }
  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) {
    return body.byteLength > maxSize ? undefined : fixBytes(bytesOf(body).slice());
  }
  if (body instanceof Blob) {
    return body.size > maxSize ? undefined : identify(body).then((identity) => ({ body, identity }));
  }
  return body instanceof FormData ? fixForm(body, maxSize) : undefined;
}

function fixBytes(bytes: Uint8Array<ArrayBuffer>): FixedBody {
  return { body: bytes, identity: bytes };
}

async function identify(part: string | Blob): Promise<unknown> {
  if (typeof part === 'string') return part;
  return { type: part.type, name: (part as File).name, bytes: new Uint8Array(await part.arrayBuffer()) };
}

// By its fields: its bytes have a random boundary in them.
function fixForm(form: FormData, maxSize: number): Promise<FixedBody> | undefined {
  const body = new FormData();
  let size = 0;
  for (const [name, value] of form) {
    body.append(name, value);
    size += typeof value === 'string' ? value.length : value.size;
  }
  if (size > maxSize) return undefined;
  const fields = Array.from(body, async ([name, value]) => [name, await identify(value)]);
  return Promise.all(fields).then((identity) => ({ body, identity }));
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

/** `fixBody` for the body inside a Request, which it uses up unless it returns undefined. */
export function fixBodyOf(request: Request): Promise<FixedBody> | undefined {
  runtimeRefusesStreams ??=
    takeUnlessStreamed(
      new Request(request.url, { method: 'POST', body: new ReadableStream(), duplex: 'half' }),
    ) === undefined;
  const taken = runtimeRefusesStreams ? takeUnlessStreamed(request) : undefined;
  return taken?.arrayBuffer().then((buffer) => fixBytes(new Uint8Array(buffer)));
}
