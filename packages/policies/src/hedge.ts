// `hedge`: starts another attempt when one is slow, and takes the first to succeed.

import type { TroubleEvent } from '@onefold/core';
import { extras } from '@onefold/core/foreign';
import { CallEvents, Troubles } from '@onefold/core/internal';
import { accept, checkOptions, type OpenContext, toContext } from '@onefold/input/internal';
import { describe, lostRace, onAbort } from '@onefold/support/internal';
import type { Event, IDefaultPolicyContext, IPolicy } from 'cockatiel';

export interface HedgeOptions {
  /**
   * Milliseconds from the start of one attempt to the start of the next; `Infinity` starts none.
   * A function is given the number of the attempt to come, from 1, and the call's context.
   */
  delay: number | ((attempt: number, context: OpenContext) => number);
  /** Attempts for one call, the first included. Default: 2. */
  maxAttempts?: number | undefined;
}

export interface HedgeContext extends IDefaultPolicyContext {
  /** 0 for the first attempt. It is not called `attempt`, which would hide that of a `retry`. */
  hedgeAttempt: number;
}

export interface HedgePolicy extends IPolicy<HedgeContext> {
  /** An attempt starts beside another. */
  readonly onHedge: Event<{ readonly attempt: number }>;
  readonly onError: Event<TroubleEvent>;
}

type HedgedWork = (context: HedgeContext) => unknown;

const A_WAIT = 'a number of milliseconds from 0 to 2147483647, or Infinity';
const isWait = (value: unknown): boolean =>
  value === 0 || value === Infinity || accept.delay(value) === undefined;

const rules = {
  delay: accept.where(`${A_WAIT}, or a function`, (value) => typeof value === 'function' || isWait(value)),
  maxAttempts: accept.number(
    'a whole number above 1, since the first attempt counts',
    (value) => Number.isSafeInteger(value) && value > 1,
  ),
};

const COLLAPSED =
  'A hedge lies outside a collapser, or outside the cache that takes its lock, so its attempts only join the load ' +
  'that is running; put it after them in the wrap';

/**
 * Ends with the first success, or with the failure that leaves no attempt running. `schedule` is told of each attempt
 * as it starts, and says how long to wait before the next. It never throws.
 */
function race(
  work: HedgedWork,
  signal: AbortSignal | undefined,
  schedule: (attempt: number) => number,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw signal.reason;
    const running = new Set<AbortController>();
    let timer: ReturnType<typeof setTimeout> | undefined;

    const stop = (): void => {
      clearTimeout(timer);
      unlisten();
    };
    const abortAll = (reason: unknown): void => {
      for (const controller of running) controller.abort(reason);
    };
    // As with cockatiel's policies, the work decides when a cancelled call ends.
    const unlisten = onAbort(signal, (reason) => {
      stop();
      abortAll(reason);
    });

    const start = async (hedgeAttempt: number): Promise<void> => {
      const controller = new AbortController();
      running.add(controller);
      const delay = schedule(hedgeAttempt);
      if (delay !== Infinity && !controller.signal.aborted)
        timer = setTimeout(start, delay, hedgeAttempt + 1);
      try {
        resolve(await work({ signal: controller.signal, hedgeAttempt }));
        running.delete(controller);
        stop();
        if (running.size > 0) abortAll(lostRace('Another attempt answered first'));
      } catch (error) {
        running.delete(controller);
        if (running.size > 0) return;
        stop();
        reject(error);
      }
    };

    start(0);
  });
}

/** Starts another attempt beside one that is slow. The first success wins, and the rest are aborted. */
export function hedge(options: HedgeOptions): HedgePolicy {
  checkOptions('hedge', options, rules, ['delay']);
  const { delay, maxAttempts = 2 } = options;
  const troubles = new Troubles('hedge');
  const events = new CallEvents(troubles);
  const hedged = troubles.emitter<{ attempt: number }>();

  const schedule = (started: number, context: OpenContext): number => {
    if (started > 0) hedged.emit({ attempt: started });
    if (started + 1 >= maxAttempts) return Infinity;
    if (typeof delay === 'number') return delay;
    try {
      const wait = delay(started + 1, context);
      if (isWait(wait)) return wait;
      throw new TypeError(`"delay" must return ${A_WAIT}, got ${describe(wait)}`);
    } catch (error) {
      troubles.report('listener', undefined, error, 'delay');
      return Infinity;
    }
  };

  const execute = (context: OpenContext, work: HedgedWork, signal?: AbortSignal): Promise<unknown> =>
    events.around(() => race(work, signal, (started) => schedule(started, context)));

  const policy: HedgePolicy = {
    _altReturn: undefined as never,
    onSuccess: events.succeeded.on,
    onFailure: events.failed.on,
    onHedge: hedged.on,
    onError: troubles.on,
    execute: async (work, signal) => execute(toContext({ signal }), work, signal) as Promise<never>,
  };
  return extras.set(policy, {
    troubles,
    execute,
    onAttemptsCollapsed: () => troubles.advise('load', 'collapsed', undefined, COLLAPSED),
  });
}
