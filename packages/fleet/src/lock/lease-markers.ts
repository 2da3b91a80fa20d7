import { wireKey } from '@onefold/input/internal';
import { randomToken } from '@onefold/support/internal';
import { type Mark, type Markers, type Marks, NO_MARKS } from '../protocol/marks.ts';
import type { Leases } from './leases.ts';

const SHORTEST_TTL = 60_000;

/** Tags for a fleet that has no store. A tag's marker is the owner of a lease, which running loads keep alive. */
export class LeaseMarkers implements Markers {
  readonly #leases: Leases;
  readonly #prefix: string;
  readonly #ttl: number;

  constructor(leases: Leases, prefix: string) {
    this.#leases = leases;
    this.#prefix = `${prefix}%tag:`;
    this.#ttl = Math.max(SHORTEST_TTL, leases.ttl);
  }

  peek(tags: readonly string[]): Promise<Marks> {
    return this.open(tags);
  }

  async open(tags: readonly string[]): Promise<Marks> {
    // Such a provider cannot name a holder. It passes on no result either.
    if (this.#leases.provider.relay === undefined) return NO_MARKS;
    const openOne = async (tag: string): Promise<Mark> => {
      const proposed = randomToken();
      const mark: Mark = [tag, await this.#leases.take(this.#keyOf(tag), proposed, this.#ttl)];
      // An earlier load's marker may be about to expire.
      if (mark[1] !== proposed) await this.#renew(mark);
      return mark;
    };
    return Promise.all(tags.map(openOne));
  }

  async hold(marks: Marks): Promise<boolean> {
    return (await Promise.all(marks.map((mark) => this.#renew(mark)))).every(Boolean);
  }

  async invalidate(tag: string): Promise<void> {
    if (this.#leases.provider.relay === undefined) return;
    await this.#leases.revoke(this.#keyOf(tag));
    // A request that made the old marker may be sent again, and must find the place taken.
    await this.#leases.take(this.#keyOf(tag), randomToken(), this.#ttl).catch(() => {});
  }

  #renew([tag, marker]: Mark): Promise<boolean> {
    const { guard, provider } = this.#leases;
    return guard.run(() => provider.renew(this.#keyOf(tag), marker, this.#ttl));
  }

  #keyOf(tag: string): string {
    return this.#prefix + wireKey(tag);
  }
}
