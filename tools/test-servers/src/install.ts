// Installs the programs that tests run, from the system's own packages.
import { spawnSync } from 'node:child_process';

type Manager = 'apt-get' | 'dnf' | 'apk' | 'brew';

export interface Program {
  readonly name: string;
  readonly packages: Readonly<Partial<Record<Manager, string>>>;
  isInstalled(): boolean;
}

/** What the installer needs from the machine. */
export interface Machine {
  readonly isRoot: boolean;
  /** True if the command exists and succeeds. It gets no input, so it cannot prompt. */
  run(command: string, ...args: string[]): boolean;
  say(message: string): void;
}

const STEPS: Record<Manager, (name: string) => string[][]> = {
  'apt-get': (name) => [['update'], ['install', '-y', '--no-install-recommends', name]],
  dnf: (name) => [['install', '-y', name]],
  apk: (name) => [['add', name]],
  brew: (name) => [['install', name]],
};

export const thisMachine: Machine = {
  isRoot: process.getuid?.() === 0,
  run: (command, ...args) =>
    spawnSync(command, args, { stdio: 'ignore', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
      .status === 0,
  say: (message) => process.stderr.write(`${message}\n`),
};

/** Installs a missing program if that needs no prompt. Otherwise it throws, with the command to run. */
export function ensureInstalled(program: Program, { isRoot, run, say }: Machine = thisMachine): void {
  if (program.isInstalled()) return;
  const missing = `The tests need ${program.name}.`;
  const offers = Object.entries(program.packages) as [Manager, string][];
  const offer = offers.find(([manager]) => run(manager, '--version'));
  if (offer === undefined) throw new Error(`${missing} Install it, and put it on the PATH.`);

  const [manager, name] = offer;
  const steps = STEPS[manager](name);
  const sudo = manager !== 'brew' && !isRoot;
  const command = steps.map((step) => `${sudo ? 'sudo ' : ''}${manager} ${step.join(' ')}`).join(' && ');
  if (!sudo || run('sudo', '-n', 'true')) {
    say(`${missing} Installing it: ${command}`);
    for (const step of steps) {
      if (sudo) run('sudo', '-n', manager, ...step);
      else run(manager, ...step);
    }
    if (program.isInstalled()) return;
  }
  throw new Error(`${missing} Run: ${command}`);
}
