import DataLoader from 'dataloader';
import type { Library, Value } from '../library.ts';

export default {
  // A new loader for each batch, as for each request. That is several times faster than emptying one with `clearAll`.
  batch(loadMany) {
    let loader: DataLoader<string, Value> | undefined;
    const loadAndForget = (keys: readonly string[]): ReturnType<typeof loadMany> => {
      loader = undefined;
      return loadMany(keys);
    };
    return (key) => {
      loader ??= new DataLoader(loadAndForget);
      return loader.load(key);
    };
  },
} satisfies Library;
