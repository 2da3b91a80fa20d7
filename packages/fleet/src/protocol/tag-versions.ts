// Versions of tags, by which a load or an entry learns that a tag was invalidated in another process.
import type { Tags } from '@onefold/input/internal';

/**
 * What a tag looked like at some moment. Every invalidation changes its `marker` (`''`: it had none). Its
 * `generation` is made by a load and deleted by an invalidation, so that losing a record never restores a version.
 */
export type TagVersion = readonly [tag: string, marker: string, generation?: string];

export type TagVersions = readonly TagVersion[];

export const NO_VERSIONS: TagVersions = [];

/** Where a fleet keeps the state of its tags. */
export interface TagStore {
  /** The tags' versions now. It may leave a missing generation as `''`, so that followers do not race to make one. */
  peek(tags: readonly string[]): Promise<TagVersions>;
  /** The tags' versions now, each made if it is missing. */
  open(tags: readonly string[]): Promise<TagVersions>;
  /** False if one of the tags may have been invalidated since. */
  areCurrent(versions: TagVersions): Promise<boolean>;
  invalidate(tag: string): Promise<void>;
}

export function isTagVersion(version: unknown): version is TagVersion {
  return Array.isArray(version) && typeof version[0] === 'string' && typeof version[1] === 'string';
}

/** True if `current` shows each of `recorded` unchanged. A version without a generation is judged by its marker. */
export function versionsMatch(recorded: TagVersions, current: TagVersions): boolean {
  return recorded.every(([tag, marker, generation]) => {
    const now = current.find(([name]) => name === tag);
    return now?.[1] === marker && (generation === undefined || generation === now[2]);
  });
}

export function areComplete(versions: TagVersions | undefined): boolean {
  return versions?.every((version) => version[2] !== '') === true;
}

/** An entry needs generations. Markers alone, as on a full Redis, are enough to fence a running load. */
export function areStorable(versions: TagVersions | undefined): boolean {
  return versions?.every((version) => Boolean(version[2])) === true;
}

/** Those of `tags` that have no version. */
export function unversioned(tags: Tags, versions: TagVersions): Tags {
  const missing = tags?.filter((tag) => !versions.some(([name]) => name === tag));
  return missing?.length ? missing : undefined;
}
