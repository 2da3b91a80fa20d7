// The work that a policy has under way, which `waitUntil` is given and `close` waits for.

import { host } from '@onefold/hosts/internal';
import { accept, checkOptions } from '@onefold/input/internal';
import { doNothing, promiseOf, renewed } from '@onefold/support/internal';
import type { Troubles } from './trouble.ts';

const DEFAULT_TIMEOUT = 5000;
/** After the timeout, how long the servers get to take their leases back. */
const RELEASE_WAIT = 1000;

declare global {
  // As in TypeScript's own "esnext.disposable", which a user's project need not have.
  interface SymbolConstructor {
    readonly asyncDispose: unique symbol;
  }
}

export interface CloseOptions {
  /** How long running loads get to finish. Default: 5 s. */
  timeout?: number | undefined;
}

/** A host's way to keep a function alive until the promise, which never rejects, has settled. */
export type WaitUntil = (work: Promise<unknown>) => unknown;

const closeRules = {
  timeout: (value: unknown) =>
    accept.duration(value) ?? accept.number('below 24 days', (timeout) => timeout < 2 ** 31)(value),
};

/** A piece of running work. */
export interface RunningWork {
  /** Some caller is waiting for it. */
  readonly awaited: boolean;
  /** It is not part of another piece of work. */
  readonly outermost: boolean;
  whenEnded(listener: () => void): void;
  cut(reason: unknown): void;
}

/** Keeps its own list of running work, so that starting one costs nothing here. */
export interface Workload {
  runningWork(): Iterable<RunningWork>;
}

export function whenEnded(work: RunningWork): Promise<void> {
  return new Promise((resolve) => work.whenEnded(() => resolve()));
}

/** A piece of work that is not a flight. */
export interface Task extends RunningWork {
  readonly end: () => void;
}

/**
 * The work that one policy has under way: what `waitUntil` is given, and what `close` waits for.
 * A wrap's members may come from another copy of onefold, so what it uses of them is not `#private`.
 */
export class Lifecycle {
  /** New calls pass this policy by. */
  closed: boolean = false;
  /** Its `close` has resolved. */
  ended: boolean = false;
  /** The policy's own. Without one, each piece of work goes by its wrap's. */
  readonly waitUntil: WaitUntil | undefined;
  readonly #troubles: Troubles | undefined;
  readonly members: readonly Lifecycle[];
  #tasks = new Set<RunningWork>();
  readonly #workloads: Workload[] = [];
  readonly cleanUps: (() => void)[] = [];
  /** The open wraps that hold this policy directly; `-Infinity` once it has let go of its own members. */
  holders: number = 0;
  #closing: Promise<void> | undefined;

  /** `members` are those of the policies in a wrap. */
  constructor(troubles: Troubles | undefined, waitUntil?: WaitUntil, members: readonly Lifecycle[] = []) {
    this.#troubles = troubles;
    this.waitUntil = waitUntil;
    this.members = members;
    for (const member of members) member.holders++;
  }

  include(workload: Workload): void {
    this.#workloads.push(workload);
  }

  /** Runs once the work has ended or been aborted. */
  onClosed(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp);
  }

  /** Pair with the task's `end`. Without `cut`, it ends by itself soon after its call is aborted. */
  begin(ofWrap: WaitUntil | undefined, cut?: (reason: unknown) => void): Task {
    const listeners: (() => void)[] = [];
    const task: Task = {
      awaited: true,
      outermost: cut !== undefined,
      cut: cut ?? doNothing,
      whenEnded: (listener) => listeners.push(listener),
      end: () => {
        if (this.#tasks.delete(task)) for (const listener of listeners) listener();
      },
    };
    this.#tasks = renewed(this.#tasks).add(task);
    if (host.isolatesRequests) host.share(whenEnded(task), task.end);
    this.keepAliveIn(ofWrap)?.(whenEnded(task));
    return task;
  }

  /** Call what it returns as the work begins: a host finds its request by the async context. That never throws. */
  keepAliveIn(ofWrap: WaitUntil | undefined): ((work: Promise<unknown>) => void) | undefined {
    const waitUntil = this.waitUntil ?? ofWrap;
    if (waitUntil === undefined) return undefined;
    return (work) => {
      promiseOf(waitUntil, work).catch((error) =>
        this.#troubles?.report('listener', undefined, error, 'waitUntil'),
      );
    };
  }

  /** The work under way. What runs inside other work does not count again. */
  get running(): number {
    return [...new Set(this.family())]
      .flatMap((member) => member.runningWork())
      .filter((work) => work.outermost).length;
  }

  /** True if this policy is closed, which it says once. */
  turnsAway(troubles: Troubles | undefined = this.#troubles): boolean {
    if (!this.closed) return false;
    const message =
      'A call came after close(), so it is neither collapsed nor cached; stop taking requests before closing';
    troubles?.advise('not-shareable', 'closed', undefined, message);
    return true;
  }

  async close(options: CloseOptions = {}): Promise<void> {
    checkOptions('close', options, closeRules);
    const { timeout = DEFAULT_TIMEOUT } = options;
    this.closed = true;
    this.#closing ??= this.#close(timeout);
    return this.#closing;
  }

  async #close(timeout: number): Promise<void> {
    const own = this.letGo();
    const shared = this.family().filter((member) => !own.includes(member));
    // A policy that another wrap holds goes on working, so only what it has now is waited for.
    const theirs = new Set(shared.flatMap((member) => member.runningWork()));
    for (const work of theirs) work.whenEnded(() => theirs.delete(work));
    const ours = (): RunningWork[] => own.flatMap((member) => member.runningWork());

    await drain(() => [...ours(), ...theirs], timeout);
    for (const member of own) member.closed = true;
    const reason = new DOMException('The policy was closed before this load finished', 'AbortError');
    const left = ours();
    for (const work of left) work.cut(reason);
    // After ours, which may have been all that waited for them.
    const unwanted = [...theirs].filter((work) => !work.awaited);
    for (const work of unwanted) work.cut(reason);
    // The lease of what was cut may be a shared policy's to release.
    if (left.length + unwanted.length > 0) await drain(() => [...ours(), ...theirs], RELEASE_WAIT);
    for (const member of own) {
      member.ended = true;
      for (const cleanUp of member.cleanUps.splice(0)) cleanUp();
    }
  }

  /** This policy, and those inside it that no other open wrap holds. */
  letGo(): Lifecycle[] {
    const members = this.holders < 0 ? [] : this.members;
    this.holders = -Infinity;
    return [this, ...members.flatMap((member) => (--member.holders <= 0 ? member.letGo() : []))];
  }

  family(): Lifecycle[] {
    return [this, ...this.members.flatMap((member) => member.family())];
  }

  runningWork(): RunningWork[] {
    return [...this.#workloads.flatMap((workload) => [...workload.runningWork()]), ...this.#tasks];
  }
}

/** Waits until nothing is running, or for `timeout`. */
async function drain(running: () => RunningWork[], timeout: number): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let deadline: Promise<boolean> | undefined;
  for (let runningWork = running(); runningWork.length > 0 && timeout > 0; runningWork = running()) {
    deadline ??= new Promise((resolve) => {
      timer = setTimeout(resolve, timeout, true);
    });
    if ((await Promise.race([deadline, Promise.all(runningWork.map(whenEnded))])) === true) break;
  }
  clearTimeout(timer);
}
