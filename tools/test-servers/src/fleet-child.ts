// The program that each member of a fleet runs. Its loads end when the parent says so.
import { isDeepStrictEqual } from 'node:util';
import type { LockProvider } from '../../../src/index.ts';
import type {
  BuildMember,
  Context,
  ErrorFields,
  LoadEnding,
  MemberSetup,
  Request,
  Tally,
  ToMember,
  ToParent,
} from './fleet-protocol.ts';

class Instance {}

const runningLoads = new Map<number, (ending: LoadEnding) => void>();
let loadCount = 0;
let setup: MemberSetup;
let stopTraffic: (() => Promise<Tally>) | undefined;

function tell(message: ToParent): void {
  if (process.connected) process.send?.(message);
}

function fieldsOf(error: unknown): ErrorFields {
  const { name, message, code } = error as ErrorFields;
  return code === undefined ? { name, message } : { name, message, code };
}

function observed(lock: LockProvider): LockProvider {
  const { relay } = lock;
  return {
    async tryAcquire(key, owner, ttl) {
      const acquired = await lock.tryAcquire(key, owner, ttl);
      if (!acquired) tell({ type: 'refused' });
      return acquired;
    },
    async renew(key, owner, ttl) {
      const held = await lock.renew(key, owner, ttl);
      if (held) tell({ type: 'renewed' });
      return held;
    },
    release: (key, owner) => lock.release(key, owner),
    revoke: (key) => lock.revoke(key),
    relay: relay && {
      async acquireOrFollow(key, owner, ttl) {
        const holder = await relay.acquireOrFollow(key, owner, ttl);
        if (holder !== owner) tell({ type: 'refused' });
        return holder;
      },
      releaseWith: (key, owner, outcome, ttl) => relay.releaseWith(key, owner, outcome, ttl),
      readOutcome: (key, holder) => relay.readOutcome(key, holder),
      watch: (key, wake) => relay.watch(key, wake),
    },
  };
}

async function load({ operationKey }: { operationKey?: string | undefined }): Promise<unknown> {
  const ending = await new Promise<LoadEnding>((resolve) => {
    runningLoads.set(++loadCount, resolve);
    tell({ type: 'load', load: loadCount, key: operationKey });
  });
  if (ending.type === 'error') throw Object.assign(new Error(), ending.error);
  return ending.type === 'value' ? ending.value : Object.assign(new Instance(), ending.fields);
}

function emptyTally(): Tally {
  return { answered: 0, failed: 0, stale: 0, values: [], errors: [], sources: {} };
}

function addOnce<T>(list: T[], item: T): void {
  if (!list.some((known) => isDeepStrictEqual(known, item))) list.push(item);
}

async function callInto(tally: Tally, context: Context): Promise<void> {
  try {
    const { value, source, stale } = await setup.policy.executeDetailed(load, context);
    tally.answered++;
    if (stale) tally.stale++;
    tally.sources[source] = (tally.sources[source] ?? 0) + 1;
    addOnce(tally.values, value);
  } catch (error) {
    tally.failed++;
    addOnce(tally.errors, fieldsOf(error));
  }
}

async function handle(request: Request): Promise<unknown> {
  switch (request.type) {
    case 'start': {
      const build: BuildMember<unknown> = (await import(request.module)).default;
      setup = await build(request.config, observed, tell);
      setup.policy.onError(({ kind, error }) => tell({ type: 'trouble', kind, message: String(error) }));
      return;
    }
    case 'call': {
      const tally = emptyTally();
      await Promise.all(Array.from({ length: request.callers }, () => callInto(tally, request.context)));
      return tally;
    }
    case 'startTraffic': {
      const tally = emptyTally();
      const calls: Promise<void>[] = [];
      const timer = setInterval(() => calls.push(callInto(tally, request.context)), request.every);
      stopTraffic = async () => {
        clearInterval(timer);
        await Promise.all(calls);
        return tally;
      };
      return;
    }
    case 'stopTraffic':
      return stopTraffic?.();
    case 'invalidate':
      return setup.policy.invalidate(request.context);
    case 'invalidateTag':
      return setup.policy.invalidateTag(request.tag);
    case 'peek':
      return (await setup.policy.peek(request.context))?.value;
    case 'set':
      return setup.policy.set(request.context, request.value);
    case 'clear':
      return setup.policy.clear();
    case 'close':
      await setup.close();
      return;
  }
}

process.on('message', async (message: ToMember) => {
  if ('load' in message) {
    runningLoads.get(message.load)?.(message.ending);
    runningLoads.delete(message.load);
    return;
  }
  const { id, request } = message;
  try {
    tell({ type: 'reply', id, result: await handle(request) });
    if (request.type === 'close') {
      process.off('disconnect', endOrphan);
      process.channel?.unref();
    }
  } catch (error) {
    tell({ type: 'reply', id, error: fieldsOf(error) });
  }
});

function endOrphan(): void {
  process.exit(1);
}

process.on('disconnect', endOrphan);
