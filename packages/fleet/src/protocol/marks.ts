import type { Tags } from '@onefold/input/internal';

/**
 * What a tag looked like at some moment. Every invalidation changes its `marker` (`''`: it had none). Its
 * `generation` is made by a load and deleted by an invalidation, so that losing a record never restores a mark.
 */
export type Mark = readonly [tag: string, marker: string, generation?: string];

export type Marks = readonly Mark[];

export const NO_MARKS: Marks = [];

/** Where a fleet keeps the state of its tags. */
export interface Markers {
  /** The tags' marks now. It may leave a missing generation as `''`, so that followers do not race to make one. */
  peek(tags: readonly string[]): Promise<Marks>;
  /** The tags' marks now, each made if it is missing. */
  open(tags: readonly string[]): Promise<Marks>;
  /** False if one of the tags may have been invalidated since. */
  hold(marks: Marks): Promise<boolean>;
  invalidate(tag: string): Promise<void>;
}

export function isMark(mark: unknown): mark is Mark {
  return Array.isArray(mark) && typeof mark[0] === 'string' && typeof mark[1] === 'string';
}

/** True if `current` shows each of `recorded` unchanged. A mark without a generation is judged by its marker. */
export function marksMatch(recorded: Marks, current: Marks): boolean {
  return recorded.every(([tag, marker, generation]) => {
    const now = current.find(([name]) => name === tag);
    return now?.[1] === marker && (generation === undefined || generation === now[2]);
  });
}

export function areComplete(marks: Marks | undefined): boolean {
  return marks?.every((mark) => mark[2] !== '') === true;
}

/** An entry needs generations. Markers alone, as on a full Redis, are enough to fence a running load. */
export function areStorable(marks: Marks | undefined): boolean {
  return marks?.every((mark) => Boolean(mark[2])) === true;
}

/** Those of `tags` that have no mark. */
export function unmarked(tags: Tags, marks: Marks): Tags {
  const missing = tags?.filter((tag) => !marks.some(([name]) => name === tag));
  return missing?.length ? missing : undefined;
}
