// `sseResponse`: a shared stream for a browser's `EventSource`.

import { accept, checkOptions, hasMethods } from '@onefold/input/internal';
import { describe } from '@onefold/support/internal';
import { StreamError } from './errors.ts';
import { AT_THE_START } from './position.ts';
import type { Reader, SharedStream } from './reader.ts';
import { dataField, EventText } from './sse-text.ts';

export interface SseOptions<Chunk = unknown> {
  /** A chunk's data. Default: a string as it is, bytes as UTF-8, and anything else as JSON. */
  format?: ((chunk: Chunk) => string) | undefined;
  /** Hears why the stream failed. What it returns is the data of the `failed` event. */
  onError?: ((error: unknown) => unknown) | undefined;
  /** A comment is sent after this much silence, so that proxies keep the connection. Default: 15 s. */
  heartbeat?: number | undefined;
  /** How long a browser waits before it reconnects. Default: the browser's choice. */
  retry?: number | undefined;
  /** Added to the response's own, or put in their place. */
  headers?: RequestInit['headers'] | undefined;
}

/** The id of the last event. It is no position, so `resume` hands it back as it is. */
const PAST_THE_END = 'end';
/** The longest wait that every browser's timers can hold: 24 days. */
const NEVER = 2 ** 31 - 1;
const COMMENT = ':\n\n';

const DEFAULT_HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  'cache-control': 'no-store, no-transform',
  // Or nginx holds events back.
  'x-accel-buffering': 'no',
};

/** A message may hold a secret, so only `onError` can send one. */
function explain(error: unknown, onError: SseOptions['onError']): string {
  try {
    const text = onError?.(error);
    if (typeof text === 'string') return text;
    Promise.resolve(text).catch(() => {});
  } catch {
    // The reader must still be told that the stream is over.
  }
  return error instanceof StreamError ? error.reason : 'error';
}

/** Each string ends with a whole event. Its id comes last, for parsers that note an id as soon as they read it. */
async function* eventsOf<Chunk>(
  stream: SharedStream<Chunk>,
  { format, onError, retry }: SseOptions<Chunk>,
): AsyncGenerator<string, undefined> {
  // Without a log, a browser that came back could only be sent the same text again.
  const { resumable } = stream as Partial<Reader>;
  const wait = resumable === false ? NEVER : retry;
  // Some servers hold the headers back until there is a body.
  const opening = wait === undefined ? COMMENT : `retry: ${wait}\n\n`;
  // A browser that came back with no id would start the stream again, even one that has been stopped. This is a
  // whole event, because some clients take no note of an id that comes alone.
  const start = resumable && stream.position === AT_THE_START;
  yield start ? `${opening}event: start\n${dataField('')}id: ${AT_THE_START}\n\n` : opening;
  const text = new EventText();
  try {
    for await (const chunk of stream) {
      const data = text.add(format === undefined ? chunk : format(chunk));
      if (data !== undefined) yield `${dataField(data)}id: ${stream.position}\n\n`;
    }
    const rest = text.flush();
    if (rest !== '') yield `${dataField(rest)}id: ${stream.position}\n\n`;
    yield `event: end\n${dataField('')}id: ${PAST_THE_END}\n\n`;
  } catch (error) {
    yield `event: failed\n${dataField(explain(error, onError))}id: ${PAST_THE_END}\n\n`;
  }
}

function bodyOf<Chunk>(stream: SharedStream<Chunk>, options: SseOptions<Chunk>): ReadableStream<Uint8Array> {
  const events = eventsOf(stream, options);
  const encoder = new TextEncoder();
  let heartbeat: ReturnType<typeof setInterval> | undefined;
  let cancelled = false;
  return new ReadableStream(
    {
      async pull(controller) {
        heartbeat = setInterval(() => {
          // One is enough for a client that is not reading.
          if ((controller.desiredSize ?? -1) >= 0) controller.enqueue(encoder.encode(COMMENT));
        }, options.heartbeat ?? 15_000);
        heartbeat.unref?.();
        const { value } = await events.next();
        clearInterval(heartbeat);
        if (cancelled) return;
        if (value === undefined) controller.close();
        else controller.enqueue(encoder.encode(value));
      },
      async cancel() {
        cancelled = true;
        clearInterval(heartbeat);
        // Not through the generator, which would wait for the next chunk.
        await stream.return();
      },
    },
    { highWaterMark: 0 },
  );
}

/**
 * Serves a stream as server-sent events whose ids are positions: `start` if a browser needs an id, its chunks, and then
 * `end` or `failed`. A stream that was resumed from the id of either of those gets 204, which closes an EventSource.
 */
export function sseResponse<Chunk>(stream: SharedStream<Chunk>, options: SseOptions<Chunk> = {}): Response {
  if (!hasMethods(stream, 'next', 'return') || typeof stream.position !== 'string') {
    throw new TypeError(`sseResponse() needs a stream from execute() or resume(), got ${describe(stream)}`);
  }
  try {
    checkOptions('sseResponse', options, {
      format: accept.function,
      onError: accept.function,
      heartbeat: accept.delay,
      retry: accept.count,
      headers: accept.where(
        'an object, an array or a Headers',
        (value) => typeof value === 'object' && value !== null,
      ),
    });
    const headers = new Headers(options.headers);
    for (const [name, value] of Object.entries(DEFAULT_HEADERS))
      if (!headers.has(name)) headers.set(name, value);
    if (stream.position !== PAST_THE_END) return new Response(bodyOf(stream, options), { headers });
    stream.return();
    return new Response(null, { status: 204, headers });
  } catch (error) {
    stream.return();
    throw error;
  }
}
