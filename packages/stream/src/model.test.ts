import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { feed, settle } from '../test/feed.ts';
import { type SharedStream, streamCollapser } from './index.ts';

const BOUND = 3;

interface ModelFlight {
  id: number;
  /** What the source has ready, and how much of that was pulled. */
  offered: number;
  pulled: number;
  pulling: boolean;
  last?: 'done' | 'upstream';
  ending?: 'done' | 'upstream' | 'abandoned';
}

interface ModelReader {
  flight: ModelFlight;
  at: number;
  asked: number;
  exit?: string;
  expected: string[];
}

/** The rules, with a counter where the real thing has a log. */
class Model {
  flights: ModelFlight[] = [];
  readers: ModelReader[] = [];
  joinable: ModelFlight | undefined;

  join() {
    if (this.joinable === undefined || this.joinable.ending || this.joinable.pulled > BOUND) {
      this.joinable = { id: this.flights.length, offered: 0, pulled: 0, pulling: true };
      this.flights.push(this.joinable);
    }
    this.readers.push({ flight: this.joinable, at: 0, asked: 0, expected: [] });
  }

  advance() {
    for (const flight of this.flights) while (this.#step(flight));
  }

  #step(flight: ModelFlight) {
    const all = this.readers.filter((reader) => reader.flight === flight);
    for (const reader of all) this.#answer(reader);
    const present = all.filter((reader) => !reader.exit);
    if (present.length === 0) flight.ending ??= 'abandoned';
    flight.pulling ||= present.some((reader) => reader.asked > 0);
    if (flight.ending || !flight.pulling) return false;
    if (flight.pulled === flight.offered) {
      flight.ending = flight.last;
      return flight.ending !== undefined;
    }
    for (const reader of present) if (flight.pulled - reader.at > BOUND) reader.exit = 'SlowReaderError';
    flight.pulled++;
    flight.pulling = false;
    return true;
  }

  #answer(reader: ModelReader) {
    for (const { flight } = reader; reader.asked > 0; reader.asked--) {
      if (!reader.exit && reader.at < flight.pulled) reader.expected.push(`${flight.id}.${reader.at++}`);
      else {
        reader.exit ??= flight.ending;
        if (!reader.exit) return;
        reader.expected.push(reader.exit);
      }
    }
  }
}

const action = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom('read', 'offer') },
  { weight: 2, arbitrary: fc.constant('join') },
  { weight: 2, arbitrary: fc.constantFrom('return', 'abort', 'forget', 'end', 'fail') },
);

it('gives every read what the model does, in any order of events', { timeout: 120_000 }, async () => {
  const endings = new Set<string | undefined>();
  const steps = fc.array(fc.tuple(action, fc.nat(20)), { maxLength: 80, size: 'max' });
  const property = fc.asyncProperty(steps, async (steps) => {
    const streams = streamCollapser({ maxBuffer: BOUND, sizeOf: () => 1 });
    const { load, runs, run } = feed();
    const model = new Model();
    const callers: { stream: SharedStream<string>; controller: AbortController; seen: string[] }[] = [];

    for (const [action, pick] of [['join', 0] as const, ...steps]) {
      const [reader, caller] = [model.readers[pick % callers.length], callers[pick % callers.length]];
      if (action === 'join' || !reader || !caller) {
        const controller = new AbortController();
        callers.push({
          stream: streams.execute(load, { operationKey: 'k', signal: controller.signal }),
          controller,
          seen: [],
        });
        model.join();
      } else if (action === 'read') {
        reader.asked++;
        const { seen } = caller;
        const index = seen.push('pending') - 1;
        caller.stream
          .next()
          .then(
            ({ value }) => value ?? 'done',
            (error) => error.name ?? error,
          )
          .then((result) => seen.splice(index, 1, result));
      } else if (action === 'return') {
        reader.exit ??= 'done';
        caller.stream.return();
      } else if (action === 'abort') {
        reader.exit ??= 'aborted';
        caller.controller.abort('aborted');
      } else if (action === 'forget') {
        model.joinable = undefined;
        streams.forget('k');
      } else if (reader.flight.last === undefined) {
        const { flight } = reader;
        if (action === 'offer') run(flight.id).push(`${flight.id}.${flight.offered++}`);
        else if (action === 'end') run(flight.id).end();
        else run(flight.id).fail('upstream');
        if (action !== 'offer') flight.last = action === 'end' ? 'done' : 'upstream';
      }
      model.advance();
      await settle();
      expect(callers.map(({ seen }) => seen.filter((result) => result !== 'pending'))).toEqual(
        model.readers.map(({ expected }) => expected),
      );
      expect(runs.map(({ signal }) => signal.aborted)).toEqual(
        model.flights.map(({ ending }) => ending === 'abandoned'),
      );
    }
    for (const { exit } of model.readers) endings.add(exit);
    for (const { stream } of callers) await stream.return();
    expect(streams.stats().inFlight).toBe(0);
  });
  await fc.assert(property, { seed: 5, numRuns: 500 });
  expect(endings).toEqual(new Set([undefined, 'done', 'upstream', 'aborted', 'SlowReaderError']));
});
