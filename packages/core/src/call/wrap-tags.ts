// The tags that the caches of a wrap put on each of its results.

import { mergeTags, type OpenContext, type Tags } from '@onefold/input/internal';
import type { Call } from './call.ts';
import { EXPIRED } from './result-info.ts';
import type { TagRule, WrapSettings } from './wrap-settings.ts';

export function listedTags({ tagRules }: WrapSettings): Tags {
  return tagRules.reduce<Tags>((tags, rule) => mergeTags(tags, rule.listed), undefined);
}

/** Throws if a function gives tags that are not valid. */
export function tagsByRule({ listed, ofResult }: TagRule, value: unknown, context: OpenContext): Tags {
  return listed ?? ofResult?.(value, context);
}

/** Puts the tags of a loaded value on the call's fence. */
export function addResultTags(call: Call, value: unknown): unknown {
  for (const { ofResult, keyOf, troubles } of call.wrap.tagRules) {
    const key = ofResult && keyOf(call.context);
    try {
      if (key !== undefined) call.fence?.addTags(ofResult?.(value, call.context));
    } catch (error) {
      // Without its tags, an entry could not be invalidated.
      troubles.refuse('not-storable', key, error);
      call.info = { ...call.info, ...EXPIRED };
    }
  }
  return value;
}

/**
 * True if a value that another wrap has cached lacks a tag that this wrap would have given it. An invalidation of that
 * tag has then passed it by. `applied` is a rule that the value is known to have been through.
 */
export function lacksTags({ wrap, context }: Call, value: unknown, tags: Tags, applied?: TagRule): boolean {
  return wrap.tagRules.some((rule) => {
    try {
      return rule !== applied && tagsByRule(rule, value, context)?.some((tag) => !tags?.includes(tag));
    } catch {
      // A value may come out of a store in another form than it was loaded in.
      return tags === undefined;
    }
  });
}
