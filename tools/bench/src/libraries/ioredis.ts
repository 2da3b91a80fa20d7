import type { Redis } from 'ioredis';

/** The client of every contender that takes one. ioredis recommends auto-pipelining for throughput. */
export async function connectRedis(url: string): Promise<Redis> {
  const { Redis } = await import('ioredis');
  const client = new Redis(url, { enableAutoPipelining: true, lazyConnect: true });
  await client.connect();
  return client;
}
