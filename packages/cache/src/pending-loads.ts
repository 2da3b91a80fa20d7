import { TagHistory, type Tags, type Target, tick } from '@onefold/core/internal';

/** What has happened to one key while reads or loads of it were under way, in `tick()` time. */
export interface Claim {
  readonly key: string;
  holders: number;
  invalidatedAt: number;
  /** When the last refresh began. */
  refreshedAt: number;
  /** Values that were current before this can no longer be stored, unless they are a refresh's. */
  storedAt: number;
  /** The `asOf` of the last refresh that won. */
  refreshStored: number;
}

/** Decides which running loads may still store their result. It remembers nothing once they are done. */
export class PendingLoads {
  readonly #claims = new Map<string, Claim>();
  #tagHistory: TagHistory | undefined;
  #clearedAt = 0;

  /** Pair with `release`. */
  hold(key: string, refresh: boolean): Claim {
    let claim = this.#claims.get(key);
    if (claim === undefined) {
      claim = { key, holders: 0, invalidatedAt: 0, refreshedAt: 0, storedAt: 0, refreshStored: 0 };
      this.#claims.set(key, claim);
    }
    claim.holders++;
    if (refresh) claim.refreshedAt = tick();
    return claim;
  }

  release(claim: Claim): void {
    if (--claim.holders === 0) this.#claims.delete(claim.key);
    if (this.#claims.size === 0) this.#tagHistory = undefined;
  }

  drop(target: Target): void {
    if (target.type === 'all') this.#clearedAt = tick();
    else if (target.type === 'key') {
      const claim = this.#claims.get(target.key);
      if (claim !== undefined) claim.invalidatedAt = tick();
    } else if (this.#claims.size > 0) {
      this.#tagHistory ??= new TagHistory();
      this.#tagHistory.record(target.tag, tick());
    }
  }

  invalidatedSince(claim: Claim, asOf: number, tags: Tags): boolean {
    return (
      claim.invalidatedAt > asOf ||
      this.#clearedAt > asOf ||
      this.#tagHistory?.invalidatedSince(tags, asOf) === true
    );
  }

  /** True if an invalidation came after `asOf`, or a refresh that began after it has won. */
  overtaken(claim: Claim, asOf: number, tags: Tags): boolean {
    return claim.refreshStored > asOf || this.invalidatedSince(claim, asOf, tags);
  }

  /**
   * True if a value current at `asOf` is the newest this key has seen, and then older ones are shut out.
   * A refresh also shuts out loads that began beside it, since those may have read an older copy.
   */
  win(claim: Claim, asOf: number, tags: Tags, refresh: boolean): boolean {
    if (this.overtaken(claim, asOf, tags) || (refresh ? claim.refreshStored : claim.storedAt) >= asOf)
      return false;
    claim.storedAt = refresh ? tick() : asOf;
    // The other callers of this refresh need not store it again.
    if (refresh) claim.refreshStored = asOf;
    return true;
  }
}
