import { gate } from '../../core/test/gates.ts';

export const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

export const valuesOf = (ids, version = 'v') => new Map(ids.map((id) => [id, `${version}${id}`]));

/** A batch function that answers at once, and logs the ids of each run in `batches`. */
export function loggedLoad(answer = (ids, _context) => valuesOf(ids)) {
  const batches = [];
  const loadMany = async (ids, context) => {
    batches.push([...ids]);
    return answer(ids, context);
  };
  return Object.assign(loadMany, { batches });
}

/** The same, but each of its `runs` waits until the test ends it. */
export function gatedBatches() {
  const runs = [];
  const loadMany = loggedLoad((ids, { signal }) => {
    const run = gate();
    runs.push({ ...run, ids, signal, finish: (version) => run.resolve(valuesOf(ids, version)) });
    return run.promise;
  });
  return Object.assign(loadMany, { runs });
}
