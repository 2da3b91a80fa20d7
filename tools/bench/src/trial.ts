import { Child } from './child.ts';
import { type LibraryName, openLibrary } from './libraries/index.ts';
import type { Figures, Scenario, Settings } from './scenario.ts';

/** One round of one contender in one scenario. */
export type RunTrial = (scenario: Scenario, name: LibraryName, settings: Settings) => Promise<Figures>;

export const runHere: RunTrial = async (scenario, name, settings) =>
  scenario.measure({ name, library: await openLibrary(name) }, settings);

export const runInOwnProcess: RunTrial = async (scenario, name, settings) => {
  const script = new URL('./trial-process.ts', import.meta.url);
  const child = new Child(script, [scenario.name, name, JSON.stringify(settings)]);
  try {
    const reply = await child.next<Figures | Error>();
    if (reply instanceof Error) throw reply;
    return reply;
  } finally {
    await child.stop();
  }
};
