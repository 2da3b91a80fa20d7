// Lists keys with SCAN.

import { ServerTimeout } from '@onefold/fleet/internal';
import type { Driver } from './driver.ts';

const KEYS_PER_STEP = '1000';
const STEP_TIMEOUT = 5000;

const literally = (text: string): string => text.replace(/[\\*?[\]]/g, '\\$&');

/** Hands `visit` every name that begins with `start` and ends with `end`, a page at a time, as the driver takes them. */
export async function scan(
  driver: Driver,
  start: string,
  end: string,
  visit: (names: string[]) => Promise<unknown>,
): Promise<void> {
  const { keyPrefix } = driver;
  const guard = new ServerTimeout('Redis', STEP_TIMEOUT, driver);
  const pattern = `${literally(keyPrefix + start)}*${literally(end)}`;
  const servers = (driver.isCluster && (await guard.run(() => driver.primaries?.()))) || [
    (command: readonly [string, ...string[]]) => driver.send(command, [], []),
  ];
  const walk = async (send: (typeof servers)[number]): Promise<void> => {
    let cursor = '0';
    do {
      const reply = await guard.run(() => send(['scan', cursor, 'MATCH', pattern, 'COUNT', KEYS_PER_STEP]));
      const [next, names] = reply as [string, string[]];
      if (names.length > 0) await guard.run(() => visit(names.map((name) => name.slice(keyPrefix.length))));
      cursor = `${next}`;
    } while (cursor !== '0');
  };
  await Promise.all(servers.map(walk));
}
