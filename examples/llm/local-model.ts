import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const ANSWER =
  'When many people ask the same question at the same time, one request goes to the model, ' +
  'and every token of its answer goes to all of them.';

/**
 * Streams a fixed answer in OpenAI's chat completions protocol. It keeps the last word back until
 * `audience` resolves, so that the example comes out the same on a machine of any speed.
 */
export async function startLocalModel(audience: Promise<unknown>) {
  const server = createServer(async (request, response) => {
    request.resume();
    response.writeHead(200, { 'content-type': 'text/event-stream', 'set-cookie': '__cf_bm=local; Path=/' });
    const send = (delta: object, finish_reason: string | null): void => {
      const chunk = { object: 'chat.completion.chunk', choices: [{ index: 0, delta, finish_reason }] };
      response.write(`data: ${JSON.stringify(chunk)}\n\n`);
    };
    const words = ANSWER.split(/(?= )/);
    for (const [index, content] of words.entries()) {
      await (index < words.length - 1 ? sleep(75) : audience);
      send({ content }, null);
    }
    send({}, 'stop');
    response.end('data: [DONE]\n\n');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    baseURL: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`,
    stop: () => server.close().closeAllConnections(),
  };
}
