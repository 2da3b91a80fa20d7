import { Call, type Step } from '../call/call.ts';
import { markSignal } from '../call/lineage.ts';
import { untilAborted } from '../support/abort.ts';
import type { Lifecycle } from '../support/lifecycle.ts';

/**
 * For work that no flight runs. It gives the work a signal that `close` can abort, and lets the caller go at once
 * on abort, whatever the layers are waiting for. A call that has no key is none of our work, and keeps its signal.
 */
export function closable(next: Step, lifecycle: Lifecycle, hasKey: (call: Call) => boolean): Step {
  const run = async (call: Call): Promise<unknown> => {
    const { load, context, parent, probe } = call;
    if (call.aborted) throw call.givenSignal?.reason;
    const controller = new AbortController();
    const abort = (reason: unknown): void => controller.abort(reason);
    const work = new Call(load, context, controller.signal, undefined, parent, probe);
    work.outer = call;
    work.wrap = call.wrap;
    work.wantsOutcome = call.wantsOutcome;
    if (parent !== undefined) markSignal(controller.signal, parent);
    const task = lifecycle.begin(call.wrap.waitUntil, abort);
    const unlisten = call.onAbort(abort);
    try {
      return await untilAborted(Promise.resolve(next(work)), controller.signal);
    } finally {
      call.outcome = work.outcome;
      unlisten();
      task.end();
    }
  };
  return (call) => {
    if (call.scope === undefined && hasKey(call)) return run(call);
    const result = next(call);
    return call.givenSignal === undefined ? result : untilAborted(Promise.resolve(result), call.givenSignal);
  };
}
