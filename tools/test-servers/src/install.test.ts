import { expect, test } from 'vitest';
import { ensureInstalled } from './install.ts';

const APT = 'apt-get install -y --no-install-recommends redis-server';

function machine({ isRoot = false, commands = ['apt-get'], installWorks = true }) {
  const available = new Set(commands);
  const installs = [];
  const said = [];
  const run = (command, ...args) => {
    if (!available.has(command)) return false;
    if (!args.includes('install')) return true;
    installs.push([command, ...args].join(' '));
    if (installWorks) available.add('redis-server');
    return installWorks;
  };
  const redis = {
    name: 'Redis',
    packages: { 'apt-get': 'redis-server', brew: 'redis' },
    isInstalled: () => available.has('redis-server'),
  };
  const ensure = () => ensureInstalled(redis, { isRoot, run, say: (message) => said.push(message) });
  return { ensure, installs, said };
}

test('does nothing when the program is there', () => {
  const host = machine({ isRoot: true, commands: ['apt-get', 'redis-server'] });
  host.ensure();
  expect([host.installs, host.said]).toEqual([[], []]);
});

test.each([
  [{ isRoot: true }, APT],
  [{ commands: ['apt-get', 'sudo'] }, `sudo -n ${APT}`],
  [{ commands: ['brew'] }, 'brew install redis'],
])('says so and installs it where no prompt is needed: %j', (traits, command) => {
  const host = machine(traits);
  host.ensure();
  expect(host.installs).toEqual([command]);
  expect(host.said).toEqual([expect.stringContaining('Installing')]);
});

test.each([
  [{}, `Run: sudo apt-get update && sudo ${APT}`],
  [{ isRoot: true, installWorks: false }, `Run: apt-get update && ${APT}`],
  [{ commands: [] }, 'The tests need Redis. Install it'],
])('otherwise stops with what to do: %j', (traits, advice) => {
  expect(machine(traits).ensure).toThrow(advice);
});
