import { Session } from 'node:inspector/promises';

/** How many calls the product's own functions got during `run`: a measure of cost that no busy machine changes. */
export async function countCalls(run) {
  const session = new Session();
  session.connect();
  try {
    await session.post('Profiler.enable');
    await session.post('Profiler.startPreciseCoverage', { callCount: true });
    await run();
    const { result } = await session.post('Profiler.takePreciseCoverage');
    await session.post('Profiler.stopPreciseCoverage');
    const ours = result.filter(({ url }) => /\/packages\/\w+\/src\/(?!.*\.test\.ts)/.test(url));
    const calls = ours
      .flatMap(({ functions }) => functions)
      .reduce((sum, { ranges }) => sum + ranges[0].count, 0);
    if (calls === 0) throw new Error('No call was counted');
    return calls;
  } finally {
    session.disconnect();
  }
}
