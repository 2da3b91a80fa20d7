// Checks and merges lists of tags.
import { describe, quote } from '@onefold/support/internal';

export type Tags = readonly string[] | undefined;

export const MAX_TAGS = 256;
const MAX_TAG_LENGTH = 1024;

export function checkTag(tag: unknown): string {
  if (typeof tag !== 'string' || tag === '') {
    throw new TypeError(`A tag must be a non-empty string, got ${describe(tag)}`);
  }
  if (tag.length > MAX_TAG_LENGTH) {
    throw new RangeError(
      `A tag has at most ${MAX_TAG_LENGTH} characters, and ${quote(tag)} has ${tag.length}`,
    );
  }
  return tag;
}

/** Returns a copy, so that the caller may reuse its array. */
export function checkTags(tags: unknown): Tags {
  if (!Array.isArray(tags)) throw new TypeError(`"tags" must be an array of strings, got ${describe(tags)}`);
  if (tags.length > MAX_TAGS) throw new RangeError(`A call has at most ${MAX_TAGS} tags, got ${tags.length}`);
  return tags.length === 0 ? undefined : Array.from(tags, checkTag);
}

export function mergeTags(first: Tags, second: Tags): Tags {
  if (first === undefined || second === undefined || first === second) return first ?? second;
  return [...new Set([...first, ...second])];
}
