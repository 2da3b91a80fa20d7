// Reads the text that `rich-writer.ts` writes.

import { messageOf, quote } from '@onefold/support/internal';
import { parse } from 'devalue';
import type { Registry, Revivers } from './registry.ts';
import { decodeTemporal } from './temporal.ts';

const builtIns: Revivers = {
  Buffer: (bytes: ArrayBuffer) => globalThis.Buffer?.from(bytes) ?? new Uint8Array(bytes),
  Slice: (view: ArrayBufferView) => view,
  Temporal: decodeTemporal,
};

export function readRich(text: string, registry: Registry): unknown {
  try {
    return parse(text, Object.assign(registry.revivers(), builtIns) as Parameters<typeof parse>[1]);
  } catch (cause) {
    const [, sort, name] = /^Unknown type (class|type) (.*)$/s.exec(messageOf(cause)) ?? [];
    if (name === undefined) throw cause;
    throw new TypeError(
      `it holds the ${sort} ${quote(name)}, which this serializer does not list; add it to createSerializer`,
      { cause },
    );
  }
}
