import { collapser, distributedCache, memoryCache, wrap } from '../../../src/index.ts';
import { gate, troublesOf } from '../../core/test/gates.ts';

/** A store in a Map that logs its operations. After `hold(name)`, operations of that name wait in `held`. */
export function mapStore({ withTickets = false, withPrefixes = false } = {}) {
  const data = new Map();
  const holding = new Set();
  const log = [];
  const held = [];
  const operation =
    (name, apply) =>
    async (key, ...rest) => {
      log.push(name);
      if (!holding.has(name)) return apply(key, ...rest);
      const reply = gate();
      let result: unknown;
      const land = () => {
        result = apply(key, ...rest);
      };
      const answer = () => reply.resolve(result);
      held.push({ name, land, answer, finish: () => answer(land()), fail: reply.reject });
      return reply.promise;
    };
  const put = (key, value, ttl) => void data.set(key, { value, expires: Date.now() + ttl });
  let issued = 0;
  const voidUpTo = new Map();
  const ticketed = new Set();
  const tickets = {
    take: operation('take', (key, _ttl, exclusive) => {
      ticketed.add(key);
      if (exclusive) voidUpTo.set(key, issued);
      return `${++issued}`;
    }),
    redeem: operation('redeem', (key, ticket, value, ttl) => {
      if (Number(ticket) <= voidUpTo.get(key)) return false;
      voidUpTo.set(key, Number(ticket));
      put(key, value, ttl);
      return true;
    }),
    discard: operation('discard', () => {}),
  };
  const deletePrefix = operation('deletePrefix', (prefix) => {
    for (const key of ticketed) if (key.startsWith(prefix)) voidUpTo.set(key, issued);
    for (const key of data.keys()) if (key.startsWith(prefix)) data.delete(key);
  });
  return {
    tickets: withTickets ? tickets : undefined,
    data,
    log,
    held,
    hold: (...names) => names.map((name) => holding.add(name)),
    stopHolding: () => holding.clear(),
    get: operation('get', (key) => (Date.now() < data.get(key)?.expires ? data.get(key).value : undefined)),
    set: operation('set', put),
    delete: operation('delete', (key) => voidUpTo.set(key, issued) && data.delete(key)),
    deletePrefix: withPrefixes ? deletePrefix : undefined,
  };
}

/** A bus that delivers at once, to subscribers that a test can cut off. */
export function testBus() {
  const subscribers = new Set();
  const sent = [];
  return {
    subscribers,
    sent,
    async publish(message) {
      sent.push(message);
      for (const subscriber of subscribers) subscriber.onMessage(message);
    },
    subscribe(subscriber) {
      subscribers.add(subscriber);
      subscriber.onConnect();
      return { dispose: () => subscribers.delete(subscriber) };
    },
  };
}

/** Builds a pipeline from letters, outermost first: Memory, Collapser, Distributed, or a key of `others`. */
export function pipeline(
  order,
  { store = mapStore(), both = {}, memory = {}, distributed = {}, collapse = {}, others = {} } = {},
) {
  const parts = {
    M: memoryCache({ ttl: 1000, ...both, ...memory }),
    C: collapser(collapse),
    D: distributedCache({ store, ttl: 1000, ...both, ...distributed }),
    ...others,
  };
  const policy = wrap(...[...order].map((letter) => parts[letter]));
  return { ...parts, policy, store, troubles: troublesOf(policy) };
}

export const EVERY_ORDER = ['M', 'D', 'MC', 'CM', 'CD', 'DC', 'MD', 'MCD', 'MDC', 'CMD', 'CDM', 'DMC', 'DCM'];
