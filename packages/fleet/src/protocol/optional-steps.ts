// Keeps a silent server from delaying one miss more than once.

import type { TroubleKind } from '@onefold/core';
import { NoAnswerError } from '../server/server-timeout.ts';
import type { MissRequest } from './protocol.ts';

/** The steps that a miss can do without. After one has timed out the rest are left out, so that a call waits once. */
export class OptionalSteps {
  silent: boolean;
  readonly #miss: MissRequest;
  readonly #kind: TroubleKind;

  constructor(miss: MissRequest, kind: TroubleKind) {
    this.silent = miss.storeSilent;
    this.#miss = miss;
    this.#kind = kind;
  }

  /** Undefined if it failed, or was left out. */
  async run<T>(step: () => Promise<T>): Promise<T | undefined> {
    try {
      return this.silent ? undefined : await step();
    } catch (error) {
      return this.failed(error);
    }
  }

  failed(error: unknown): undefined {
    this.silent ||= error instanceof NoAnswerError;
    this.#miss.report(this.#kind, error);
  }
}
