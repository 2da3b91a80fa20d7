import type { LockProvider, LockRelay } from '../../../../src/index.ts';
import type { Link } from '../world/link.ts';

/** `server` as a member sees it across `link`. */
export function remoteLock(server: LockProvider, link: Link, withRelay: boolean): LockProvider {
  const remote =
    <Values extends unknown[], T>(method: (...values: Values) => Promise<T>) =>
    (...values: Values): Promise<T> =>
      link.request([method.name, ...values], () => method(...values));
  const remoteRelay = (relay: LockRelay): LockRelay => ({
    acquireOrFollow: remote(relay.acquireOrFollow),
    releaseWith: remote(relay.releaseWith),
    readOutcome: remote(relay.readOutcome),
    watch(key, wake) {
      let watching = true;
      const notify = (): void => {
        if (watching && !link.broken) link.deliver(() => watching && wake());
      };
      link.request(['watch', key], () => void relay.watch(key, notify)).catch(() => {});
      return {
        dispose() {
          watching = false;
        },
      };
    },
  });
  return {
    tryAcquire: remote(server.tryAcquire),
    renew: remote(server.renew),
    release: remote(server.release),
    revoke: remote(server.revoke),
    revokeAll: server.revokeAll && remote(server.revokeAll),
    relay: withRelay && server.relay ? remoteRelay(server.relay) : undefined,
  };
}
