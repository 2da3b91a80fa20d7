import ExpiryMap from 'expiry-map';
import pMemoize from 'p-memoize';
import { type Library, TTL } from '../library.ts';

export default {
  collapse: (load) => pMemoize(load, { cache: false }),
  memory: (load) => pMemoize(load, { cache: new ExpiryMap(TTL) }),
} satisfies Library;
