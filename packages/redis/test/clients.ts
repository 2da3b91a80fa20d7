import { once } from 'node:events';

export const LIBRARIES = ['ioredis', 'ioredis-5', 'redis', 'redis-5'];
export const CLIENT_KINDS = LIBRARIES.flatMap((library) => [
  { name: library, library, cluster: false },
  { name: `${library} cluster`, library, cluster: true },
]);

/** A client with its library's defaults, which has not been waited for. */
export async function createClient({ library, cluster = false }, port, options = {}) {
  const module = await import(library);
  const host = '127.0.0.1';
  // Tests stop servers on purpose, and what matters is what the adapters report.
  const ignore = () => {};
  if (library.startsWith('ioredis')) {
    const client = cluster
      ? new module.Cluster([{ host, port }], options)
      : new module.Redis({ host, port, ...options });
    client.on('error', ignore);
    return { client, ready: () => once(client, 'ready'), close: () => client.disconnect() };
  }
  const url = `redis://${host}:${port}`;
  const client = cluster
    ? module.createCluster({ rootNodes: [{ url }], ...options })
    : module.createClient({ url, ...options });
  client.on('error', ignore);
  return { client, ready: () => client.connect(), close: () => client.isOpen && client.destroy() };
}

export async function connect(kind, port, options = {}) {
  const connection = await createClient(kind, port, options);
  await connection.ready();
  return connection;
}
