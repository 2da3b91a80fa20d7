import { memoryLock } from '../../../src/index.ts';
import { fenceScenarios } from '../../../tools/test-servers/scenarios/fence.ts';
import { mapStores } from '../../../tools/test-servers/scenarios/stores.ts';

for (const lock of ['relay', 'no relay', 'none']) {
  for (const cache of lock === 'none' ? ['tickets'] : ['tickets', 'no tickets', 'none']) {
    fenceScenarios({
      name: `lock: ${lock}, store: ${cache}`,
      lock,
      cache,
      open() {
        const { relay, ...provider } = memoryLock();
        const storeNamed = cache === 'none' ? undefined : mapStores(cache === 'tickets');
        return () => ({
          lockProvider:
            lock === 'none' ? undefined : { ...provider, relay: lock === 'relay' ? { ...relay } : undefined },
          storeNamed,
        });
      },
    });
  }
}
