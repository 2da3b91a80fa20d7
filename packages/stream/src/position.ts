// The text that names a place in a stream, from which a reader can resume.

/** A place between two chunks of one run. */
export interface Position {
  /** Undefined at the start, which is the same place in every run. */
  readonly run: string | undefined;
  /** The chunks before it. */
  readonly count: number;
  /** No stream gave this position, so its holder has no claim to a run that has ended and is not kept. */
  readonly unearned?: boolean;
}

export const AT_THE_START: string = '0';
const START: Position = { run: undefined, count: 0 };
export const NO_POSITION: Position = { run: undefined, count: 0, unearned: true };

const AFTER_A_CHUNK = /^([0-9a-f]{32})\.([1-9]\d{0,14})$/;

export function formatPosition({ run, count }: Position): string {
  return count === 0 ? AT_THE_START : `${run}.${count}`;
}

/** Undefined for text that `formatPosition` cannot have written. */
export function parsePosition(text: string): Position | undefined {
  if (text === AT_THE_START) return START;
  const [, run, count] = AFTER_A_CHUNK.exec(text) ?? [];
  return run === undefined ? undefined : { run, count: Number(count) };
}
