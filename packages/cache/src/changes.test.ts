import Keyv5 from 'keyv5';
import { memoryLock } from '../../../src/index.ts';
import { changeScenarios } from '../../../tools/test-servers/scenarios/changes.ts';
import { keyvNamespaces } from '../../../tools/test-servers/scenarios/stores.ts';

const STORES = {
  'Keyv 5':
    (rows = new Map()) =>
    (namespace) =>
      new Keyv5({ store: rows, namespace }),
  'Keyv 6': keyvNamespaces,
  none: () => undefined,
};

for (const lock of ['relay', 'none']) {
  for (const [name, makeStores] of Object.entries(STORES)) {
    changeScenarios({
      name: `lock: ${lock}, store: ${name}`,
      lock,
      cache: name === 'none' ? 'none' : 'no tickets',
      open() {
        const { relay, ...provider } = memoryLock();
        const storeNamed = makeStores();
        return () => ({
          lockProvider: lock === 'none' ? undefined : { ...provider, relay: { ...relay } },
          storeNamed,
        });
      },
    });
  }
}
