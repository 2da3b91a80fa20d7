// The driver for Upstash's REST client.

import { host } from '@onefold/hosts/internal';
import { hasMethods } from '@onefold/input/internal';
import { messageOf } from '@onefold/support/internal';
import type { Driver } from './driver.ts';

const LARGEST_PIPELINE = 1000;
/** In characters. The service refuses a request as a whole for its size. */
const HEAVIEST_PIPELINE = 1_000_000;
/** The client quotes the whole request, cached values included, after this. */
const QUOTED_REQUEST = ', command was: ';

/**
 * The client's transport, with its URL, token and retries. The client's own methods will not do:
 * they parse every reply that looks like JSON, and put reads and writes in separate requests.
 */
interface Requester {
  readonly options?: { readonly responseEncoding?: unknown };
  readonly headers?: Record<string, string>;
  request(request: { path: string[]; body: unknown }): Promise<unknown>;
}

interface Queued {
  readonly command: readonly string[];
  resolve(reply: unknown): void;
  reject(error: unknown): void;
}

interface Pipeline {
  readonly queue: Queued[];
  weight: number;
}

/** Undefined for anything but a client of @upstash/redis. */
export function requesterOf(client: unknown): Requester | undefined {
  if (!hasMethods(client, 'createScript', 'pipeline')) return undefined;
  const requester = (client as { client?: unknown }).client;
  return hasMethods(requester, 'request') ? (requester as Requester) : undefined;
}

/** A view that asks for no base64. All that we store is UTF-8, and the client's decoding drops a leading U+FEFF. */
function inPlainText(requester: Requester): Requester {
  if (requester.options?.responseEncoding !== 'base64') return requester;
  const { 'Upstash-Encoding': _, ...headers } = requester.headers ?? {};
  const own = { headers, options: { ...requester.options, responseEncoding: false } };
  return new Proxy(requester, {
    get: (target, field) => Reflect.get(Object.hasOwn(own, field) ? own : target, field),
  });
}

function withoutRequest(error: unknown): unknown {
  const message = messageOf(error);
  const end = message.indexOf(QUOTED_REQUEST);
  return end === -1 ? error : Object.assign(new Error(message.slice(0, end)), { name: 'UpstashError' });
}

async function post(requester: Requester, queue: readonly Queued[]): Promise<void> {
  try {
    const replies = await inPlainText(requester).request({
      path: ['pipeline'],
      body: queue.map(({ command }) => command),
    });
    // The client makes up a success when its own signal has aborted.
    if (!Array.isArray(replies) || replies.length !== queue.length)
      throw new Error('Upstash did not answer each command; the request may have been aborted');
    for (const [index, { resolve, reject }] of queue.entries()) {
      const { result, error } = replies[index] as { result?: unknown; error?: string };
      if (error) reject(new Error(error));
      else resolve(result ?? null);
    }
  } catch (error) {
    const failure = withoutRequest(error);
    for (const { reject } of queue) reject(failure);
  }
}

/** The commands of one tick are one request, and run in order. Requests may overtake each other, as the script allows. */
export function upstashDriver(requester: Requester): Driver {
  let open: Pipeline | undefined;

  const openPipeline = (): Pipeline => {
    const pipeline: Pipeline = { queue: [], weight: 0 };
    const close = (): void => {
      if (open === pipeline) open = undefined;
      post(requester, pipeline.queue);
    };
    // Twice, so that the script, which waits once, travels with the values that were staged for it.
    host.atEndOfTick(() => host.atEndOfTick(close));
    return pipeline;
  };

  const send = (command: readonly string[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const weight = command.reduce((sum, word) => sum + word.length, 0);
      if (
        open === undefined ||
        open.queue.length === LARGEST_PIPELINE ||
        open.weight + weight > HEAVIEST_PIPELINE
      )
        open = openPipeline();
      open.weight += weight;
      open.queue.push({ command, resolve, reject });
    });

  return {
    keyPrefix: '',
    isCluster: false,
    get: (key) => send(['get', key]) as Promise<string | null>,
    send: (command, keys, values) => send([...command, ...keys, ...values]),
    sendToPrimaries: send,
  };
}
