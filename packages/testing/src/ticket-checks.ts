// The checks of a store's `tickets`.

import type { CacheStore, StoreTickets } from '@onefold/cache';
import { quote, randomToken } from '@onefold/support/internal';
import { expectOneWinner, expectSame, expectStored } from './expect.ts';
import { RACERS, ROUNDS, tokens } from './samples.ts';
import type { Check } from './suite.ts';
import type { Trial } from './trial.ts';

export type TicketingStore = CacheStore & { readonly tickets: StoreTickets };
type Checks = Record<string, Check<TicketingStore>>;

/** Ticket operations on one key, with nothing expiring unless it is asked to. */
function desk(store: TicketingStore, trial: Trial, key = trial.key()) {
  const redeem = (ticket: string, value: string, ttl = trial.longTtl) =>
    store.tickets.redeem(key, ticket, value, ttl);
  return {
    key,
    redeem,
    async take(kind: 'shared' | 'exclusive', ttl = trial.longTtl): Promise<string> {
      const ticket = await store.tickets.take(key, ttl, kind === 'exclusive');
      expectSame('the type of a ticket', typeof ticket, 'string');
      return ticket;
    },
    async expectValid(what: string, ticket: string, value = randomToken()): Promise<void> {
      expectSame(`redeem of ${what}`, await redeem(ticket, value), true);
      await expectStored(store, key, value, `after redeem of ${what}`);
    },
    async expectVoid(what: string, ticket: string): Promise<void> {
      const before = (await store.get(key)) ?? undefined;
      expectSame(`redeem of ${what}`, await redeem(ticket, 'refused'), false);
      await expectStored(store, key, before, `after redeem of ${what}`);
    },
  };
}

const KINDS = ['shared', 'exclusive'] as const;

export const writing: Checks = {
  async 'a ticket writes once, to its own key'(store, trial) {
    for (const kind of KINDS) {
      const { key, take, expectValid, expectVoid } = desk(store, trial);
      const ticket = await take(kind);
      await expectStored(store, key, undefined, 'after take');
      await desk(store, trial).expectVoid("another key's ticket", ticket);
      await expectValid('a new ticket', ticket, 'value');
      await take(kind);
      await expectStored(store, key, 'value', 'after a later take');
      await expectVoid('a used ticket', ticket);
    }
  },
  async 'discarding a ticket voids that one alone'(store, trial) {
    const { key, take, expectValid, expectVoid } = desk(store, trial);
    const [older, discarded, newer] = [await take('shared'), await take('shared'), await take('shared')];
    await store.tickets.discard(key, discarded);
    await expectVoid('a discarded ticket', discarded);
    await store.tickets.discard(key, discarded);
    await expectValid('a ticket older than a discarded one', older);
    await expectValid('a ticket newer than a discarded one', newer);
  },
};

export const overtaking: Checks = {
  async 'a newer exclusive ticket voids older ones for good'(store, trial) {
    const { key, take, expectValid, expectVoid } = desk(store, trial);
    const [first, second, third] = [await take('exclusive'), await take('shared'), await take('exclusive')];
    await expectVoid('a ticket older than an exclusive one', second);
    await expectValid('the newest ticket', third);
    await expectVoid('an overtaken exclusive ticket', first);
    const overtaken = await take('shared');
    await store.tickets.discard(key, await take('exclusive'));
    await expectVoid('a ticket older than a discarded exclusive one', overtaken);
  },
  async 'a newer shared ticket voids older ones only by writing'(store, trial) {
    for (const kind of KINDS) {
      const { take, expectValid, expectVoid } = desk(store, trial);
      const [first, second] = [await take(kind), await take('shared')];
      // More than ten, in case tickets are numbers that get compared as text.
      let last = second;
      for (let count = 0; count < 10; count++) last = await take('shared');
      await expectValid('a ticket older than unused shared ones', first);
      await expectValid('a ticket newer than one that wrote', last);
      await expectVoid('a ticket older than one that wrote', second);
    }
  },
};

export const deleting: Checks = {
  async 'delete voids the tickets taken before it, for good'(store, trial) {
    for (const kind of KINDS) {
      const { key, take, expectValid, expectVoid } = desk(store, trial);
      const [first, second] = [await take(kind), await take('shared')];
      await store.delete(key);
      await expectVoid('a ticket taken before delete', second);
      const later = await take(kind);
      await expectVoid('a ticket taken before delete, once there is a new one', first);
      await expectValid('a ticket taken after delete', later);
    }
  },
};

export const expiring: Checks = {
  async 'a ticket is void when its ttl has passed'(store, trial) {
    const [lone, outlived] = [desk(store, trial), desk(store, trial)];
    const expired = await lone.take('shared', trial.shortTtl);
    await outlived.take('shared', trial.shortTtl);
    const lasting = await outlived.take('shared');
    await trial.outwait(trial.shortTtl);
    await lone.take('shared');
    await lone.expectVoid('an expired ticket', expired);
    await outlived.expectValid('a ticket newer than an expired one', lasting);
  },
  async 'a redeemed entry has the ttl given to redeem'(store, trial) {
    const { key, take, redeem } = desk(store, trial);
    const ticket = await take('exclusive');
    await trial.expectExpiry(
      'a redeemed entry',
      (ttl) => redeem(ticket, 'value', ttl),
      async () => typeof (await store.get(key)) !== 'string',
    );
  },
};

export const racing: Checks = {
  async 'one of many exclusive tickets taken at once writes'(store, trial) {
    const { key, take, redeem } = desk(store, trial);
    const tickets = await Promise.all(tokens(RACERS).map(() => take('exclusive')));
    const written = await Promise.all(tickets.map((ticket) => redeem(ticket, ticket)));
    expectOneWinner('exclusive tickets', written);
    await expectStored(store, key, tickets[written.indexOf(true)], 'after the race');
  },
  async 'redeem checks the ticket and writes in one step'(store, trial) {
    for (let round = 0; round < ROUNDS; round++) {
      const { key, take, redeem } = desk(store, trial);
      const ticket = await take('shared');
      expectOneWinner('redeem calls', await Promise.all(tokens(RACERS).map((text) => redeem(ticket, text))));

      const [older, newer] = [await take('shared'), await take('shared')];
      await Promise.all([redeem(newer, 'newer'), redeem(older, 'older')]);
      await expectStored(store, key, 'newer', 'after two tickets raced');

      await Promise.all([redeem(await take('shared'), 'value'), store.delete(key)]);
      await expectStored(store, key, undefined, 'after a redeem raced a delete');
    }
  },
};

export const plainKeys: Checks = {
  async 'tickets treat keys as plain text'(store, trial) {
    const desks = trial.awkwardKeys().map((key) => desk(store, trial, key));
    const tickets = await Promise.all(desks.map(({ take }) => take('exclusive')));
    for (const [index, { key, expectValid }] of desks.entries())
      await expectValid(`the ticket of ${quote(key)}`, tickets[index] as string);
  },
};

export const plainValues: Checks = {
  async 'redeem writes a value unchanged, however odd or long'(store, trial) {
    for (const value of trial.oddValues()) {
      const { take, expectValid } = desk(store, trial);
      await expectValid('a new ticket', await take('shared'), value);
    }
  },
};
