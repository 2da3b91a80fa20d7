// Synchronous SHA-256, by the runtime's own where it has one.

import { sha256 as portableSha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

type Digest = (data: string | Uint8Array) => string;

interface NodeCrypto {
  hash(algorithm: string, data: string | Uint8Array, encoding: 'hex'): string;
}

/** Node refuses more in one piece. */
const LONGEST_NATIVE_INPUT = 2 ** 31 - 1;

const encoder = new TextEncoder();

const portable: Digest = (data) =>
  bytesToHex(portableSha256(typeof data === 'string' ? encoder.encode(data) : data));

function fastestDigest(): Digest {
  try {
    const { hash }: NodeCrypto = process.getBuiltinModule('node:crypto');
    const native: Digest = (data) => hash('sha256', data, 'hex');
    if (native('é') === portable('é')) return native;
  } catch {
    // This runtime has no such module, or only a stub of it.
  }
  return portable;
}

let fastest: Digest | undefined;

/** As hex. Text is taken as UTF-8. */
export function sha256(data: string | Uint8Array): string {
  fastest ??= fastestDigest();
  return data.length > LONGEST_NATIVE_INPUT ? portable(data) : fastest(data);
}
