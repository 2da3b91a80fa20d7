import type { Records, Request, Setup, Target } from '../history.ts';

export type Order = { readonly call: Request } | { readonly invalidate: Target } | { readonly report: true };

/** Sent when the order with this id is done. A report has all that the child has recorded. */
export interface Answer {
  readonly id: number;
  readonly records?: Records;
}

export const SETUP: Setup = {
  members: 3,
  lock: 'redis',
  store: 'redis',
  memory: 'none',
  bus: 'none',
  caches: 1,
  ttl: 600_000,
  staleWhileRevalidate: 0,
  leaseTtl: 3000,
  roundTrip: 50,
};

/** The machine's monotonic clock, which all its processes share. */
export const now = (): number => Number(process.hrtime.bigint()) / 1e6;
