// Turns checks into cases that any test runner can run.

import { accept, checkOptions } from '@onefold/input/internal';
import { describe, messageOf } from '@onefold/support/internal';
import { type Limits, Trial } from './trial.ts';

export interface ConformanceCase {
  readonly name: string;
  /** Rejects with what was expected and what happened. */
  run(): Promise<void>;
}

export interface ConformanceOptions<Subject> {
  /** Closes what `create` returned, after each case. */
  dispose?: ((subject: Subject) => unknown) | undefined;
  /** The longest that one check may take. Default: 30 s. */
  timeout?: number | undefined;
  /** How early or late the server may expire something. Default: 100 ms. */
  expiryTolerance?: number | undefined;
  /** The longest key to try, in characters. Default: 41,000, about the longest that onefold sends. */
  longestKey?: number | undefined;
  /** The longest value or outcome to try, in characters. Default: 1,000,000. */
  longestValue?: number | undefined;
}

export type Check<Subject> = (subject: Subject, trial: Trial) => Promise<void>;

/** One promise of a contract. Every subject gets `check`, so no case passes by doing nothing. */
export interface Topic<Subject, Extended> {
  readonly name: string;
  readonly check: Check<Subject>;
  /** What the optional part of the contract adds to this promise, by name. */
  readonly extended?: Readonly<Record<string, Check<Extended>>>;
}

interface Contract<Subject, Extended extends Subject> {
  readonly name: string;
  readonly topics: readonly Topic<Subject, Extended>[];
  isExtended(subject: Subject): subject is Extended;
  remove(subject: Subject, key: string): Promise<unknown>;
}

const rules = {
  dispose: accept.function,
  timeout: accept.delay,
  expiryTolerance: accept.duration,
  longestKey: accept.count,
  longestValue: accept.count,
};

export function buildSuite<Subject, Extended extends Subject, Created extends Subject>(
  contract: Contract<Subject, Extended>,
  create: () => Created | PromiseLike<Created>,
  options: ConformanceOptions<Created>,
): ConformanceCase[] {
  if (typeof create !== 'function')
    throw new TypeError(`${contract.name}: create must be a function, got ${describe(create)}`);
  checkOptions(contract.name, options, rules);
  const limits: Limits = {
    timeout: Math.ceil(options.timeout ?? 30_000),
    expiryTolerance: Math.ceil(options.expiryTolerance ?? 100),
    longestKey: options.longestKey ?? 41_000,
    longestValue: options.longestValue ?? 1_000_000,
  };

  const runTopic = async (subject: Subject, { name, check, extended }: Topic<Subject, Extended>) => {
    const attempt = async (label: string, body: (trial: Trial) => Promise<void>): Promise<void> => {
      try {
        await new Trial(limits).run(body, (key) => contract.remove(subject, key));
      } catch (cause) {
        throw new Error(`${label}: ${messageOf(cause)}`, { cause });
      }
    };
    await attempt(name, (trial) => check(subject, trial));
    if (!contract.isExtended(subject)) return;
    for (const [label, extra] of Object.entries(extended ?? {}))
      await attempt(label, (trial) => extra(subject, trial));
  };

  return contract.topics.map((topic) => ({
    name: topic.name,
    async run() {
      const subject = await create();
      try {
        await runTopic(subject, topic);
      } finally {
        await options.dispose?.(subject);
      }
    },
  }));
}
