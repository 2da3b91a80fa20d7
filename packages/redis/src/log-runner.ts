// Sends a stream log's operations to Redis.

import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { messageOf } from '@onefold/support/internal';
import type { Driver } from './driver.ts';
import { LOG_SCRIPT, type LogOperation } from './log-script.ts';
import { despiteMovingSlot } from './moving-slots.ts';
import { Pause } from './pause.ts';

export type RunLogScript = (
  operation: LogOperation,
  keys: readonly string[],
  ...values: (string | number)[]
) => Promise<string[]>;

/** Runs the log's script, by its hash where the server allows that. */
export function logRunner(driver: Driver): RunLogScript {
  const sha = bytesToHex(sha1(utf8ToBytes(LOG_SCRIPT)));
  const shaPause = new Pause();

  async function evaluate(keys: readonly string[], values: readonly string[]): Promise<unknown> {
    if (!shaPause.active) {
      try {
        return await driver.send(['evalsha', sha, `${keys.length}`], keys, values);
      } catch (error) {
        // An ACL or a proxy may refuse the command itself.
        if (/^(NOPERM|ERR).*evalsha/i.test(messageOf(error))) shaPause.begin();
        else if (!messageOf(error).startsWith('NOSCRIPT')) throw error;
      }
    }
    return driver.send(['eval', LOG_SCRIPT, `${keys.length}`], keys, values);
  }

  return (operation, keys, ...values) =>
    despiteMovingSlot(() => evaluate(keys, [operation, ...values.map(String)])) as Promise<string[]>;
}
