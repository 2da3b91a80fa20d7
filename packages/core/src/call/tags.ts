import { describe, quote } from '../support/describe.ts';
import type { Step } from './call.ts';
import type { OpenContext } from './context.ts';

export type Tags = readonly string[] | undefined;

const MAX_TAGS = 256;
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

/** One cache's `tags` option. */
export interface TagRule {
  readonly listed: Tags;
  /** Throws if the tags are not valid. */
  readonly ofResult: ((value: unknown, context: OpenContext) => Tags) | undefined;
  linkTagger(next: Step): Step;
}

export function mergeTags(first: Tags, second: Tags): Tags {
  if (first === undefined || first === second) return second;
  return second === undefined ? first : unionOf(first, second);
}

function unionOf(first: readonly string[], second: readonly string[]): Tags {
  return second.every((tag) => first.includes(tag)) ? first : [...new Set([...first, ...second])];
}
