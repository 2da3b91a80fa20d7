// A time that fits a word of shared memory.

/** Milliseconds, modulo 2³², on a monotonic clock that all threads share. */
export function now(): number {
  const time = process.hrtime();
  return (time[0] * 1000 + Math.floor(time[1] / 1e6)) | 0;
}

/** Read `time` first, so that it cannot lie in the future. Errs low, by the clock's resolution. */
export function since(time: number): number {
  return ((now() - time) >>> 0) - 1;
}
