// Lets `close` and a caller's signal end work that no flight runs.

import { untilAborted } from '@onefold/support/internal';
import type { Call, Step } from '../call/call.ts';
import { Work } from '../call/work.ts';
import type { Lifecycle } from '../lifecycle.ts';

/** The caller is let go at once, whatever the layers wait for. A call that has no key is none of our work, and keeps its signal. */
export function closable(next: Step, lifecycle: Lifecycle, hasKey: (call: Call) => boolean): Step {
  const run = async (call: Call): Promise<unknown> => {
    call.throwIfAborted();
    const work = new Work(call);
    const task = lifecycle.begin(call.wrap.waitUntil, (reason) => work.abort(reason, false));
    const unlisten = call.onAbort((reason) => work.abort(reason, call.timedOut));
    try {
      return await new Promise((resolve, reject) => {
        work.onAbort(reject);
        Promise.resolve(next(work)).then(resolve, reject);
      });
    } finally {
      call.adopt(work);
      work.parent = undefined;
      unlisten();
      task.end();
    }
  };
  return (call) => {
    if (call.outer === undefined && hasKey(call)) return run(call);
    const result = next(call);
    return call.givenSignal === undefined ? result : untilAborted(Promise.resolve(result), call.givenSignal);
  };
}
