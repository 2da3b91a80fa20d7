// Keeps the cooldowns of `staleBackoff` in the store, beside their entries, so that the whole fleet leaves the source alone.
import type { Call, Lifetime } from '@onefold/core/internal';
import { seal, unseal } from '@onefold/values/internal';
import type { Cooldown } from '../staleness/cooldowns.ts';
import type { StoreCache } from './entry-reader.ts';

/** Undefined if there is no need to ask: the entry is fresh, or known to be cooling down. Never rejects. */
export function learnCooldown(
  cache: StoreCache,
  key: string,
  call: Call,
  entry: Lifetime | undefined,
): Promise<void> | undefined {
  const { client, stalePolicy } = cache;
  if (entry === undefined || stalePolicy.backoffFor(call) === undefined) return undefined;
  if (Date.now() < entry.freshUntil || stalePolicy.isCoolingDown(key, call, entry, Date.now()))
    return undefined;
  const adopt = (text: string | undefined): void => {
    const cooldown = text === undefined ? undefined : (unseal(text).header as Cooldown);
    if (cooldown?.entry === entry.freshUntil && Number.isSafeInteger(cooldown.failures))
      stalePolicy.cooldowns.adopt(key, cooldown);
  };
  return client.get(client.recordKey('rest', key)).then(adopt).catch(client.report);
}

/** Never rejects. */
export async function shareCooldown(
  cache: StoreCache,
  key: string,
  call: Call,
  entry: Lifetime,
): Promise<void> {
  const { client, stalePolicy } = cache;
  const cooldown = stalePolicy.noteFailure(key, call, entry);
  const ttl = Math.ceil(entry.keepUntil - Date.now());
  if (cooldown === undefined || ttl <= 0 || !client.writes.admits()) return;
  await client.set(client.recordKey('rest', key), seal(cooldown, ''), ttl).catch(client.report);
}
