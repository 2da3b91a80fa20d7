import { noop, wrap } from 'cockatiel';
import type { Library } from '../library.ts';

export default {
  passThrough(load) {
    const policy = wrap(noop, noop, noop);
    return (key) => policy.execute(() => load(key));
  },
} satisfies Library;
