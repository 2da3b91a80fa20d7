// For the other workspace packages. None of this is public.
export { type ContextInput, type OpenContext, toContext } from './context.ts';
export { aKeyStrategy, checkKey, escapePrefix, type KeyReader, keyReader, wireKey } from './keys.ts';
export { accept, checkOptions, hasMethods, type Rule } from './options.ts';
export { checkTag, checkTags, MAX_TAGS, mergeTags, type Tags } from './tags.ts';
