import ExpiryMap from 'expiry-map';
import pMemoize from 'p-memoize';
import { type Library, TTL } from '../library.ts';

export default {
  collapse: (load) => pMemoize(load, { cache: false }),
  memory: (load) => pMemoize(load, { cache: new ExpiryMap(TTL) }),
  // As its readme shows. Unlike the others' keys, this one depends on the order of properties.
  memoize: (search) => pMemoize(search, { cache: new ExpiryMap(TTL), cacheKey: JSON.stringify }),
} satisfies Library;
