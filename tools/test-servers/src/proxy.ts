import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** A loopback TCP proxy that plays a bad network. */
export interface Proxy {
  readonly port: number;
  /** How many client connections are open. */
  connections(): number;
  /** Still accepts connections, but holds back every byte in both directions until `restore`. */
  silence(): void;
  /** Passes requests on, but holds back every reply until `restore`. */
  holdReplies(): void;
  /** The connections that are open now never pass another byte, and are not closed. New ones work. */
  blackhole(): void;
  /** Closes every connection, and each new one, until `restore`. */
  cut(): void;
  /** Works again, and delivers what was held back. */
  restore(): void;
  close(): Promise<void>;
}

interface Link {
  readonly sockets: readonly Socket[];
  readonly held: (() => void)[];
  dead: boolean;
}

/** Sees one connection's bytes as they reach the proxy. */
type Tap = (chunk: Buffer, isReply: boolean) => void;

export async function startProxy(targetPort: number, newTap?: () => Tap): Promise<Proxy> {
  const links = new Set<Link>();
  let mode: 'open' | 'silent' | 'holding replies' | 'cut' = 'open';

  const destroy = (link: Link): void => {
    links.delete(link);
    for (const socket of link.sockets) socket.destroy();
  };

  const server = createServer({ noDelay: true }, (client) => {
    if (mode === 'cut') return void client.destroy();
    const target = connect({ host: '127.0.0.1', port: targetPort, noDelay: true });
    const link: Link = { sockets: [client, target], held: [], dead: false };
    links.add(link);
    const tap = newTap?.();
    const forward = (from: Socket, to: Socket): void => {
      from.on('data', (chunk: Buffer) => {
        if (link.dead) return;
        const isReply = from === target;
        tap?.(chunk, isReply);
        if (mode === 'silent' || (mode === 'holding replies' && isReply))
          link.held.push(() => to.write(chunk));
        else to.write(chunk);
      });
      from.on('error', () => destroy(link));
      from.on('close', () => {
        links.delete(link);
        to.destroySoon();
      });
    };
    forward(client, target);
    forward(target, client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const cut = (): void => {
    mode = 'cut';
    for (const link of links) destroy(link);
  };

  return {
    port: (server.address() as AddressInfo).port,
    connections: () => links.size,
    silence() {
      mode = 'silent';
    },
    holdReplies() {
      mode = 'holding replies';
    },
    blackhole() {
      for (const link of links) link.dead = true;
    },
    cut,
    restore() {
      mode = 'open';
      for (const link of links) for (const deliver of link.held.splice(0)) deliver();
    },
    async close() {
      cut();
      await once(server.close(), 'close');
    },
  };
}
