// `hashKey`: a key made of any data.

import { canonicalText } from './canonical-text.ts';
import { sha256 } from './sha256.ts';

/**
 * A 64-character key (SHA-256) that is equal for equal data, in any process. The order of properties,
 * Map entries and Set members does not matter. Functions, symbols, class instances and cycles are refused.
 */
export function hashKey(...parts: unknown[]): string {
  return sha256(canonicalText(parts));
}
