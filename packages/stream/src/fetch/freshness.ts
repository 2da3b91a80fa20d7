// For how long a response may be replayed, going by its headers.

/** What a request says about the age of its answer. */
export interface Freshness {
  /** Milliseconds since the answer was asked for. At 0, only a request that is yet to be sent will do. */
  readonly maxAge: number;
  /** The answer may not be kept. */
  readonly noStore: boolean;
}

/** The directives of a Cache-Control header, by name. */
export function cacheControl(headers: Headers): Map<string, string> {
  const directives = headers.get('cache-control')?.toLowerCase().split(',') ?? [];
  return new Map(
    directives.map((directive) => {
      const [name = '', value = ''] = directive.split('=');
      return [name.trim(), value.replace(/["\s]/g, '')];
    }),
  );
}

export function freshnessOf(cacheMode: unknown, headers: Headers): Freshness {
  const directives = cacheControl(headers);
  const noStore = cacheMode === 'no-store' || directives.has('no-store');
  const reloads =
    cacheMode === 'reload' ||
    cacheMode === 'no-cache' ||
    directives.has('no-cache') ||
    /\bno-cache\b/i.test(headers.get('pragma') ?? '');
  if (noStore || reloads) return { maxAge: 0, noStore };
  const seconds = directives.get('max-age');
  if (seconds === undefined) return { maxAge: Infinity, noStore };
  return { maxAge: /^\d+$/.test(seconds) ? Number(seconds) * 1000 : 0, noStore };
}

/** Callers who need a new request, and ask in one synchronous run, share it: it is sent after they all arrived. */
export class Bursts {
  readonly #gathering = new Map<string, { started: boolean }>();

  /** Runs `join` a moment later. `anew` is true until one of the burst's has returned. */
  async run<T>(key: string, join: (anew: boolean) => Promise<T>): Promise<T> {
    const burst = this.#gathering.get(key) ?? { started: false };
    this.#gathering.set(key, burst);
    await undefined;
    if (this.#gathering.get(key) === burst) this.#gathering.delete(key);
    const joined = join(!burst.started);
    burst.started = true;
    return joined;
  }
}
