import { collapser, distributedCache, wrap } from '../../../src/index.ts';
import { redisLock, redisStore } from '../src/index.ts';
import { tapCommands, upstashClient } from './upstash.ts';

export default async function build({ port, prefix, leaseTtl }, _observed, tell) {
  const client = await upstashClient({ port });
  tapCommands(client, async ({ args, reply }) => {
    const replies = await reply.catch(() => undefined);
    if (!Array.isArray(replies)) return;
    if (replies.flat().includes('follow')) tell({ type: 'refused' });
    if (args.includes('check') && replies.flat().includes('intact')) tell({ type: 'renewed' });
  });
  const policy = wrap(
    collapser({ lockProvider: redisLock(client, { prefix }), leaseTtl }),
    distributedCache({ store: redisStore(client, { prefix }), ttl: 600_000, storeTimeout: 20_000 }),
  );
  return { policy, close() {} };
}
