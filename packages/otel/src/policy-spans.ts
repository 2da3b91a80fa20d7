// The spans of calls and loads.

import type { CallReport } from '@onefold/core/observer';
import { messageOf } from '@onefold/support/internal';
import { type Attributes, type Context, type Span, SpanStatusCode, type Tracer } from '@opentelemetry/api';
import { shielded } from './shield.ts';

/** Where a call came from. A queue or a retry timer may run its load in some other async context. */
export interface CallOrigin {
  readonly context: Context;
  readonly key: string | undefined;
}

/** One policy's spans. */
export class PolicySpans {
  readonly #tracer: Tracer;
  readonly #name: string;
  readonly #recordKeys: boolean;

  constructor(tracer: Tracer, name: string, recordKeys: boolean) {
    this.#tracer = tracer;
    this.#name = name;
    this.#recordKeys = recordKeys;
  }

  startLoad({ context, key }: CallOrigin): Span | undefined {
    return shielded(() =>
      this.#tracer.startSpan(`onefold.load ${this.#name}`, { attributes: this.#attributes(key) }, context),
    );
  }

  endLoad(span: Span, failure: { error: unknown } | undefined, beaten: boolean): void {
    if (beaten) shielded(() => span.setAttribute('onefold.beaten', true));
    if (failure !== undefined) shielded(() => this.#recordFailure(span, failure.error));
    shielded(() => span.end());
  }

  /** Only its end shows that a call was a follower, so its span is made then, and backdated. */
  recordWait(origin: CallOrigin, report: CallReport, milliseconds: number, load: Span | undefined): void {
    shielded(() => {
      const now = Date.now();
      const options = {
        startTime: now - milliseconds,
        attributes: { ...this.#attributes(origin.key), 'onefold.source': report.source },
        links: load === undefined ? [] : [{ context: load.spanContext() }],
      };
      const span = this.#tracer.startSpan(`onefold.wait ${this.#name}`, options, origin.context);
      if (report.failed) span.setStatus({ code: SpanStatusCode.ERROR });
      span.end(now);
    });
  }

  #attributes(key: string | undefined): Attributes {
    const attributes = { 'onefold.policy': this.#name };
    return this.#recordKeys && typeof key === 'string' ? { ...attributes, 'onefold.key': key } : attributes;
  }

  #recordFailure(span: Span, error: unknown): void {
    span.setStatus({ code: SpanStatusCode.ERROR, ...(this.#recordKeys && { message: messageOf(error) }) });
    span.setAttribute('error.type', error instanceof Error ? error.name : '_OTHER');
    if (this.#recordKeys) span.recordException(error instanceof Error ? error : messageOf(error));
  }
}
