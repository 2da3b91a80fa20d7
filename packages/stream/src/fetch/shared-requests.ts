// Leads or follows the flight of a request.

import { beginCall, type Call } from '@onefold/core/internal';
import type { WorkContext } from '@onefold/input';
import { tick } from '@onefold/support/internal';
import type { Reader } from '../reader.ts';
import { reportUnshared, type StreamTable } from '../stream-table.ts';
import type { Advice } from './advice.ts';
import { Bursts } from './freshness.ts';
import { LocalKeys } from './local-keys.ts';
import type { Opened, Sent } from './opened.ts';
import type { Fetch } from './options.ts';
import type { FixedRequest } from './request.ts';
import { cookiesOf, type Head, headOf, toResponse } from './response.ts';
import { withoutSecrets } from './secrets.ts';
import type { Restriction, Sharing } from './sharing.ts';
import { SoloRoutes } from './solo-routes.ts';
import { type Effect, tagOf, type Writes } from './writes.ts';

/** A caller's place in a flight. Nothing is opened for one who must ask alone. */
interface Reading {
  readonly reader: Reader;
  readonly opened: Opened | undefined;
}

async function withHead(reader: Reader): Promise<Reading> {
  return { reader, opened: (await reader.opened()) as Opened | undefined };
}

/** Runs the requests that can be shared. */
export class SharedRequests {
  readonly #send: Fetch;
  readonly #streams: StreamTable;
  readonly #sharing: Sharing;
  readonly #writes: Writes;
  readonly #advice: Advice;
  readonly #bursts = new Bursts();
  readonly #solo = new SoloRoutes();
  readonly #local = new LocalKeys();

  constructor(send: Fetch, streams: StreamTable, sharing: Sharing, writes: Writes, advice: Advice) {
    this.#send = send;
    this.#streams = streams;
    this.#sharing = sharing;
    this.#writes = writes;
    this.#advice = advice;
  }

  async fetch(request: FixedRequest, refresh: boolean): Promise<Response> {
    const load = (work: WorkContext): Promise<Opened> => this.#open(request, work);
    const call = beginCall(load, { operationKey: request.key, signal: request.signal });
    this.#streams.observe(call);
    if (this.#streams.hasLog) this.#advice.checkForLog(request);
    const stopWatching = this.#advice.watchForTwins(request);
    try {
      let reading: Reading | undefined;
      const reloads = refresh || request.maxAge === 0;
      const solo = this.#solo.has(request);
      // It will not run under its key, where an older answer may be kept.
      if (reloads && !request.noStore && (solo || this.#local.get(request.key)))
        this.#streams.forget(request.key);
      if (!solo) {
        if (!reloads) reading = await this.#joinIfCurrent(request, call);
        reading ??= await this.#startAnew(request, call);
        if (reading.opened === undefined) this.#solo.add(request);
      }
      if (reading?.opened === undefined) reading = await withHead(this.#streams.readAlone(request.key, call));
      const { head, sent } = reading.opened as Opened;
      const cookies = (reading.reader.isLeader && sent?.cookies) || [];
      return toResponse(sent ? head : { ...head, url: request.url.href }, cookies, reading.reader);
    } catch (error) {
      reportUnshared(call, true);
      throw error;
    } finally {
      stopWatching?.();
    }
  }

  async cancel(key: string): Promise<void> {
    const names = this.#streams.hasLog ? [key, this.#local.localName(key)] : [key];
    await Promise.all(names.map((name) => this.#streams.cancel(name)));
  }

  #read(request: FixedRequest, call: Call): Promise<Reading> {
    const { key } = request;
    const redirectTags = this.#local.get(key);
    // A call that goes again may have learned of a redirect meanwhile.
    call.context.tags = [tagOf(this.#effectOf(request), request.url), ...(redirectTags ?? [])];
    const isJoinable = redirectTags?.length === 0 && this.#streams.flights.peek(key) !== undefined;
    const name = redirectTags === undefined || isJoinable ? key : this.#local.localName(key);
    return withHead(this.#streams.read(name, call));
  }

  /** Only its head tells how old a response is, and where it was redirected to. Undefined if it will not do. */
  async #joinIfCurrent(request: FixedRequest, call: Call): Promise<Reading | undefined> {
    const { changes, counters } = this.#streams.flights;
    const [arrivedAt, arrivalTick, lastWrite] = [Date.now(), tick(), changes.latest];
    const reading = await this.#read(request, call);
    if (reading.opened === undefined) return reading;
    const { head, sent } = reading.opened;
    const mayBeOverwritten = (since: Sent): boolean => {
      const unwatched = this.#redirectTags(request, head).filter((tag) => !since.tags.includes(tag));
      if (unwatched.length === 0 || arrivalTick < since.tick || reading.reader.isLeader) return false;
      // What other processes wrote meanwhile cannot be found out afterwards.
      return (
        this.#streams.hasLog ||
        (lastWrite > since.tick && changes.firstChange(unwatched, since.tick) < Infinity)
      );
    };
    if (arrivedAt - head.sentAt <= request.maxAge && !(sent && mayBeOverwritten(sent))) return reading;
    // It will be counted again.
    if (!reading.reader.isLeader) counters.joined--;
    reading.reader.dismiss();
    return undefined;
  }

  #startAnew(request: FixedRequest, call: Call): Promise<Reading> {
    // One that tells caches to step aside cannot make do with one that does not.
    return this.#bursts.run(`${request.maxAge === 0} ${request.key}`, (anew) => {
      call.context.refresh = anew;
      return this.#read(request, call);
    });
  }

  async #open(request: FixedRequest, { signal, tags = [] }: WorkContext): Promise<Opened> {
    const send = this.#send;
    const { hasLog } = this.#streams;
    const [sentAt, sentTick] = [Date.now(), tick()];
    const response = await this.#writes
      .send(this.#effectOf(request), request.url, () => send(request.input, { ...request.init, signal }))
      .catch((error) => Promise.reject(hasLog ? withoutSecrets(request, error) : error));
    const head = headOf(response, sentAt);
    const cookies = cookiesOf(response);
    const restriction =
      this.#sharing.forOneCaller(request, head, cookies) ??
      (hasLog ? this.#sharing.forOneProcess(request, head) : undefined);
    this.#learn(request, head, restriction);
    const reach = restriction?.reach ?? 'fleet';
    return { head, sent: { request, tick: sentTick, tags, reach, cookies, body: response.body } };
  }

  /** So that later callers wait for no response that they are unlikely to get, and the user hears why. */
  #learn(request: FixedRequest, head: Head, restriction: Restriction | undefined): void {
    const { hasLog, flights } = this.#streams;
    const wasSolo = this.#solo.has(request);
    if (wasSolo && restriction?.reach !== 'caller') this.#solo.delete(request);
    if (restriction === undefined || restriction.passing) this.#local.delete(request.key);
    else if (hasLog) this.#local.set(request.key, this.#redirectTags(request, head));
    const isMissed = hasLog || wasSolo || (flights.peek(request.key)?.callers ?? 0) > 1;
    if (isMissed && restriction?.mend !== undefined)
      this.#advice.notShared(request, restriction.mend, restriction.reach);
  }

  #redirectTags(request: FixedRequest, { redirected, url }: Head): string[] {
    return redirected && URL.canParse(url) ? [tagOf(this.#effectOf(request), new URL(url))] : [];
  }

  #effectOf({ method }: FixedRequest): Effect {
    return this.#sharing.effectOf(method, true);
  }
}
