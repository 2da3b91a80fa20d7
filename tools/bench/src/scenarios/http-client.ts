// The clients of the `http` scenario, on bare sockets, so that they cost less than the server does.
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { percentile } from '../statistics.ts';
import { LANES, makeKeys } from '../workload.ts';

export interface Traffic {
  readonly perSecond: number;
  readonly p99: number;
  readonly p999: number;
  /** A response that was not the one asked for. */
  readonly wrong: string | undefined;
}

/** So few that a stampede holds up well under 1% of the requests: near that share, the p99 would be a toss-up. */
const keys = makeKeys(2);

async function open(): Promise<Socket> {
  const socket = connect({ host: '127.0.0.1', port: Number(process.argv[2]), noDelay: true });
  await once(socket.setEncoding('latin1'), 'connect');
  return socket;
}

/** Each connection sends its next request when it has a response. A body is one line. */
async function sendFor(sockets: readonly Socket[], duration: number): Promise<Traffic> {
  const times: number[] = [];
  const began = performance.now();
  let wrong: string | undefined;

  const keepAsking = (socket: Socket, lane: number) =>
    new Promise<void>((resolve) => {
      let [turn, sentAt, key, response] = [lane, 0, '', ''];
      function ask(): void {
        [key, response, sentAt] = [keys[turn++ % keys.length] as string, '', performance.now()];
        socket.write(`GET /${key} HTTP/1.1\r\nHost: localhost\r\n\r\n`);
      }
      socket.removeAllListeners('data').on('data', (text: string) => {
        response += text;
        if (!response.endsWith('\n') || response.endsWith('\r\n')) return;
        const now = performance.now();
        times.push(now - sentAt);
        if (!response.includes(`"key":"${key}"`)) wrong ??= `Asked for ${key}, got ${response}`;
        if (now - began < duration) ask();
        else resolve();
      });
      ask();
    });

  await Promise.all(sockets.map(keepAsking));
  const perSecond = (times.length * 1_000) / (performance.now() - began);
  return { perSecond, p99: percentile(times, 0.99), p999: percentile(times, 0.999), wrong };
}

const sockets = Promise.all(Array.from({ length: LANES }, open));
process.on('message', async ({ duration }: { duration: number }) =>
  process.send?.(await sendFor(await sockets, duration)),
);
process.on('disconnect', () => process.exit());
await sockets;
process.send?.('ready');
