// The text of a stored entry. Every release must be able to read it.

import type { Lifetime } from '@onefold/core/internal';
import { isTagVersion, type TagVersion, type TagVersions } from '@onefold/fleet/internal';
import type { Tags } from '@onefold/input/internal';
import { seal, unseal } from '@onefold/values/internal';

export interface StoredEntry extends Lifetime {
  /** The store key that it was written for. The first release did not record it. */
  readonly owner: string | undefined;
  /** What its tags were before its load began. */
  readonly versions: TagVersions;
  readonly tags: Tags;
  readonly payload: string;
  /** A `set` wrote it. */
  readonly given: boolean;
}

/** The owner is written as a version of the empty tag, which nobody can invalidate, so that every release can read it. */
export function encodeEntry(
  { refreshAt, freshUntil, keepUntil }: Lifetime,
  owner: string,
  versions: TagVersions,
  payload: string,
  given: boolean = false,
): string {
  return seal(
    [refreshAt, freshUntil, keepUntil, ...versions, given ? ['', '', owner, 'set'] : ['', '', owner]],
    payload,
  );
}

export function decodeEntry(text: unknown): StoredEntry {
  const { header, payload } = unseal(text);
  if (!Array.isArray(header)) throw new TypeError('it is not a cache entry');
  const [refreshAt, freshUntil, keepUntil, ...versions] = header;
  const timed =
    typeof refreshAt === 'number' && typeof freshUntil === 'number' && typeof keepUntil === 'number';
  if (!timed || !versions.every(isTagVersion)) throw new TypeError('its header is damaged');
  const [, , owner, origin]: readonly (string | undefined)[] =
    versions.at(-1)?.[0] === '' ? (versions.pop() as TagVersion) : [];
  const tags = versions.length === 0 ? undefined : versions.map(([tag]) => tag);
  return { refreshAt, freshUntil, keepUntil, owner, versions, tags, payload, given: origin === 'set' };
}

export function isWrittenBySet(text: string): boolean {
  try {
    return decodeEntry(text).given;
  } catch {
    return false;
  }
}
