import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { collapser, withBatch, withPolicy } from '../../../src/index.ts';
import { parameters, take } from '../../cache/test/commands.ts';
import { pipeline } from '../../cache/test/stores.ts';
import { gate, settle, track } from '../../core/test/gates.ts';
import { gatedBatches } from '../test/batches.ts';

const ID = fc.integer({ min: 0, max: 4 });
const PICK = fc.nat(50);
const command = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields });

/** What is done within one tick. */
const TICK = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.array(
      fc.oneof(
        { weight: 6, arbitrary: command('ask', { id: ID, leaves: fc.boolean() }) },
        { weight: 6, arbitrary: command('ask', { id: ID, leaves: fc.constant(false) }) },
        { weight: 1, arbitrary: command('askSingly', { id: ID }) },
      ),
      { minLength: 1, maxLength: 5 },
    ),
  },
  {
    weight: 3,
    arbitrary: fc.tuple(command('end', { pick: PICK, odd: fc.constantFrom('value', 'absent', 'error') })),
  },
  fc.tuple(command('fail', { pick: PICK })),
  fc.tuple(command('leave', { pick: PICK })),
  fc.tuple(command('invalidate', { id: ID })),
  fc.tuple(command('invalidateOdd')),
);

/** For each id: a stored value, or else a flight to join, or else a place in the tick's batch. */
class Model {
  callers = [];
  /** Each is the flights of one run of a function. */
  runs = [];
  #caches;
  #stored = new Map();
  #joinable = new Map();
  #gathered = [];

  constructor(caches) {
    this.#caches = caches;
  }

  ask(id, singly) {
    const caller = { state: { status: 'pending' } };
    this.callers.push(caller);
    if (this.#stored.has(id)) {
      caller.state = this.#stored.get(id);
      return undefined;
    }
    const leads = !this.#joinable.has(id);
    if (leads) this.#joinable.set(id, { id, callers: new Set() });
    caller.flight = this.#joinable.get(id);
    caller.flight.callers.add(caller);
    if (leads && !singly) this.#gathered.push(caller.flight);
    return leads ? caller.flight : undefined;
  }

  endTick(maxSize) {
    while (this.#gathered.length > 0) this.runs.push(this.#gathered.splice(0, maxSize));
  }

  leave(caller) {
    if (!caller.flight?.callers.delete(caller)) return;
    caller.state = { status: 'rejected', error: 'left' };
    if (caller.flight.callers.size > 0) return;
    caller.flight.abandoned = true;
    this.#unlist(caller.flight);
  }

  land(flight, state) {
    if (this.#unlist(flight) && this.#caches && state.status === 'resolved')
      this.#stored.set(flight.id, state);
    for (const caller of flight.callers) caller.state = state;
    flight.callers.clear();
  }

  invalidate(id) {
    this.#stored.delete(id);
    this.#joinable.delete(id);
  }

  #unlist(flight) {
    return this.#joinable.get(flight.id) === flight && this.#joinable.delete(flight.id);
  }
}

async function compare(order, { maxSize, tagged }, ticks) {
  const forever = { ttl: 600_000 };
  const policy = order === 'C' ? collapser() : pipeline(order, { both: forever }).policy;
  const keyed = { name: 'row', tags: tagged ? (id) => (id % 2 ? ['odd'] : []) : undefined };
  const loadMany = gatedBatches();
  const find = withBatch(policy, loadMany, { ...keyed, maxSize });
  const model = new Model(order !== 'C');
  const [calls, leavers, running] = [[], [], []];

  const actions = {
    ask({ id, leaves }) {
      const controller = leaves ? new AbortController() : undefined;
      model.ask(id, false);
      if (controller) leavers.push([controller, model.callers.at(-1)]);
      calls.push(track(find(id, controller?.signal)));
    },
    askSingly({ id }) {
      const single = gate();
      const flight = model.ask(id, true);
      calls.push(track(withPolicy(policy, () => single.promise, keyed)(id)));
      const resolve = (results) =>
        results.get(id) instanceof Error ? single.reject(results.get(id)) : single.resolve(results.get(id));
      if (flight) running.push({ flights: [flight], run: () => ({ resolve, reject: single.reject }) });
    },
    end({ pick, odd }, now) {
      const { flights = [], run } = take(running, pick) ?? {};
      const results = new Map();
      for (const flight of flights.toReversed()) {
        const kind = flight.id % 2 ? odd : 'value';
        const value = { value: `${flight.id} at ${now}`, error: new Error(`${flight.id} at ${now}`) }[kind];
        if (kind !== 'absent') results.set(flight.id, value);
        model.land(
          flight,
          kind === 'error' ? { status: 'rejected', error: value } : { status: 'resolved', value },
        );
      }
      run?.().resolve(results);
    },
    fail({ pick }, now) {
      const { flights = [], run } = take(running, pick) ?? {};
      for (const flight of flights) model.land(flight, { status: 'rejected', error: now });
      run?.().reject(now);
    },
    leave({ pick }) {
      const [controller, caller] = take(leavers, pick) ?? [];
      controller?.abort('left');
      if (caller) model.leave(caller);
    },
    invalidate({ id }) {
      model.invalidate(id);
      find.invalidate(id);
    },
    invalidateOdd() {
      if (tagged) for (const id of [1, 3]) model.invalidate(id);
      policy.invalidateTag('odd');
    },
  };

  const play = async (commands, now) => {
    const known = model.runs.length;
    for (const each of commands) actions[each.type](each, now);
    model.endTick(maxSize);
    for (const [index, flights] of model.runs.entries())
      if (index >= known) running.push({ flights, run: () => loadMany.runs[index] });
    await settle();
    expect(loadMany.runs.map(({ ids, signal }) => [ids.toSorted(), signal.aborted])).toEqual(
      model.runs.map((flights) => [
        flights.map(({ id }) => id).sort(),
        flights.every((each) => each.abandoned),
      ]),
    );
    expect(calls).toEqual(model.callers.map(({ state }) => state));
  };
  for (const [now, commands] of ticks.entries()) await play(commands, now);
  while (running.length > 0) await play([{ type: 'end', pick: 0, odd: 'value' }], ticks.length);
  expect(calls.filter(({ status }) => status === 'pending')).toEqual([]);
  if (order === 'C') expect(policy.stats()).toMatchObject({ calls: calls.length, inFlight: 0 });
}

it.for(['C', 'MC', 'CM', 'CD', 'MCD'])('batches through %s behave as the model does', async (order) => {
  // With a store, the order in which ids reach their batch is not that of the calls, so none is split.
  const maxSize = order.includes('D') ? fc.constant(Infinity) : fc.constantFrom(2, Infinity);
  const options = fc.record({ maxSize, tagged: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(options, fc.array(TICK, { maxLength: 25, size: 'max' }), (chosen, ticks) =>
      compare(order, chosen, ticks),
    ),
    parameters(100),
  );
});
