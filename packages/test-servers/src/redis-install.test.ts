import { expect, test } from 'vitest';
import { ensureRedisInstalled } from './redis-install.ts';

function machine({ isRoot = false, commands = ['apt-get'], installWorks = true }) {
  const available = new Set(commands);
  const installs = [];
  const said = [];
  const run = (command, ...args) => {
    if (!available.has(command)) return false;
    if (!args.includes('install')) return true;
    installs.push([command, ...args].join(' '));
    if (installWorks) available.add('redis-server').add('redis-cli');
    return installWorks;
  };
  return { isRoot, run, say: (message) => said.push(message), installs, said };
}

test('does nothing when Redis is there', () => {
  const host = machine({ isRoot: true, commands: ['apt-get', 'redis-server', 'redis-cli'] });
  ensureRedisInstalled(host);
  expect([host.installs, host.said]).toEqual([[], []]);
});

test.each([
  [{ isRoot: true }, 'apt-get install -y redis-server'],
  [{ commands: ['apt-get', 'sudo'] }, 'sudo -n apt-get install -y redis-server'],
  [{ commands: ['brew'] }, 'brew install redis'],
])('says so and installs it where no prompt is needed: %j', (traits, command) => {
  const host = machine(traits);
  ensureRedisInstalled(host);
  expect(host.installs).toEqual([command]);
  expect(host.said).toEqual([expect.stringContaining('Installing')]);
});

test.each([
  [{}, 'Run: sudo apt-get update && sudo apt-get install -y redis-server'],
  [{ isRoot: true, installWorks: false }, 'Run: apt-get update && apt-get install -y redis-server'],
  [{ commands: [] }, 'Install Redis'],
])('otherwise stops with what to do: %j', (traits, advice) => {
  expect(() => ensureRedisInstalled(machine(traits))).toThrow(advice);
});
