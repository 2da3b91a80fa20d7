// Follows a batch function past its awaits, to learn which calls it makes.

import { type Call, endOf, lineage, type Tracer, withEnd } from '@onefold/core/internal';
import { host } from '@onefold/hosts/internal';
import { acrossCopies } from '@onefold/support/internal';
import { type AskingWork, nodeOf, WaitNode } from './wait-node.ts';

/** One run of a batch function, or of a load that such a function has asked for. */
class Run extends WaitNode {
  override asker: WaitNode | undefined;
  override batch: AskingWork | undefined;

  constructor(owner: WaitNode) {
    super(owner);
    this.asker = owner;
    this.batch = owner.batch;
  }

  /** A timer or a socket that the function made keeps its async context, and so this. */
  override end(): void {
    super.end();
    this.asker = undefined;
    this.batch = undefined;
  }
}

interface Storage {
  run<T>(store: Run, run: () => T): T;
  getStore(): Run | undefined;
  disable(): void;
}

// Made by the first batch. Without async contexts, only a load's signal tells who is asking.
const shared = acrossCopies('running load', () => ({
  storage: undefined as Storage | undefined,
  running: 0,
}));

function runningLoad(): WaitNode | undefined {
  const run = shared.storage?.getStore();
  return run?.batch === undefined ? undefined : run;
}

/** The traced load that is making a call, which it will wait for. `from` is the work that encloses the call. */
export function noteAsker(from: Call | undefined): WaitNode | undefined {
  const asker = shared.running === 0 ? undefined : (runningLoad() ?? nodeOf(from));
  asker?.batch?.noteAsking();
  return asker?.batch && asker;
}

const tracer: Tracer = {
  runningWork: () => runningLoad()?.batch,

  /** If a batch waits for the call, its load is traced too. */
  trace(call) {
    const asker = nodeOf(call) ? undefined : noteAsker(call.parent);
    if (asker === undefined) return;
    const { load } = call;
    const node = Object.assign(new WaitNode(asker), endOf(call));
    call.load = withEnd(node, (context) => runTraced(node, () => load(context)));
  },
};

/** The calls that `load` makes, however many awaits later, are known to be what `owner` waits for. */
export async function runTraced(owner: WaitNode, load: () => unknown): Promise<unknown> {
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
  shared.storage ??= hooks && new hooks.AsyncLocalStorage<Run>();
  const run = new Run(owner);
  if (shared.running++ === 0) lineage.tracer = tracer;
  try {
    return await (shared.storage === undefined ? load() : shared.storage.run(run, load));
  } finally {
    run.end();
    if (--shared.running === 0) stopTracing();
  }
}

function stopTracing(): void {
  lineage.tracer = undefined;
  // Before Node 24, a storage that is in use slows every promise of the process. Some hosts have no such cost, and refuse.
  if (!host.isolatesRequests) shared.storage?.disable();
}
