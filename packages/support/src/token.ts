// Random tokens, for the owners of leases and the versions of tags.

/** 128 random bits as hex. Unlike `randomUUID`, it works on pages without TLS, and keeps no bits for a snapshot to copy. */
export function randomToken(): string {
  let token = '';
  for (const byte of crypto.getRandomValues(new Uint8Array(16))) token += byte.toString(16).padStart(2, '0');
  return token;
}
