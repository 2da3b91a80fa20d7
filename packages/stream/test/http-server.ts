import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { gate } from './feed.ts';

export interface Exchange {
  request: IncomingMessage;
  body: string;
  response: ServerResponse;
  closed: Promise<unknown>;
}

/** A server on loopback for one test. Without `answer`, the test writes each response itself. */
export async function serve(answer?: (exchange: Exchange) => unknown) {
  const exchanges: Exchange[] = [];
  let arrival = gate();
  const server = createServer(async (request, response) => {
    const closed = once(response, 'close');
    const exchange = { request, response, closed, body: await text(request) };
    exchanges.push(exchange);
    arrival.open();
    arrival = gate();
    answer?.(exchange);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    exchanges,
    /** Waits for the request with this index. */
    async exchange(index = 0) {
      while (exchanges.length <= index) await arrival.opened;
      return exchanges[index] as Exchange;
    },
  };
}
