// The conformance suite for stream logs.

import type { StreamLog } from '@onefold/stream';
import { quote, randomToken } from '@onefold/support/internal';
import { expectOneWinner, expectSame } from './expect.ts';
import { RACERS, tokens } from './samples.ts';
import { buildSuite, type ConformanceCase, type ConformanceOptions, type Topic } from './suite.ts';
import type { Trial } from './trial.ts';

type Batch = Parameters<StreamLog['append']>[2];
type Claim = Parameters<StreamLog['claim']>[1];

/** One claimant's view of a key, with durations that outlast the check unless it says otherwise. */
class Claimant {
  readonly run = randomToken();
  readonly key: string;
  readonly #log: StreamLog;
  readonly #long: number;

  constructor(log: StreamLog, trial: Trial, key: string = trial.key()) {
    this.key = key;
    this.#log = log;
    this.#long = trial.longTtl;
  }

  claim(changes: Partial<Claim> = {}): ReturnType<StreamLog['claim']> {
    return this.#log.claim(this.key, { run: this.run, label: 'label', lease: this.#long, ...changes });
  }

  async open(when: string, changes: Partial<Claim> = {}): Promise<this> {
    expectSame(`whether claim opens a new run ${when}`, (await this.claim(changes)).run === this.run, true);
    return this;
  }

  append(from: number, entries: string[], changes: Partial<Batch> = {}): ReturnType<StreamLog['append']> {
    const long = this.#long;
    return this.#log.append(this.key, this.run, {
      from,
      entries,
      lease: long,
      listFor: long,
      joinFor: long,
      ...changes,
    });
  }

  read(from = 0, reader = randomToken(), wantFor = 0): ReturnType<StreamLog['read']> {
    return this.#log.read(this.key, this.run, from, { reader, wantFor });
  }

  async expectState(state: string, when: string): Promise<void> {
    expectSame(`the state of a run ${when}`, (await this.read()).state, state);
  }

  async expectEntries(from: number, expected: readonly string[], when: string): Promise<void> {
    const entries: string[] = [];
    for (let more = true; more; ) {
      const page = await this.read(from + entries.length);
      expectSame(`the length of a run ${when}`, page.length, from + expected.length);
      entries.push(...page.entries);
      more = page.entries.length > 0 && entries.length < expected.length;
    }
    expectSame(`the number of entries from ${from} on ${when}`, entries.length, expected.length);
    for (const [index, entry] of expected.entries())
      expectSame(`entry ${from + index} ${when}`, entries[index], entry);
  }
}

const opened = (log: StreamLog, trial: Trial, key?: string): Promise<Claimant> =>
  new Claimant(log, trial, key).open('for a free key');

