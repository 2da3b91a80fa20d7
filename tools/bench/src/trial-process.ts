// Runs one trial for runInOwnProcess, and sends back its figures or its error.
import type { LibraryName } from './libraries/index.ts';
import { scenarioNamed } from './scenarios/index.ts';
import { runHere } from './trial.ts';

const [scenario, name, settings] = process.argv.slice(2) as [string, LibraryName, string];

process.on('disconnect', () => process.exit());
const reply = await runHere(scenarioNamed(scenario), name, JSON.parse(settings)).catch((error: unknown) =>
  error instanceof Error ? error : new Error(String(error)),
);
process.send?.(reply);
