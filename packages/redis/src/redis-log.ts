// `redisLog`: a `StreamLog` on Redis.

import { backgroundTimer } from '@onefold/hosts/internal';
import type { StreamLog } from '@onefold/stream';
import { randomToken } from '@onefold/support/internal';
import { attach, type RedisClient, type RedisOptions } from './attach.ts';
import { milliseconds } from './driver.ts';
import { logRunner } from './log-runner.ts';
import { Subscriptions } from './subscriptions.ts';

export interface RedisLog extends StreamLog {
  /** Gives up its share of the subscriber connection. The client stays open, and readers then poll. */
  close(): Promise<void>;
}

type Listing = Awaited<ReturnType<StreamLog['claim']>>;

/** It is read by the very next command, unless the connection breaks between the two. */
const STAGED_TTL = '60000';
/** How long a kept run that has been replaced or invalidated stays, for those who are still reading or resuming it. */
const UNLISTED_TTL = 60_000;
/** While no message can be heard. */
const POLL = 100;

function toListing([run, label, state, joinable]: readonly string[]): Listing {
  return { run, label, state, joinable: joinable === 'true' } as Listing;
}

/**
 * `items` alternate between the number of entries up to the end of a batch, and the batch.
 * Undefined if some are missing, as after XTRIM.
 */
function entriesFrom(from: number, items: readonly string[]): string[] | undefined {
  const entries: string[] = [];
  for (let index = 0; index < items.length; index += 2) {
    const batch: string[] = JSON.parse(items[index + 1] as string);
    const skipped = from + entries.length - (Number(items[index]) - batch.length);
    if (skipped < 0) return undefined;
    for (const entry of batch.slice(skipped)) entries.push(entry);
  }
  return entries;
}

/** A log for `streamCollapser` and `collapseFetch`, on Redis Streams. Pub/sub only wakes its readers. */
export function redisLog(client: RedisClient, options: RedisOptions = {}): RedisLog {
  const { driver, names } = attach('redisLog', client, options);
  const subscriptions = new Subscriptions(driver, 'redisLog');
  const script = logRunner(driver);
  let batches = 0;

  // Beside the key's other records, and so in their slot.
  const runsOf = (key: string): string => `${names.start(key)}}:runs`;
  const markOf = (tag: string): string => `${runsOf(tag)}:mark`;
  const channelOf = (key: string): string => driver.keyPrefix + runsOf(key);
  const entriesOf = (key: string, run: string): string => `${runsOf(key)}:run:${run}`;
  const ticketOf = (key: string, run: string): string => `${entriesOf(key, run)}:ticket`;
  const keysOf = (key: string, run: string): string[] => [
    runsOf(key),
    entriesOf(key, run),
    ticketOf(key, run),
  ];
  /** Never rejects: the run expires in any case. */
  const dropSoon = async (key: string, run: string | undefined): Promise<unknown> =>
    run && script('shorten', keysOf(key, run), run, UNLISTED_TTL).catch(() => {});

  return {
    async claim(key, { run, label, lease, replace = '' }) {
      const replaced = replace === true ? '*' : replace;
      const reply = await script('claim', keysOf(key, run), run, label, milliseconds(lease), replaced);
      dropSoon(key, reply[4]);
      return toListing(reply);
    },

    async find(key, run) {
      const reply = await (run === undefined
        ? script('find', [runsOf(key)])
        : script('find', [runsOf(key), ticketOf(key, run)], run));
      return reply.length === 0 ? undefined : toListing(reply);
    },

    async append(key, run, { from, entries, lease, listFor, joinFor, end = '' }) {
      const keys = keysOf(key, run);
      const staged = `${entriesOf(key, run)}:staged:${++batches}`;
      // Or a key that is refreshed all the time would keep every answer for its whole ttl.
      const replacedFor = end !== '' && joinFor > 0 ? Math.min(listFor, UNLISTED_TTL) : listFor;
      const values = [run, channelOf(key), from, entries.length, milliseconds(lease), listFor, joinFor, end];
      const write = (): Promise<string[]> => script('append', [...keys, staged], ...values, replacedFor);
      const staging =
        entries.length > 0 && driver.send(['set'], [staged], [JSON.stringify(entries), 'PX', STAGED_TTL]);
      let [reply] = await Promise.all([write(), staging]);
      // In a cluster, a redirection can put the two commands out of order.
      if (reply[0] === 'unstaged') reply = await write();
      if (reply[0] === 'unstaged') throw new Error('Redis evicted the chunks as soon as they were sent');
      return { state: reply[0] as Listing['state'], wantedFor: Number(reply[1]) };
    },

    async read(key, run, from, { reader, wantFor }) {
      const [state, length, leaseLeft, ...items] = await script(
        'read',
        [runsOf(key), entriesOf(key, run)],
        run,
        from,
        reader,
        wantFor,
      );
      const entries = entriesFrom(from, items);
      if (entries === undefined) return { state: 'over', entries: [], length: 0, leaseLeft: 0 };
      return {
        state: state as Listing['state'],
        entries,
        length: Number(length),
        leaseLeft: Number(leaseLeft),
      };
    },

    async leave(key, run, { reader, wantFor, stalledAt }) {
      await script('leave', [runsOf(key)], run, channelOf(key), reader, wantFor, stalledAt ?? '');
    },

    async cancel(key) {
      await script('cancel', [runsOf(key)], channelOf(key));
    },

    async unlist(keys, keepPositions) {
      const positions = keepPositions ? 'keep' : 'drop';
      await Promise.all(
        keys.map(async (key) => dropSoon(key, (await script('unlist', [runsOf(key)], positions))[0])),
      );
    },

    mark: (tags, ttl) =>
      Promise.all(
        tags.map(
          async (tag) => (await script('mark', [markOf(tag)], randomToken(), milliseconds(ttl)))[0] as string,
        ),
      ),

    async unmark(tags) {
      await Promise.all(tags.map((tag) => driver.send(['del'], [markOf(tag)], [])));
    },

    watch(key, wake) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const poll = (): void => {
        clearTimeout(timer);
        timer = backgroundTimer(() => {
          poll();
          wake();
        }, POLL);
      };
      poll();
      const subscription = subscriptions.add(channelOf(key), {
        onMessage: (run) => wake(run || undefined),
        onConnect() {
          clearTimeout(timer);
          wake();
        },
        onDisconnect: poll,
      });
      return {
        dispose() {
          subscription.dispose();
          clearTimeout(timer);
        },
      };
    },

    close: async () => subscriptions.close(),
  };
}
