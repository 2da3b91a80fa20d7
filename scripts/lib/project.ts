import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { scratchFolder } from './scratch.ts';

/** A user's project: an empty folder where plain npm sees none of the checkout's tools. */
export class Project {
  readonly folder = scratchFolder();
  readonly #path: string;

  /** The programs that `tools` has installed come first on PATH. */
  constructor(tools?: Project) {
    const system = (process.env.PATH ?? '')
      .split(delimiter)
      .filter((entry) => !entry.includes('node_modules'));
    const installed = tools === undefined ? [] : [join(tools.folder, 'node_modules', '.bin')];
    this.#path = [...installed, ...system].join(delimiter);
    writeFileSync(join(this.folder, 'package.json'), '{ "private": true }\n');
  }

  /** Returns what the command printed. If it fails, the error holds that. */
  run(command: string, ...args: string[]): string {
    // pnpm's NODE_PATH would let `require` find the checkout's packages.
    const env = { ...process.env, PATH: this.#path, NODE_PATH: '' };
    try {
      return execFileSync(command, args, {
        cwd: this.folder,
        env,
        encoding: 'utf8',
        stdio: 'pipe',
        timeout: 900_000,
      }).trim();
    } catch (error) {
      const { message, stdout } = error as Error & { stdout: string | null };
      throw new Error(`${message}\n${stdout ?? ''}`);
    }
  }

  install(...packages: string[]): void {
    this.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  }

  versionOf(name: string): string {
    return JSON.parse(readFileSync(join(this.folder, 'node_modules', name, 'package.json'), 'utf8')).version;
  }

  /** Copies in the programs of scripts/consumer. */
  addPrograms(): void {
    cpSync('scripts/consumer', this.folder, { recursive: true });
  }
}

/** Packs the package as it was last built, and returns the tarball's path. */
export function pack(): string {
  const project = new Project();
  return join(project.folder, project.run('npm', 'pack', '--silent', '--ignore-scripts', process.cwd()));
}
