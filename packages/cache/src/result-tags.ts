import {
  type Call,
  checkTags,
  EXPIRED,
  hasMethods,
  type KeyReader,
  mergeTags,
  type OpenContext,
  type Step,
  type Tags,
  type Target,
  type Troubles,
  tick,
} from '@onefold/core/internal';
import type { CacheOptions } from './freshness.ts';

const MOST_NOTES = 10_000;

/** Tags a result as its load ends, and works out which of the load's callers came before an invalidation of them. */
export class ResultTags {
  readonly tagger: (value: unknown, context: OpenContext) => Tags;
  readonly #keyOf: KeyReader;
  readonly #troubles: Troubles;
  /** The tags invalidated while loads were running, oldest first. */
  #notes: { readonly tag: string; readonly at: number }[] = [];
  #forgottenUpTo = 0;
  #running = 0;

  constructor(
    tags: Extract<CacheOptions['tags'], (...args: never[]) => unknown>,
    keyOf: KeyReader,
    troubles: Troubles,
  ) {
    this.tagger = (value, context) => {
      const given = tags(value, context);
      return given === undefined ? undefined : checkTags(given);
    };
    this.#keyOf = keyOf;
    this.#troubles = troubles;
  }

  drop(target: Target): void {
    if (target.type !== 'tag' || this.#running === 0) return;
    if (this.#notes.push({ tag: target.tag, at: tick() }) <= MOST_NOTES) return;
    this.#forgottenUpTo = this.#notes.splice(0, MOST_NOTES / 2).at(-1)?.at as number;
  }

  link(next: Step): Step {
    return (call) => {
      const key = this.#keyOf(call.context);
      if (key === undefined) return next(call);
      // Whether the result is good for a caller who joins is known only at its end.
      call.scope?.restOnServer();
      const began = call.scope?.fence.openedAt ?? tick();
      const label = (value: unknown): unknown => this.#label(key, call, value, began);
      let waits = false;
      this.#running++;
      try {
        const result = next(call);
        if (!hasMethods(result, 'then')) return label(result);
        waits = true;
        return Promise.resolve(result)
          .then(label)
          .finally(() => this.#end());
      } finally {
        if (!waits) this.#end();
      }
    };
  }

  #label(key: string, call: Call, value: unknown, began: number): unknown {
    const { outcome } = call;
    try {
      const tags = this.tagger(value, call.context);
      const goodUpTo = Math.min(outcome.goodUpTo, this.#firstInvalidation(tags, began));
      call.outcome = { ...outcome, tags: mergeTags(outcome.tags, tags), goodUpTo };
    } catch (error) {
      // Without its tags, an entry could not be invalidated.
      this.#troubles.refuse('not-storable', key, error);
      call.outcome = { ...outcome, ...EXPIRED };
    }
    return value;
  }

  #firstInvalidation(tags: Tags, since: number): number {
    if (tags === undefined) return Infinity;
    if (this.#forgottenUpTo > since) return since;
    const first = this.#notes.findLastIndex(({ at }) => at < since) + 1;
    return this.#notes.slice(first).find(({ tag }) => tags.includes(tag))?.at ?? Infinity;
  }

  #end(): void {
    if (--this.#running === 0 && this.#notes.length > 0) this.#notes = [];
  }
}
