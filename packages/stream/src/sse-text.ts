// The text of server-sent events.

const HIGH_SURROGATE_OR_CR = /[\ud800-\udbff\r]$/;

/** Whether the last character of some UTF-8 still lacks bytes. */
function endsMidCharacter(bytes: readonly number[]): boolean {
  const start = bytes.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
  const lead = bytes[start] ?? 0;
  const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1;
  return bytes.length - start < length;
}

/** Turns chunks into the text of events. A reader may resume after any event, so none ends within a character. */
export class EventText {
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  #lastBytes: number[] = [];
  #held = '';

  /** Undefined if the chunk has to wait for the next. */
  add(chunk: unknown): string | undefined {
    if (chunk instanceof Uint8Array) {
      this.#lastBytes = [...this.#lastBytes, ...chunk.subarray(-3)].slice(-3);
      this.#held += this.#decoder.decode(chunk, { stream: true });
      if (endsMidCharacter(this.#lastBytes)) return undefined;
    } else this.#held += typeof chunk === 'string' ? chunk : (JSON.stringify(chunk) ?? 'null');
    return HIGH_SURROGATE_OR_CR.test(this.#held) ? undefined : this.flush();
  }

  flush(): string {
    const text = this.#held + this.#decoder.decode();
    this.#held = '';
    this.#lastBytes = [];
    return text;
  }
}

/** Every line of the text is data, so it cannot start a field or end the event. */
export function dataField(text: string): string {
  return `data: ${text.replace(/\r\n?|\n/g, '\ndata: ')}\n`;
}
