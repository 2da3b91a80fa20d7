// Random tokens, for the owners of leases and the versions of tags.

/** 128 random bits as hex. Unlike `randomUUID`, it works on pages without TLS, and keeps no bits for a snapshot to copy. */
export function randomToken(): string {
  let token = '';
  for (const word of crypto.getRandomValues(new Uint32Array(4))) token += word.toString(16).padStart(8, '0');
  return token;
}
