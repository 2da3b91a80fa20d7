// What follows a read that missed: claim, load, commit. Without a lock there is no lease, and the rest is the same.

import type { Lifecycle } from '@onefold/core/internal';
import type { Protocol } from '../protocol/protocol.ts';
import { LeaderRun } from './leader-run.ts';
import { LeaseWaiter } from './lease-waiter.ts';
import type { Answer, Miss } from './miss.ts';

export async function sharedMiss(miss: Miss, protocol: Protocol, lifecycle: Lifecycle): Promise<unknown> {
  const { call, fleet } = miss;
  const session = protocol.open(miss);
  const task = lifecycle.begin(call.wrap.waitUntil);
  try {
    const waiter = new LeaseWaiter(miss, session, protocol.id);
    // Refreshes of one key go to the lock one at a time, so that an earlier one never displaces a later one.
    const inTurn = async (overtaken: boolean): Promise<Answer | undefined> =>
      overtaken ? undefined : waiter.claim();
    const answer = await (miss.refresh && fleet ? fleet.refreshes.run(miss.key, inTurn) : waiter.claim());
    if (answer !== undefined) return answer.value;
    if (miss.grant === undefined) return await loadOvertaken(miss);

    const { entry } = miss.grant;
    const lead = new LeaderRun(miss, session, task.end, waiter.overtaken);
    // The last holder may have just filled the key.
    const stored = entry === undefined ? undefined : await miss.reread(entry);
    if (stored === undefined) return await lead.run();
    await lead.giveUp();
    return stored.value;
  } finally {
    task.end();
  }
}

/** A later refresh is waiting, and its value is the one to store. */
async function loadOvertaken(miss: Miss): Promise<unknown> {
  const value = await miss.load();
  miss.call.breakOwnFence('unconfirmed');
  return value;
}
