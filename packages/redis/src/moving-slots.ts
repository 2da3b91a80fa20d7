// Repeats a command that a cluster has refused while it moves a slot.

import { messageOf } from '@onefold/support/internal';

/** Most slots move within this time. For one that takes longer, loading is quicker than waiting. */
const RETRY_AFTER = [10, 30, 60];
/** The script deleted its key, and only the slot's next owner may make it again. */
const KEY_LEFT = /non local key/;

/** While a slot moves between nodes, a command on several of its keys runs only if one node has them all. */
export function isSlotMoving(error: unknown): boolean {
  return messageOf(error).startsWith('TRYAGAIN');
}

/** `attempt` must be safe to repeat. */
export async function despiteMovingSlot<T>(attempt: () => Promise<T>): Promise<T> {
  for (const delay of RETRY_AFTER) {
    try {
      return await attempt();
    } catch (error) {
      if (isSlotMoving(error)) await new Promise((resolve) => setTimeout(resolve, delay));
      else if (!KEY_LEFT.test(messageOf(error))) throw error;
    }
  }
  return attempt();
}
