// The token that names one attempt at a lease.

import { digestOf, randomToken } from '@onefold/support/internal';
import type { TagVersions } from './tag-versions.ts';

// An owner is 32 hex digits: 6 name its protocol, 4 digest its load's tags, 4 their markers, and 18 are random.
// The digests only spare a follower the wait for a load that it could not use. Nothing else rests on them.

const digest = (parts: string[]): string => digestOf(parts.sort().join('\n')).slice(0, 4);
const tagsDigest = (versions: TagVersions): string => digest(versions.map(([tag]) => tag));
const markersDigest = (versions: TagVersions): string => digest(versions.map(([, marker]) => marker));

export function newOwner(protocol: string, versions: TagVersions): string {
  const digests = versions.length === 0 ? '00000000' : tagsDigest(versions) + markersDigest(versions);
  return protocol + digests + randomToken().slice(0, 18);
}

/** True if the holder loads for the same tags, and saw other markers than these. */
export function sawOtherMarkers(protocol: string, holder: string, versions: TagVersions): boolean {
  return (
    versions.length > 0 &&
    holder.startsWith(protocol + tagsDigest(versions)) &&
    !holder.startsWith(markersDigest(versions), 10)
  );
}
