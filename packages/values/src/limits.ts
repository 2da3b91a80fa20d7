// How large and how deep a value may be.

export const MAX_LENGTH: number = 32 * 1024 * 1024;
export const MAX_DEPTH = 500;

/** Short of this, even the most escapes and the longest numbers make a text that a heap can bear. */
const ROUGH_UNTIL = MAX_LENGTH / 8;
const SLICE = 65_536;

/** How long `text` is once quoted, found in slices: a whole copy could be six times as long. Stops past the limit. */
export function quotedLength(text: string, quote: (text: string) => string): number {
  let length = text.length + 2;
  for (let start = 0; start < text.length && length <= MAX_LENGTH; ) {
    // Half of a surrogate pair would be escaped.
    const size = (text.codePointAt(start + SLICE - 1) ?? 0) > 0xffff ? SLICE + 1 : SLICE;
    const slice = text.slice(start, start + size);
    length += quote(slice).length - slice.length - 2;
    start += size;
  }
  return length;
}

/** Counts the characters that JSON will take: never too many, and closely once the count is high. */
export class JsonLength {
  #least = 0;

  get fits(): boolean {
    return this.#least <= MAX_LENGTH;
  }

  add(characters: number): void {
    this.#least += characters;
  }

  addString(text: string): void {
    const rough = this.#least + text.length + 2;
    this.#least = rough < ROUGH_UNTIL ? rough : this.#least + quotedLength(text, JSON.stringify);
  }

  addNumber(value: number): void {
    this.#least += this.#least < ROUGH_UNTIL || !Number.isFinite(value) ? 1 : String(value).length;
  }
}
