import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export interface Entry {
  /** What a user imports: `onefold/redis`. */
  readonly specifier: string;
  readonly code: string;
  readonly types: string;
}

/** The built entry points that package.json exports. */
export function entries(): Entry[] {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.entries<{ types: string; default: string }>(exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, files]) => ({
      specifier: name + subpath.slice(1),
      code: resolve(files.default),
      types: resolve(files.types),
    }));
}
