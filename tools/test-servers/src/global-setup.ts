// Installs the servers before the first test, since two test files cannot use the package manager at once.
import { ensurePostgresInstalled } from './postgres-binaries.ts';
import { ensureRedisInstalled } from './redis.ts';

export default function setUp(): void {
  ensureRedisInstalled();
  ensurePostgresInstalled();
}
