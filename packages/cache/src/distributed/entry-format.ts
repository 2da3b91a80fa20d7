import type { Lifetime } from '@onefold/core/internal';
import { isMark, type Mark, type Marks } from '@onefold/fleet/internal';
import type { Tags } from '@onefold/input/internal';
import { seal, unseal } from '@onefold/values/internal';

export interface StoredEntry extends Lifetime {
  /** The store key that it was written for. The first release did not record it. */
  readonly owner: string | undefined;
  /** What its tags were before its load began. */
  readonly marks: Marks;
  readonly tags: Tags;
  readonly payload: string;
  /** A `set` wrote it. */
  readonly given: boolean;
}

/** The owner is written as a mark of the empty tag, which nobody can invalidate, so that every release can read it. */
export function encodeEntry(
  { refreshAt, freshUntil, keepUntil }: Lifetime,
  owner: string,
  marks: Marks,
  payload: string,
  given: boolean = false,
): string {
  return seal(
    [refreshAt, freshUntil, keepUntil, ...marks, given ? ['', '', owner, 'set'] : ['', '', owner]],
    payload,
  );
}

export function decodeEntry(text: unknown): StoredEntry {
  const { header, payload } = unseal(text);
  if (!Array.isArray(header)) throw new TypeError('it is not a cache entry');
  const [refreshAt, freshUntil, keepUntil, ...marks] = header;
  const timed =
    typeof refreshAt === 'number' && typeof freshUntil === 'number' && typeof keepUntil === 'number';
  if (!timed || !marks.every(isMark)) throw new TypeError('its header is damaged');
  const [, , owner, origin]: readonly (string | undefined)[] =
    marks.at(-1)?.[0] === '' ? (marks.pop() as Mark) : [];
  const tags = marks.length === 0 ? undefined : marks.map(([tag]) => tag);
  return { refreshAt, freshUntil, keepUntil, owner, marks, tags, payload, given: origin === 'set' };
}

export function isGiven(text: string): boolean {
  try {
    return decodeEntry(text).given;
  } catch {
    return false;
  }
}
