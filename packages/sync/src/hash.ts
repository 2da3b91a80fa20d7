// A quick hash of a key.

/** 32-bit FNV-1a over UTF-16 units. It only narrows a search: nothing relies on it being unique. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash ^ (hash >>> 16);
}
