// Turns keys and texts into what a table can hold, and back.

import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';

/** No UTF-8 begins with these bytes. */
const UTF16_MARK = Buffer.from([0xff, 0xfe]);

/** Bytes, because SQL text holds no NUL. UTF-8, unless that would lose a lone surrogate. */
export function toBytes(text: string): Buffer {
  if (!/\p{Surrogate}/u.test(text)) return Buffer.from(text);
  return Buffer.concat([UTF16_MARK, Buffer.from(text, 'utf16le')]);
}

export function fromBase64(base64: string): string {
  const bytes = Buffer.from(base64, 'base64');
  const marked = UTF16_MARK.equals(bytes.subarray(0, UTF16_MARK.length));
  return marked ? bytes.toString('utf16le', UTF16_MARK.length) : bytes.toString();
}

/** A key may be far longer than an index entry or a notification can be. */
export function keyHash(key: string): string {
  return createHash('sha256').update(toBytes(key)).digest('hex');
}
