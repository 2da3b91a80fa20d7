export type { CallContext, DetailedResult, Source, WorkContext } from './context.ts';
export type { KeyStrategy } from './keys.ts';
