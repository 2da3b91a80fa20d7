import type { Step } from '../call/call.ts';
import type { OpenContext } from '../call/context.ts';
import { mergeTags, type Tags } from '../call/tags.ts';
import type { WrapSettings } from '../call/wrap-settings.ts';

function listedTags({ tagRules }: WrapSettings): Tags {
  return tagRules.reduce<Tags>((tags, rule) => mergeTags(tags, rule.listed), undefined);
}

/** Goes before all layers. */
export function linkListedTags(wrap: WrapSettings, next: Step): Step {
  const tags = listedTags(wrap);
  if (tags === undefined) return next;
  return (call) => {
    call.context.tags = mergeTags(call.context.tags, [...tags]);
    return next(call);
  };
}

/** Goes after all layers. */
export function linkResultTags({ tagRules }: WrapSettings, next: Step): Step {
  return tagRules.reduce((step, rule) => rule.linkTagger(step), next);
}

/** All the tags of a value that is at hand. */
export function tagsOf(wrap: WrapSettings, value: unknown, context: OpenContext): Tags {
  return wrap.tagRules.reduce(
    (tags, rule) => mergeTags(tags, rule.ofResult?.(value, context)),
    mergeTags(context.tags, listedTags(wrap)),
  );
}
