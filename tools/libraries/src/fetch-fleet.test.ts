import { type ChildProcess, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { eventually } from '@onefold/test-servers/eventually';
import { startProxy } from '@onefold/test-servers/proxy';
import { type RedisServer, startRedis, startRedisCluster } from '@onefold/test-servers/redis';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import type { Client, Order, Report } from '../test/fetch-member.ts';

const data = (value: object) => `data: ${JSON.stringify(value)}\n\n`;
const event = (type: string, fields: object = {}) => `event: ${type}\n${data({ type, ...fields })}`;
const OPENAI = {
  opening: data({ choices: [{ index: 0, delta: { role: 'assistant' } }] }),
  token: (content: string) => data({ choices: [{ index: 0, delta: { content } }] }),
  closing: `${data({ choices: [{ index: 0, delta: {}, finish_reason: 'stop' }] })}data: [DONE]\n\n`,
};
const ANTHROPIC = {
  opening: event('message_start', {
    message: { type: 'message', role: 'assistant', content: [], usage: {} },
  }),
  token: (text: string) => event('content_block_delta', { index: 0, delta: { type: 'text_delta', text } }),
  closing: event('message_stop'),
};
const SDKS = [
  ['openai', OPENAI],
  ['anthropic', ANTHROPIC],
  ['ai', OPENAI],
] as const;

/** The test writes each answer. Its headers are those of an LLM service behind Cloudflare. */
async function upstream() {
  const responses: ServerResponse[] = [];
  const server = createServer((request, response) => {
    request.resume();
    if (request.method === 'PUT') return void response.end();
    const headers = {
      'content-type': 'text/event-stream',
      'cache-control': 'no-cache',
      'set-cookie': '__cf_bm=SECRET',
    };
    responses.push(response.writeHead(200, headers));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${randomUUID()}`,
    responses,
    async response(index: number) {
      await eventually(() => expect(responses.length).toBeGreaterThan(index));
      return responses[index] as ServerResponse;
    },
  };
}

const readers: Report[] = [];
const children: ChildProcess[] = [];

async function startMember(port: number, topology: string, leaseTtl = 30_000) {
  const child = fork(
    new URL('../test/fetch-member.ts', import.meta.url),
    [`${port}`, topology, `${leaseTtl}`],
    {
      execArgv: [],
    },
  );
  children.push(child);
  await once(child, 'message');
  child.on('message', (report: Report) => Object.assign(readers[report.id] as Report, report));
  return {
    kill: () => child.kill('SIGKILL'),
    read(client: Client, url: string): Report {
      const reader = { id: readers.length, text: '', ending: undefined };
      readers.push(reader);
      child.send({ id: reader.id, client, url } satisfies Order);
      return reader;
    },
  };
}
type Member = Awaited<ReturnType<typeof startMember>>;

const allHave = (group: Report[], text: string, ending?: unknown) =>
  eventually(() => expect(group).toEqual(group.map(({ id }) => ({ id, text, ending }))), 60_000);

afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
});

describe.each(['standalone', 'Cluster'])(
  'collapseFetch in four processes on %s Redis',
  { timeout: 120_000 },
  (topology) => {
    let nodes: readonly RedisServer[];
    let port: number;
    let members: [Member, Member, Member, Member];

    beforeAll(async () => {
      nodes = topology === 'Cluster' ? (await startRedisCluster()).nodes : [await startRedis()];
      port = (nodes[0] as RedisServer).port;
      members = (await Promise.all([1, 2, 3, 4].map(() => startMember(port, topology)))) as typeof members;
      return async () => {
        for (const member of members) member.kill();
        await Promise.all(nodes.map((node) => node.stop()));
      };
    }, 120_000);

    it.each(SDKS)(
      'makes one request for 200 readers through %s, and none for a reader after the end',
      async (client, wire) => {
        const { url, response, responses } = await upstream();
        const wave = () => members.flatMap((member) => [1, 2, 3, 4, 5].map(() => member.read(client, url)));
        const group = wave();
        const answer = await response(0);
        answer.write(wire.opening);
        let text = '';
        for (let word = 0; word < 10; word++) {
          if (word > 0) group.push(...wave());
          answer.write(wire.token(`wörd${word} `));
          text += `wörd${word} `;
          await allHave(group, text);
        }
        answer.end(wire.closing);
        await allHave(group, text, 'end');
        await allHave(
          members.map((member) => member.read(client, url)),
          text,
          'end',
        );
        expect([group.length, responses.length]).toEqual([200, 1]);
      },
    );

    it.each(SDKS)(
      'fails every reader of %s when upstream is cut, and does not replay that',
      async (client, wire) => {
        const { url, response } = await upstream();
        const group = members.map((member) => member.read(client, url));
        (await response(0)).write(wire.opening + wire.token('half'));
        await allHave(group, 'half');
        (await response(0)).destroy();
        await allHave(group, 'half', expect.stringContaining('Error'));
        const next = members[0].read(client, url);
        (await response(1)).end(wire.opening + wire.token('whole') + wire.closing);
        await allHave([next], 'whole', 'end');
      },
    );

    it('fails readers elsewhere when the process that asked is killed', async () => {
      const { url, response } = await upstream();
      const doomed = await startMember(port, topology, 2000);
      doomed.read('openai', url);
      (await response(0)).write(OPENAI.token('half'));
      const group = members.map((member) => member.read('openai', url));
      await allHave(group, 'half');
      doomed.kill();
      await allHave(group, 'half', expect.stringContaining('interrupted'));
    });

    it('lets a write in one process close running and kept reads in the others', async () => {
      const { url, response, responses } = await upstream();
      const [writer, ...others] = members;
      const read = () => others.map((member) => member.read('get', url));
      for (const index of [0, 1, 2]) {
        const group = read();
        (await response(index)).write(`v${index}`);
        await allHave(group, `v${index}`);
        if (index > 0) {
          (await response(index)).end();
          await allHave(group, `v${index}`, 'end');
          await allHave(read(), `v${index}`, 'end');
        }
        await allHave([writer.read('put', url)], '', 'end');
      }
      expect(responses).toHaveLength(3);
    });
  },
);

it('sends Redis no credential, cookie or question', { timeout: 120_000 }, async () => {
  const redis = await startRedis();
  let traffic = '';
  const proxy = await startProxy(redis.port, () => (chunk) => {
    traffic += chunk;
  });
  const member = await startMember(proxy.port, 'standalone');
  onTestFinished(async () => {
    member.kill();
    await Promise.all([proxy.close(), redis.stop()]);
  });
  for (const [client, wire] of SDKS) {
    const { url, response } = await upstream();
    const reader = member.read(client, `${url}/SECRET`);
    (await response(0)).end(wire.opening + wire.token(`from ${client}`) + wire.closing);
    await allHave([reader], `from ${client}`, 'end');
    await eventually(() => expect(traffic).toContain(`from ${client}`));
  }
  expect(traffic).not.toContain('SECRET');
});
