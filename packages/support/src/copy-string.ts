// Copies a string, so that a kept slice does not keep the long string that it was cut from.

/** V8 copies shorter strings as it makes them. */
const SHORTEST_SLICE = 13;

/**
 * A string that was cut from another, or added up from such cuts, keeps the whole of that other one alive: a key can
 * hold a request's body. `join` writes the characters out.
 */
export function copyString(text: string): string {
  return text.length < SHORTEST_SLICE ? text : [text[0], text.slice(1)].join('');
}
