/** A flag in shared memory. It can be sent to a thread, and stays open once opened. */
export type Gate = Int32Array;

export const gate = (): Gate => new Int32Array(new SharedArrayBuffer(4));

export const isOpen = (target: Gate): boolean => Atomics.load(target, 0) !== 0;

export function open(target: Gate): void {
  Atomics.store(target, 0, 1);
  Atomics.notify(target, 0);
}

/** Blocks this thread until the gate opens. */
export function pass(target: Gate): void {
  Atomics.wait(target, 0, 0);
}
