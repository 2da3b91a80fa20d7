import { coalesceAsync } from 'promise-coalesce';
import type { Library } from '../library.ts';

export default {
  collapse: (load) => (key) => coalesceAsync(key, () => load(key)),
} satisfies Library;
