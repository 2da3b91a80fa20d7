// Finds the system's Postgres, and an account that may run it.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ensureInstalled } from './install.ts';

/** Whom to run Postgres as. Empty for the current user. */
export interface Account {
  readonly uid?: number;
  readonly gid?: number;
}

/** Postgres refuses to run as root. */
export function serverAccount(): Account {
  if (process.getuid?.() !== 0) return {};
  const idOfNobody = (flag: string): number =>
    Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: idOfNobody('-u'), gid: idOfNobody('-g') };
}

function find(): string | undefined {
  const options = { ...serverAccount(), cwd: '/' };
  const runs = (program: string): boolean =>
    existsSync(program) && spawnSync(program, ['--version'], options).status === 0;
  // Debian keeps the server's programs off the PATH.
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => Number(b) - Number(a)) : [];
  const onPath = (process.env.PATH ?? '').split(delimiter);
  return [...onPath, ...versions.map((version) => join(debian, version, 'bin'))].find(
    (bin) => runs(join(bin, 'initdb')) && runs(join(bin, 'postgres')),
  );
}

/** The directory of `initdb` and `postgres`. */
export function ensurePostgresInstalled(): string {
  ensureInstalled({
    name: 'Postgres (initdb and postgres)',
    packages: { 'apt-get': 'postgresql', dnf: 'postgresql-server', apk: 'postgresql', brew: 'postgresql' },
    isInstalled: () => find() !== undefined,
  });
  return find() as string;
}
