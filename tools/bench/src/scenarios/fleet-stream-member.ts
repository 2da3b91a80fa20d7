// One process that shares streams. Its arguments are the contender's name and the Redis URL.
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { type LibraryName, openLibrary } from '../libraries/index.ts';
import { setupOf } from '../scenario.ts';
import { checkCount } from '../workload.ts';

export type StreamOrder =
  /** Answered once each key has a reader here. `opens`: and an upstream. */
  | { type: 'read'; keys: string[]; opens: boolean }
  /** Each upstream that is open here sends this many chunks, `pause` milliseconds apart. */
  | { type: 'send'; chunks: number; pause: number }
  /** Answered, once every reader here has this many chunks, with the milliseconds that each chunk took. */
  | { type: 'await'; chunks: number }
  | { type: 'weigh' }
  | { type: 'end' };

/** As long as an event of an LLM's answer. */
const CHUNK_LENGTH = 200;

const [name, url] = process.argv.slice(2) as [LibraryName, string];
const share = await setupOf({ name, library: await openLibrary(name) }, 'fleetStream')(url);

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');
/** The monotonic clock, which all processes of a machine share. */
const now = () => Number(process.hrtime.bigint()) / 1e6;

let upstreams: ReadableStreamDefaultController<string>[] = [];
let readers: { count: number; done: Promise<void> }[] = [];
let delays: number[] = [];
let sent = 0;

const open = () => new ReadableStream<string>({ start: (controller) => void upstreams.push(controller) });

async function until(condition: () => boolean): Promise<void> {
  while (!condition()) await sleep(5);
}

function startReading(stream: AsyncIterable<string>): (typeof readers)[0] {
  const reader = { count: 0, done: Promise.resolve() };
  reader.done = (async () => {
    for await (const text of stream) {
      // A contender may join chunks.
      for (let at = 0; at < text.length; at += CHUNK_LENGTH) {
        const [index, sentAt] = text
          .slice(at, at + CHUNK_LENGTH)
          .split(' ', 2)
          .map(Number) as [number, number];
        checkCount('earlier chunks', reader.count++, index);
        if (reader === readers[0]) delays.push(now() - sentAt);
      }
    }
  })();
  return reader;
}

async function obey(order: StreamOrder): Promise<unknown> {
  switch (order.type) {
    case 'read':
      // In groups, as requests arrive.
      for (let at = 0; at < order.keys.length; at += 50) {
        const streams = await Promise.all(order.keys.slice(at, at + 50).map((key) => share(key, open)));
        readers.push(...streams.map(startReading));
        await sleep(20);
      }
      if (order.opens) await until(() => upstreams.length >= order.keys.length);
      return upstreams.length;
    case 'send':
      for (const last = sent + order.chunks; sent < last; sent++) {
        for (const upstream of upstreams)
          upstream.enqueue(Buffer.alloc(CHUNK_LENGTH, `${sent} ${now()} `).toString());
        if (order.pause > 0) await sleep(order.pause);
      }
      return sent;
    case 'await':
      await until(() => readers.every(({ count }) => count >= order.chunks));
      return delays;
    case 'weigh':
      collectGarbage();
      return process.memoryUsage().heapUsed;
    case 'end': {
      const opened = upstreams.length;
      for (const upstream of upstreams) upstream.close();
      await Promise.all(readers.map(({ done }) => done));
      [upstreams, readers, delays, sent] = [[], [], [], 0];
      return opened;
    }
  }
}

process.on('message', async (order: StreamOrder) => process.send?.((await obey(order)) as object));
process.on('disconnect', () => process.exit());
process.send?.('ready');
