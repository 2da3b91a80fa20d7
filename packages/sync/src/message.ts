// The bytes that carry a result or an error to other threads.

import { Buffer } from 'node:buffer';
import { DefaultDeserializer, serialize } from 'node:v8';
import type { Lifetime } from '@onefold/core/internal';
import type { Tags } from '@onefold/input/internal';
import { bytesOf } from '@onefold/values/internal';
import { Survey } from './survey.ts';
import { packThrown, type Thrown, unpackThrown } from './thrown.ts';

/** What a leader tells its followers. */
export interface Message extends Lifetime {
  readonly key: string;
  /** The invalidation clock as the load began. */
  readonly began: bigint;
  readonly tags: Tags;
  readonly failed: boolean;
  readonly result: unknown;
}

/** Throws, naming the part at fault, if the result would not arrive equal. */
export function encode(message: Message): Uint8Array {
  const survey = new Survey(message.failed ? 'error' : 'value');
  let { result } = message;
  if (message.failed) result = packThrown(result, survey);
  else survey.check(result);
  return serialize([{ ...message, result }, survey.bareObjects]);
}

// Node documents this hook, but its types leave it out.
const HookedDeserializer = DefaultDeserializer as unknown as new (
  bytes: Uint8Array,
) => DefaultDeserializer & { _readHostObject(): ArrayBufferView };

/** Gives each typed array a buffer of its own, in place of a window on the whole message. */
class Reader extends HookedDeserializer {
  override _readHostObject(): ArrayBufferView {
    const view = super._readHostObject();
    const { buffer } = bytesOf(view).slice();
    if (Buffer.isBuffer(view)) return Buffer.from(buffer);
    return new (view.constructor as new (buffer: ArrayBuffer) => ArrayBufferView)(buffer);
  }
}

export function decode(bytes: Uint8Array): Message {
  const reader = new Reader(bytes);
  reader.readHeader();
  const [message, bareObjects] = reader.readValue() as [Message, object[]];
  for (const object of bareObjects) Object.setPrototypeOf(object, null);
  return message.failed ? { ...message, result: unpackThrown(message.result as Thrown) } : message;
}
