// Awkward keys and values for the conformance suites.

import { randomToken } from '@onefold/support/internal';

export const RACERS = 16;
export const ROUNDS = 5;

/** Endings that some server reads as syntax, or as equal to another. Keys never hold NUL or a lone surrogate. */
export const AWKWARD_KEY_ENDINGS: readonly string[] = [
  ...['', 'a', 'A', 'a ', ' a', 'a\r\nb', 'a\tb', 'a:b', 'a/b', 'a.b', 'a_b', 'a%3Ab', '../a'],
  ...['*', '?', '%', '[a]', '{a}', '{}', '}{', '\\', '$1', "'", '"', "'; --"],
  ...['\u00e9', 'e\u0301', 'e', '鍵', '🔑', '🔒', '\uFFFD0000'],
  ...[':lock', ':lease', ':followed', ':outcome', ':tickets'],
];

/** Text that careless storage would parse, trim, cut short or take for a miss. */
export const ODD_VALUES: readonly string[] = [
  ...['', ' ', '0', '007', 'null', 'false', 'undefined', '{"a": 1.0}', '"quoted"', ':base64:AA=='],
  ...['a\0b', '\0', 'line\r\nline\n', '\\x00\\', "'; --", '\uFEFFmark', 'é 値 🎁 \u2028 \uFFFD \uFFFF'],
];

/** Random, so that a server cannot compress its way under a limit. */
export function longText(length: number): string {
  const blocks = Array.from({ length: Math.ceil(length / 33) }, () => `${randomToken()}値`);
  return blocks.join('').slice(0, length);
}

export function tokens(count: number): string[] {
  return Array.from({ length: count }, randomToken);
}