const topics: Topic<StreamLog, StreamLog>[] = [
  {
    name: 'opens one run for a key, and sends the others to it',
    async check(log, trial) {
      const key = trial.key();
      expectSame('find before any claim', await log.find(key), undefined);
      const racers = Array.from({ length: RACERS }, () => new Claimant(log, trial, key));
      const listings = await Promise.all(racers.map((racer) => racer.claim({ label: racer.run })));
      expectOneWinner(
        'claims',
        listings.map(({ run }, index) => run === racers[index]?.run),
      );
      const found = await log.find(key);
      for (const listing of [...listings, found]) {
        expectSame('the run of every listing', listing?.run, found?.run);
        expectSame("the label, which is the winner's,", listing?.label, found?.run);
        expectSame('the state of a new run', listing?.state, 'open');
        expectSame('whether a new run is joinable', listing?.joinable, true);
      }
    },
  },
  {
    name: 'returns every entry once and in order, from any place',
    async check(log, trial) {
      const run = await opened(log, trial);
      await run.expectEntries(0, [], 'before any append');
      const entries = tokens(620);
      await run.append(0, entries.slice(0, 20));
      for (let from = 20; from < entries.length; from += 2)
        await run.append(from, entries.slice(from, from + 2));
      for (const from of [0, 7, 20, 21, 619, 620])
        await run.expectEntries(from, entries.slice(from), 'while open');
      await run.append(620, ['last'], { end: 'now' });
      await run.expectState('over', 'that has ended');
      await run.expectEntries(0, [...entries, 'last'], 'after the end');
      expectSame('the length, read from past the end,', (await run.read(700)).length, 621);
    },
  },
  {
    name: 'keeps odd keys apart, and odd entries as they are',
    async check(log, trial) {
      const runs = await Promise.all(trial.awkwardKeys().map((key) => opened(log, trial, key)));
      for (const { key, run } of runs)
        expectSame(`the run of ${quote(key)}`, (await log.find(key))?.run, run);
      const run = await opened(log, trial);
      const entries = [...trial.oddValues(), '\ud83c', '\udf81'];
      await run.append(0, entries);
      await run.expectEntries(0, entries, 'among odd ones');
    },
  },
  {
    name: 'is unharmed by a claim or a batch that comes twice',
    async check(log, trial) {
      const run = await opened(log, trial);
      await run.append(0, ['a', 'b']);
      await run.append(2, ['c']);
      await run.open('when it is sent again', { replace: true });
      expectSame('the state after a repeated batch', (await run.append(0, ['a', 'b'])).state, 'open');
      await run.append(2, ['c']);
      await run.expectEntries(0, ['a', 'b', 'c'], 'after repeats');
      await run.append(3, ['d'], { end: 'now' });
      await log.unlist([run.key]);
      await run.claim();
      await run.append(3, ['d'], { end: 'now' });
      expectSame('find after a late claim and batch of an unlisted run', await log.find(run.key), undefined);
    },
  },
  {
    name: 'takes nothing after a gap or after the end',
    async check(log, trial) {
      const [gapped, ended] = [await opened(log, trial), await opened(log, trial)];
      await gapped.append(0, ['a']);
      expectSame('the state after a gap', (await gapped.append(2, ['c'])).state, 'over');
      await new Claimant(log, trial, gapped.key).open('after a gap');
      await ended.append(0, ['a'], { end: 'now' });
      for (const run of [gapped, ended]) {
        expectSame('the state of a batch for a run that is over', (await run.append(1, ['b'])).state, 'over');
        await run.expectEntries(0, ['a'], 'that is over');
      }
      const unknown = new Claimant(log, trial);
      expectSame('the state of a batch for an unknown run', (await unknown.append(0, ['a'])).state, 'over');
      await unknown.expectEntries(0, [], 'that is unknown');
    },
  },
  {
    name: 'ends a run whose lease expires, and renews it with each batch',
    async check(log, trial) {
      const run = new Claimant(log, trial);
      const isOver = async (): Promise<boolean> => (await run.read()).state === 'over';
      await trial.expectExpiry('a lease', (lease) => run.claim({ lease }), isOver);
      expectSame('the state of a batch after the lease', (await run.append(0, ['late'])).state, 'over');
      expectSame('find after the lease', await log.find(run.key), undefined);
      await new Claimant(log, trial, run.key).open('after the lease');

      const { ttl, result: renewed } = await trial.withinTtl(async (lease) => {
        const next = await new Claimant(log, trial).open('for a free key', { lease });
        expectSame('the state of a renewal', (await next.append(0, [])).state, 'open');
        return next;
      });
      await trial.outwait(ttl);
      await renewed.expectState('open', 'that was renewed');
      const { leaseLeft } = await renewed.read();
      expectSame(
        `whether leaseLeft (${leaseLeft}) fits the lease`,
        leaseLeft > ttl && leaseLeft <= trial.longTtl,
        true,
      );
    },
  },
  {
    name: 'lets an ended run be joined for joinFor, and found for listFor',
    async check(log, trial) {
      const kept = await opened(log, trial);
      await trial.expectExpiry(
        'a kept run',
        (joinFor) => kept.append(0, ['a'], { joinFor, end: 'now' }),
        async () => (await log.find(kept.key))?.joinable !== true,
      );
      expectSame('the run found after joinFor', (await log.find(kept.key))?.run, kept.run);
      const next = await new Claimant(log, trial, kept.key).open('after joinFor');
      await trial.expectExpiry(
        'a listing',
        (listFor) => next.append(0, ['b'], { listFor, joinFor: 0, end: 'now' }),
        async () => (await log.find(kept.key)) === undefined,
      );
      await next.expectEntries(0, ['b'], 'after listFor');
      const last = await new Claimant(log, trial, kept.key).open('after listFor');
      await last.append(0, ['c'], { end: 'now' });
      expectSame(
        'the run claimed within joinFor',
        (await new Claimant(log, trial, kept.key).claim()).run,
        last.run,
      );
    },
  },
  {
    name: 'replaces and unlists a run for good, and leaves it to its readers',
    async check(log, trial) {
      const first = await opened(log, trial);
      const { key } = first;
      const second = await new Claimant(log, trial, key).open('in place of the named one', {
        replace: first.run,
      });
      const late = await new Claimant(log, trial, key).claim({ replace: first.run });
      expectSame('the run claimed in place of one that is gone', late.run, second.run);
      const third = await new Claimant(log, trial, key).open('in place of any', { replace: true });
      const other = await opened(log, trial);
      await log.unlist([trial.key(), key]);
      for (const run of [first, second, third]) {
        expectSame(
          'the state of a batch for an unlisted run',
          (await run.append(0, [run.run])).state,
          'open',
        );
        await run.append(1, [], { end: 'now' });
        await run.expectEntries(0, [run.run], 'that is unlisted');
      }
      expectSame('find after unlist', await log.find(key), undefined);
      expectSame('the run of another key', (await log.find(other.key))?.run, other.run);
    },
  },
  {
    name: 'finds a replaced run by its id, until it expires or is unlisted',
    async check(log, trial) {
      const first = await new Claimant(log, trial).open('for a free key', { label: 'the first' });
      const { key } = first;
      const replace = (): Promise<Claimant> =>
        new Claimant(log, trial, key).open('in place of any', { replace: true });
      const [brief, last] = [await replace(), await replace()];
      const found = await log.find(key, first.run);
      expectSame('the run found by its id', found?.run, first.run);
      expectSame('the label of a replaced run', found?.label, 'the first');
      expectSame('the state of a replaced run', found?.state, 'open');
      expectSame('whether a replaced run is joinable', found?.joinable, false);
      expectSame(
        'find with the id of a run of another key',
        await log.find(trial.key(), first.run),
        undefined,
      );
      await first.append(0, ['a'], { end: 'now' });
      await trial.expectExpiry(
        'a replaced run',
        (listFor) => brief.append(0, ['b'], { listFor, joinFor: 0, end: 'now' }),
        async () => (await log.find(key, brief.run)) === undefined,
      );
      await log.unlist([key], true);
      expectSame('find after unlist with keepPositions', await log.find(key), undefined);
      for (const { run } of [first, last])
        expectSame('the run found by its id after keepPositions', (await log.find(key, run))?.run, run);
      await log.unlist([key]);
      await opened(log, trial, key);
      await last.append(0, ['c']);
      for (const { run } of [first, last])
        expectSame('find by id after unlist', await log.find(key, run), undefined);
    },
  },
  {
    name: 'lets nobody join a stalled run until it grows',
    async check(log, trial) {
      const run = await opened(log, trial);
      const giveUpAt = (stalledAt: number): Promise<void> =>
        log.leave(run.key, run.run, { reader: randomToken(), wantFor: 0, stalledAt });
      const expectJoinable = async (when: string, expected: boolean): Promise<void> =>
        expectSame(`whether a run is joinable ${when}`, (await log.find(run.key))?.joinable, expected);
      await run.append(0, ['a']);
      await giveUpAt(0);
      await expectJoinable('after a stall that it has passed', true);
      await giveUpAt(1);
      await giveUpAt(0);
      await run.append(1, []);
      await expectJoinable('after a stall and a renewal', false);
      await run.append(1, ['b']);
      await expectJoinable('once it has grown', true);
      await giveUpAt(2);
      await opened(log, trial, run.key);
      await expectJoinable('in place of a stalled one', true);
      await run.expectState('open', 'that has stalled');
    },
  },
  {
    name: 'cancels every open run of a key, and no other',
    async check(log, trial) {
      const [older, other, kept] = [
        await opened(log, trial),
        await opened(log, trial),
        await opened(log, trial),
      ];
      const newer = await new Claimant(log, trial, older.key).open('in place of any', { replace: true });
      await newer.append(0, ['a']);
      await kept.append(0, ['a'], { end: 'now' });
      for (const key of [older.key, kept.key, trial.key()]) await log.cancel(key);
      await older.expectState('cancelled', 'that was unlisted and cancelled');
      const receipt = await newer.append(1, ['b'], { end: 'now' });
      expectSame('the state of a batch after cancel', receipt.state, 'cancelled');
      await newer.expectEntries(0, ['a'], 'that was cancelled');
      await other.expectState('open', 'of another key');
      expectSame('whether a kept run is joinable after cancel', (await log.find(kept.key))?.joinable, true);
      await (await new Claimant(log, trial, older.key).open('after cancel')).expectState(
        'open',
        'after cancel',
      );
    },
  },
  {
    name: 'does not give up a run that a reader wants',
    async check(log, trial) {
      const run = await opened(log, trial);
      const giveUp = async (): Promise<string> =>
        (await run.append(0, ['end'], { end: 'unless wanted' })).state;
      const [claimant, reader] = [new Claimant(log, trial, run.key), randomToken()];
      await claimant.claim();
      expectSame('the state of a run that was claimed by another', await giveUp(), 'open');
      await run.read(0, reader, trial.longTtl);
      await log.leave(run.key, run.run, { reader: claimant.run, wantFor: 0 });
      expectSame('the state of a run that one of two readers has left', await giveUp(), 'open');
      await run.expectEntries(0, [], 'whose batches were ignored');
      await trial.expectExpiry(
        "a reader's interest",
        (wantFor) => log.leave(run.key, run.run, { reader, wantFor }),
        async () => (await run.append(0, [])).wantedFor === 0,
      );
      expectSame('the state of a run that nobody wants', await giveUp(), 'over');
      await run.expectEntries(0, ['end'], 'that was given up');
    },
  },
  {
    name: 'keeps the mark of a tag until it is removed or expires, and never repeats one',
    async check(log, trial) {
      const [tag, other, brief] = [trial.key(), trial.key(), trial.key()];
      trial.afterwards(() => log.unmark([tag, other, brief]));
      const markOf = async (name: string): Promise<string | undefined> =>
        (await log.mark([name], trial.longTtl))[0];
      const [first, second] = await log.mark([tag, other], trial.longTtl);
      const [short] = await log.mark([brief, tag], trial.shortTtl);
      await trial.outwait(trial.shortTtl);
      expectSame('a mark after a shorter ttl', await markOf(tag), first);
      expectSame('whether a mark outlives its ttl', (await markOf(brief)) === short, false);
      await log.unmark([trial.key(), tag]);
      expectSame('whether a mark comes back after unmark', (await markOf(tag)) === first, false);
      expectSame('the mark of another tag', await markOf(other), second);
    },
  },
  {
    name: 'wakes the watchers of a key until they are disposed of',
    async check(log, trial) {
      const run = await opened(log, trial);
      const reader = randomToken();
      await run.read(0, reader, trial.longTtl);
      const [heard, unheard]: [unknown[], unknown[]] = [[], []];
      const watch = log.watch(run.key, (woken) => heard.push(woken));
      trial.afterwards(() => watch.dispose());
      log.watch(run.key, (woken) => unheard.push(woken)).dispose();
      unheard.length = 0;
      let from = 0;
      // The first may come before the watch has been set up.
      await trial.until('a wake-up by append', async () => {
        await run.append(from++, ['entry']);
        return heard.includes(run.run);
      });
      heard.length = 0;
      await log.leave(run.key, run.run, { reader, wantFor: 0 });
      await trial.until('a wake-up by leave', () => heard.includes(undefined));
      heard.length = 0;
      await log.cancel(run.key);
      await trial.until('a wake-up by cancel', () => heard.includes(undefined));
      expectSame('the number of wake-ups after dispose', unheard.length, 0);
    },
  },
];

/** The promises of a `StreamLog`, as cases for any test runner. */
export function streamLogConformance<Log extends StreamLog>(
  create: () => Log | PromiseLike<Log>,
  options: ConformanceOptions<Log> = {},
): ConformanceCase[] {
  return buildSuite(
    {
      name: 'streamLogConformance',
      topics,
      isExtended: (_log): _log is StreamLog => false,
      remove: (log, key) => log.unlist([key]),
    },
    create,
    options,
  );
}
