import { type Lifetime, seal, type Tags, unseal } from '@onefold/core/internal';

/** Each tag of an entry, with the marker it had before the load began ('' for none). */
export type TagMarks = readonly (readonly [tag: string, marker: string])[];

export interface StoredEntry extends Lifetime {
  readonly marks: TagMarks;
  readonly tags: Tags;
  readonly payload: string;
}

export function encodeEntry(
  { refreshAt, freshUntil, keepUntil }: Lifetime,
  marks: TagMarks,
  payload: string,
): string {
  return seal([refreshAt, freshUntil, keepUntil, ...marks], payload);
}

function isMark(mark: unknown): boolean {
  return Array.isArray(mark) && typeof mark[0] === 'string' && typeof mark[1] === 'string';
}

export function decodeEntry(text: unknown): StoredEntry {
  const { header, payload } = unseal(text);
  if (!Array.isArray(header)) throw new TypeError('it is not a cache entry');
  const [refreshAt, freshUntil, keepUntil, ...marks] = header;
  const timed =
    typeof refreshAt === 'number' && typeof freshUntil === 'number' && typeof keepUntil === 'number';
  if (!timed || !marks.every(isMark)) throw new TypeError('its header is damaged');
  const tags = marks.length === 0 ? undefined : marks.map(([tag]) => tag);
  return { refreshAt, freshUntil, keepUntil, marks, tags, payload };
}
