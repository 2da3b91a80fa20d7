import type { Library } from '../library.ts';

export type Role = 'subject' | 'peer' | 'baseline';

interface Entry {
  readonly role: Role;
  /** Lazy, so that a trial's process loads no other contender's code. */
  open(): Promise<{ default: Library }>;
}

export const libraries = {
  onefold: { role: 'subject', open: () => import('./onefold.ts') },
  'async-cache-dedupe': { role: 'peer', open: () => import('./async-cache-dedupe.ts') },
  'p-memoize': { role: 'peer', open: () => import('./p-memoize.ts') },
  'promise-coalesce': { role: 'peer', open: () => import('./promise-coalesce.ts') },
  'lru-cache': { role: 'peer', open: () => import('./lru-cache.ts') },
  'cache-manager': { role: 'peer', open: () => import('./cache-manager.ts') },
  bentocache: { role: 'peer', open: () => import('./bentocache.ts') },
  cachified: { role: 'peer', open: () => import('./cachified.ts') },
  dataloader: { role: 'peer', open: () => import('./dataloader.ts') },
  cockatiel: { role: 'peer', open: () => import('./cockatiel.ts') },
  tee: { role: 'peer', open: () => import('./tee.ts') },
  'resumable-stream': { role: 'peer', open: () => import('./resumable-stream.ts') },
  map: { role: 'baseline', open: () => import('./map.ts') },
  bare: { role: 'baseline', open: () => import('./bare.ts') },
} satisfies Record<string, Entry>;

export type LibraryName = keyof typeof libraries;

export async function openLibrary(name: LibraryName): Promise<Library> {
  return (await libraries[name].open()).default;
}
