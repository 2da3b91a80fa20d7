import { collapser, distributedCache, wrap } from '../../../src/index.ts';
import { troublesOf } from '../../core/test/gates.ts';
import { redisLock, redisStore } from '../src/index.ts';
import { MINUTE } from './in-process.ts';

/** A lock and a store on one client. */
export function pipelineOn({ onTestFinished }, client, prefix = 'onefold:') {
  const lockProvider = redisLock(client, { prefix });
  onTestFinished(() => lockProvider.close());
  const store = redisStore(client, { prefix });
  const policy = wrap(
    collapser({ lockProvider }),
    distributedCache({ store, ttl: MINUTE, storeTimeout: MINUTE }),
  );
  return { policy, lockProvider, store, troubles: troublesOf(policy) };
}
