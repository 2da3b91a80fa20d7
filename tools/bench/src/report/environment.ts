import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import type { RedisServer } from '@onefold/test-servers/redis';

const bench = new URL('../../', import.meta.url);

function manifest(folder: string): { version: string; devDependencies: Record<string, string> } {
  return JSON.parse(readFileSync(new URL(`${folder}/package.json`, bench), 'utf8'));
}

/** Some virtual machines need a system call to read the clock, which changes every figure for a hit. */
function clockCost(): number {
  const readings = 10_000;
  const batches = Array.from({ length: 20 }, () => {
    const start = performance.now();
    for (let reading = 0; reading < readings; reading++) Date.now();
    return performance.now() - start;
  });
  return Math.round((Math.min(...batches) * 1e6) / readings);
}

/** A Markdown list of what a reader needs to repeat the run. */
export async function describeEnvironment(redis: RedisServer | undefined): Promise<string> {
  const redisVersion = (await redis?.cli('INFO', 'server'))?.match(/redis_version:(\S+)/)?.[1];
  const packages = Object.keys(manifest('.').devDependencies)
    .filter((name) => !name.startsWith('@onefold/'))
    .map((name) => `${name} ${manifest(`node_modules/${name}`).version}`);
  const memory = Math.round(totalmem() / 2 ** 30);
  return [
    `- Command: \`pnpm bench --write\`, on ${new Date().toISOString().slice(0, 10)}`,
    `- Hardware: ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory} GiB, ${type()} ${process.arch}; reading the clock takes ${clockCost()} ns`,
    `- Runtime: Node ${process.versions.node}${redisVersion ? `, Redis ${redisVersion} on loopback` : ''}`,
    `- Packages: ${packages.join(', ')}`,
  ].join('\n');
}
