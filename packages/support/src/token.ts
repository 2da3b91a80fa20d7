// Random tokens, for the owners of leases and the versions of tags.

const POOL_BYTES = 512;
/** One draw serves a burst, and no longer: processes that are restored from one snapshot must not share tokens. */
let pool: number[] = [];

/** 128 random bits as hex. Unlike `randomUUID`, it works on pages without TLS. */
export function randomToken(): string {
  if (pool.length === 0) {
    pool = [...crypto.getRandomValues(new Uint8Array(POOL_BYTES))];
    Promise.resolve().then(() => pool.splice(0));
  }
  return pool.splice(-16).reduce((token, byte) => token + byte.toString(16).padStart(2, '0'), '');
}
