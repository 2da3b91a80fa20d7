// For the other workspace packages. None of this is public.
export {
  type CallContext,
  type ContextInput,
  type DetailedResult,
  type OpenContext,
  type Source,
  toContext,
  type WorkContext,
} from './context.ts';
export {
  aKeyStrategy,
  checkKey,
  escapePrefix,
  type KeyReader,
  type KeyStrategy,
  keyReader,
  wireKey,
} from './keys.ts';
export { accept, checkOptions, hasMethods, type Rule } from './options.ts';
export { checkTag, checkTags, mergeTags, type Tags } from './tags.ts';
