import { startRedis } from '@onefold/test-servers/redis';
import { type Plan, planFrom, usage } from './arguments.ts';
import { Progress } from './progress.ts';
import { describeEnvironment } from './report/environment.ts';
import { checkPage, writePage } from './report/page.ts';
import { resultTable, targetTable } from './report/tables.ts';
import { runRounds } from './rounds.ts';
import type { Result } from './scenario.ts';
import { runHere, runInOwnProcess } from './trial.ts';

const docs = new URL('../../../docs/', import.meta.url);

async function runAll({ heats, settings, direct }: Plan, redisUrl: string | undefined): Promise<Result[]> {
  const runTrial = direct ? runHere : runInOwnProcess;
  const progress = new Progress(heats.length);
  const results = [];
  for (const heat of heats) {
    progress.nextScenario();
    const result = await runRounds(heat, (name, round) => {
      progress.start(`${heat.scenario.name}, round ${round} of ${heat.rounds}: ${name}`);
      return runTrial(heat.scenario, name, { ...settings, redisUrl });
    }).finally(() => progress.clear());
    console.log(`\n${resultTable(result)}\n`);
    results.push(result);
  }
  return results;
}

async function main(plan: Plan): Promise<void> {
  if (plan.help) return console.log(usage);
  if (plan.write) await checkPage(docs);
  const redis = plan.heats.some((heat) => heat.scenario.needsRedis) ? await startRedis() : undefined;
  try {
    const results = await runAll(plan, redis?.url);
    console.log(targetTable(results));
    if (plan.write) await writePage(docs, results, await describeEnvironment(redis));
  } finally {
    await redis?.stop();
  }
}

try {
  await main(planFrom(process.argv.slice(2)));
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
