// The versioned envelope around stored text.

const FORMAT = 'onefold:1';

/** Everything we store or send is `onefold:<version>`, a line of JSON, and then a payload. */
export function seal(header: object, payload: string): string {
  return `${FORMAT}${JSON.stringify(header)}\n${payload}`;
}

/** Throws if the text is foreign, damaged or of a newer format. The caller checks the header's fields. */
export function unseal(text: unknown): { header: unknown; payload: string } {
  if (typeof text !== 'string') throw new TypeError('it was not written by onefold');
  const bracket = text[FORMAT.length];
  if (!text.startsWith(FORMAT) || (bracket !== '[' && bracket !== '{')) {
    const version = /^onefold:(\d+)[[{]/.exec(text)?.[1];
    throw new TypeError(
      version === undefined
        ? 'it was not written by onefold'
        : `its format ${version} is newer than this release`,
    );
  }
  const lineEnd = text.indexOf('\n');
  if (lineEnd === -1) throw new TypeError('it is cut short');
  return { header: JSON.parse(text.slice(FORMAT.length, lineEnd)), payload: text.slice(lineEnd + 1) };
}
