import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { gatedLoad, settle, track, useFakeTime } from '../../core/test/gates.ts';
import { commands, parameters, TAGS, take } from '../test/commands.ts';
import { Model } from '../test/model.ts';
import { pipeline } from '../test/stores.ts';

useFakeTime();

const TTLS = { M: 60, D: 100 };

async function compare(order, staleIfError, steps) {
  const { policy, C } = pipeline(order, {
    both: { staleIfError },
    memory: { ttl: TTLS.M },
    distributed: { ttl: TTLS.D },
  });
  const model = new Model(order, TTLS, staleIfError);
  const load = gatedLoad();
  const [calls, controllers, ended] = [[], [], new Set()];
  const end = (how, pick) => {
    const picked = take(
      model.loads.filter((running) => !ended.has(running)),
      pick,
    );
    if (picked === undefined) return;
    ended.add(picked);
    model[how](picked);
    load.runs[picked.id][how](picked.id);
  };

  const actions = {
    call({ key, refresh, pick }) {
      model.call(key, refresh);
      const controller = pick % 3 ? new AbortController() : undefined;
      if (controller) controllers.push([controller, model.callers.at(-1)]);
      const context = { operationKey: key, refresh, tags: TAGS[key], signal: controller?.signal };
      calls.push(track(policy.executeDetailed(load, context).then(({ shared: _, ...result }) => result)));
    },
    abort({ pick }) {
      const picked = take(controllers, pick);
      picked?.[0].abort('aborted');
      if (picked) model.abort(picked[1]);
    },
    forget: ({ key }) => [model.forget(key), C.forget(key)],
    invalidate: ({ key }) => [model.invalidate(key), policy.invalidate(key)],
    invalidateTag({ tag }) {
      for (const key in TAGS) if (TAGS[key].includes(tag)) model.invalidate(key);
      policy.invalidateTag(tag);
    },
    resolve: ({ pick }) => end('resolve', pick),
    reject: ({ pick }) => end('reject', pick),
    time({ ms }) {
      model.now += ms;
      vi.advanceTimersByTime(ms);
    },
  };

  const visible = ({ status, value, error }) => JSON.stringify([status, value, error]);
  for (const step of steps) {
    actions[step.type](step);
    await settle();
    expect(calls.map(visible).join()).toBe(model.callers.map(visible).join());
    expect(load.runs.map((run) => run.context.signal.aborted)).toEqual(
      model.loads.map(({ aborted }) => aborted),
    );
  }
  for (const run of load.runs) run.resolve();
  await settle();
  expect([C.stats().inFlight, vi.getTimerCount()]).toEqual([0, 0]);
}

it.each(['C', 'CD', 'MC', 'MCD'])('%s behaves as its model does', { timeout: 600_000 }, (order) =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(0, 150), commands(), (staleIfError, steps) =>
      compare(order, staleIfError, steps),
    ),
    parameters(300),
  ),
);
