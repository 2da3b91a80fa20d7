import { spawnSync } from 'node:child_process';

interface PackageManager {
  readonly name: string;
  readonly steps: readonly (readonly string[])[];
  readonly needsRoot: boolean;
}

const MANAGERS: readonly PackageManager[] = [
  { name: 'apt-get', steps: [['update'], ['install', '-y', 'redis-server']], needsRoot: true },
  { name: 'dnf', steps: [['install', '-y', 'redis']], needsRoot: true },
  { name: 'apk', steps: [['add', 'redis']], needsRoot: true },
  { name: 'brew', steps: [['install', 'redis']], needsRoot: false },
];

/** What the installer needs from the machine. */
export interface Machine {
  readonly isRoot: boolean;
  /** True if the command exists and succeeds. It gets no input, so it cannot prompt. */
  run(command: string, ...args: string[]): boolean;
  say(message: string): void;
}

const thisMachine: Machine = {
  isRoot: process.getuid?.() === 0,
  run: (command, ...args) =>
    spawnSync(command, args, { stdio: 'ignore', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
      .status === 0,
  say: (message) => process.stderr.write(`${message}\n`),
};

/** Installs Redis if it is missing and that needs no prompt. Otherwise it throws, with the command to run. */
export function ensureRedisInstalled({ isRoot, run, say }: Machine = thisMachine): void {
  const installed = (): boolean => run('redis-server', '--version') && run('redis-cli', '--version');
  if (installed()) return;
  const missing = 'redis-server and redis-cli are needed on PATH.';
  const manager = MANAGERS.find(({ name }) => run(name, '--version'));
  if (manager === undefined) throw new Error(`${missing} Install Redis: https://redis.io/downloads/`);

  const sudo = manager.needsRoot && !isRoot;
  const command = manager.steps
    .map((step) => `${sudo ? 'sudo ' : ''}${manager.name} ${step.join(' ')}`)
    .join(' && ');
  if (!sudo || run('sudo', '-n', 'true')) {
    say(`${missing} Installing them: ${command}`);
    for (const step of manager.steps) {
      if (sudo) run('sudo', '-n', manager.name, ...step);
      else run(manager.name, ...step);
    }
    if (installed()) return;
  }
  throw new Error(`${missing} Run: ${command}`);
}
