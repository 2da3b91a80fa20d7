// Keeps the versions of tags in a lock.

import { wireKey } from '@onefold/input/internal';
import { randomToken } from '@onefold/support/internal';
import { NO_VERSIONS, type TagStore, type TagVersion, type TagVersions } from '../protocol/tag-versions.ts';
import type { Leases } from './leases.ts';

const SHORTEST_TTL = 60_000;

/** Tags for a fleet that has no store. A tag's marker is the owner of a lease, which running loads keep alive. */
export class LockTagStore implements TagStore {
  readonly #leases: Leases;
  readonly #prefix: string;
  readonly #ttl: number;

  constructor(leases: Leases, prefix: string) {
    this.#leases = leases;
    this.#prefix = `${prefix}%tag:`;
    this.#ttl = Math.max(SHORTEST_TTL, leases.ttl);
  }

  peek(tags: readonly string[]): Promise<TagVersions> {
    return this.open(tags);
  }

  async open(tags: readonly string[]): Promise<TagVersions> {
    // Such a provider cannot name a holder. It passes on no result either.
    if (this.#leases.provider.relay === undefined) return NO_VERSIONS;
    const openOne = async (tag: string): Promise<TagVersion> => {
      const proposed = randomToken();
      const version: TagVersion = [tag, await this.#leases.take(this.#keyOf(tag), proposed, this.#ttl)];
      // An earlier load's marker may be about to expire.
      if (version[1] !== proposed) await this.#renew(version);
      return version;
    };
    return Promise.all(tags.map(openOne));
  }

  async areCurrent(versions: TagVersions): Promise<boolean> {
    return (await Promise.all(versions.map((version) => this.#renew(version)))).every(Boolean);
  }

  async invalidate(tag: string): Promise<void> {
    if (this.#leases.provider.relay === undefined) return;
    await this.#leases.revoke(this.#keyOf(tag));
    // A request that made the old marker may be sent again, and must find the place taken.
    await this.#leases.take(this.#keyOf(tag), randomToken(), this.#ttl).catch(() => {});
  }

  #renew([tag, marker]: TagVersion): Promise<boolean> {
    return this.#leases.prolong(this.#keyOf(tag), marker, this.#ttl);
  }

  #keyOf(tag: string): string {
    return this.#prefix + wireKey(tag);
  }
}
