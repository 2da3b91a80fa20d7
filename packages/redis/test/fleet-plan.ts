import { randomUUID } from 'node:crypto';
import { LONG_LEASE } from '@onefold/test-servers/fleet-scenarios';
import { assertNothingLeft } from './servers.ts';

/** A fleet under a prefix of its own. `config` is read by member.ts. */
export function planFor(nodes, { size = 0, orphans = false, ...config }) {
  const prefix = `${randomUUID()}:`;
  return {
    module: new URL('./member.ts', import.meta.url),
    size,
    cached: config.store !== undefined,
    config: { library: 'ioredis', port: nodes[0].port, prefix, leaseTtl: LONG_LEASE, ...config },
    assertNothingLeft: () => assertNothingLeft(nodes, { prefix, orphans }),
  };
}
