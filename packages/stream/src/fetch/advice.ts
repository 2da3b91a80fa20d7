// The warnings of `collapseFetch`.

import type { Troubles } from '@onefold/core/internal';
import { quote } from '@onefold/support/internal';
import type { Reach } from './opened.ts';
import { CONNECTION_OPTION } from './options.ts';
import { type FixedRequest, keyOf, type Obstacle, type Target } from './request.ts';

/** Headers that tracers and HTTP clients fill anew for each request. */
const PER_REQUEST_HEADER =
  /^(traceparent|tracestate|baggage|b3|x-b3-.+|sentry-trace|newrelic|x-datadog-.+|x-cloud-trace-context|amz-sdk-invocation-id|(.+-)?(request|correlation|trace)-id)$/;

/** A cause holds names that servers and callers choose, and each is remembered. */
const MAX_CAUSES = 100;

function remedyFor(found: Obstacle): string | undefined {
  switch (found.obstacle) {
    case 'option':
      return `its option ${quote(found.name)} cannot be compared; pass plain data or one instance, or list it in "ignoreOptions" if it is a hook`;
    case 'foreign':
      return 'its Request is not of the global class; pass a URL and options, or a global Request';
    case 'init':
      return 'its second argument is not a plain object; pass one, or pass a Request as the first argument';
    case 'headers':
      return 'its headers are an iterator; pass an object, an array or a Headers';
    case 'too large':
      return 'its body is larger than "maxBuffer"; raise that, or send uploads through another fetch';
    case 'hidden':
      return 'this runtime cannot tell the body of a Request from a streamed one; pass the body in the second argument';
    default:
      // Nobody expects a streamed body to be shared, and fetch itself refuses a malformed request.
      return undefined;
  }
}

/** Says, once for each cause, why requests are not being collapsed. It shows names, and never values. */
export class Advice {
  readonly #troubles: Troubles;
  readonly #causes = new Set<string>();
  /** Requests that await their headers, by their key without the parts that tend to differ by accident. */
  readonly #waiting = new Map<string, FixedRequest>();

  constructor(troubles: Troubles) {
    this.#troubles = troubles;
  }

  /** `why` goes on from "because", and ends with the fix. */
  notShared({ method, url, key }: Target & { key?: string }, why: string, reach: Reach = 'caller'): void {
    if (this.#causes.size >= MAX_CAUSES) return;
    this.#causes.add(why);
    const how = reach === 'caller' ? 'not shared' : 'not shared with other processes';
    this.#troubles.advise('not-shareable', why, key, `A ${method} to ${url.host} was ${how}, because ${why}`);
  }

  /** An instance is in the key, and other processes have their own. */
  checkForLog(request: FixedRequest): void {
    for (const name of request.instances) {
      const fix = CONNECTION_OPTION.test(name)
        ? 'if all callers use that one, add it in "fetch"'
        : 'list it in "ignoreOptions"';
      this.notShared(request, `its option ${quote(name)} is a function or an instance; ${fix}`, 'process');
    }
  }

  passedThrough(target: Target, obstacle: Obstacle): void {
    const remedy = remedyFor(obstacle);
    if (remedy !== undefined) this.notShared(target, remedy);
  }

  /** Looks out for an overlapping request that is all but the same, until the result is called. */
  watchForTwins(request: FixedRequest): (() => void) | undefined {
    const { parts } = request;
    const hooks = request.instances.filter((name) => !CONNECTION_OPTION.test(name));
    const ids = [...parts.headers.keys()].filter((name) => PER_REQUEST_HEADER.test(name));
    if (hooks.length + ids.length === 0) return undefined;
    const blank = <T>(all: ReadonlyMap<string, T>, names: string[]): Map<string, T | string> =>
      new Map<string, T | string>([...all, ...names.map((name) => [name, ''] as const)]);
    const likeness = keyOf(request, {
      headers: blank(parts.headers, ids),
      options: blank(parts.options, hooks),
      body: parts.body,
    });
    const twin = this.#waiting.get(likeness)?.parts;
    if (twin === undefined) {
      this.#waiting.set(likeness, request);
      return () => this.#waiting.delete(likeness);
    }
    for (const name of hooks) {
      if (JSON.stringify(twin.options.get(name)) === JSON.stringify(parts.options.get(name))) continue;
      const why = `its option ${quote(name)} is a new function or instance in each call; define it once, or list it in "ignoreOptions"`;
      this.notShared(request, why);
    }
    for (const name of ids) {
      if (twin.headers.get(name) === parts.headers.get(name)) continue;
      const why = `its header ${quote(name)} differs in each call; list it in "ignoreHeaders"`;
      this.notShared(request, why);
    }
    return undefined;
  }
}
