import type { Scenario } from '../scenario.ts';
import { batch } from './batch.ts';
import { burst, signals } from './bursts.ts';
import { layers, memoryHit, solo, sync } from './calls.ts';
import { fanOuts } from './fan-out.ts';
import { fleetLag, fleetLoads } from './fleet.ts';
import { streamDelay, streamMemory } from './fleet-stream.ts';
import { functionBurst, functionHit, objectHit } from './functions.ts';
import { hashPrompt } from './hash.ts';
import { http } from './http.ts';
import { churn, inFlight } from './overlap.ts';
import { redisHit } from './redis-hit.ts';
import { redisLink, redisMiss } from './redis-miss.ts';
import { manyFollowers, manyKeys } from './scale.ts';

/** In the order of the page, which begins with work that is shaped like a service's. */
export const scenarios: readonly Scenario[] = [
  http,
  inFlight,
  churn,
  objectHit,
  redisMiss,
  redisLink,
  hashPrompt,
  functionBurst,
  functionHit,
  solo,
  burst,
  memoryHit,
  layers,
  signals,
  batch,
  redisHit,
  fleetLoads,
  fleetLag,
  manyKeys,
  manyFollowers,
  ...fanOuts,
  streamDelay,
  streamMemory,
  sync,
];

export function scenarioNamed(name: string): Scenario {
  const scenario = scenarios.find((candidate) => candidate.name === name);
  if (scenario !== undefined) return scenario;
  throw new Error(
    `Unknown scenario "${name}". Choose from: ${scenarios.map((known) => known.name).join(', ')}`,
  );
}
