// Installs the tarball and the last commit as a user would, on the oldest and the newest supported stack.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../package.json' with { type: 'json' };
import { Project, pack } from './lib/project.ts';

const stacks = [
  { node: '20.19.0', cockatiel: '3', keyv: '5', typescript: '5.9', nodeTypes: '20' },
  { node: manifest.devDependencies.node, cockatiel: '4', keyv: '6', typescript: '7', nodeTypes: '24' },
];
const sources = { tarball: pack(), 'git URL': `git+${pathToFileURL(process.cwd())}` };
const strictTsc = [
  '--strict',
  '--noEmit',
  '--skipLibCheck',
  'false',
  '--module',
  'nodenext',
  '--target',
  'es2023',
  '--types',
  'node',
];

for (const { node, cockatiel, keyv, typescript, nodeTypes } of stacks) {
  // Node comes from npm too, so the version on this machine does not matter.
  const tools = new Project();
  tools.install(`node@${node}`, `typescript@${typescript}`);

  for (const [label, source] of Object.entries(sources)) {
    const project = new Project(tools);
    assert.equal(project.run('node', '--version'), `v${node}`);
    project.install(source, `cockatiel@${cockatiel}`, `keyv@${keyv}`, `@types/node@${nodeTypes}`);
    project.addPrograms();

    for (const peer of Object.keys(manifest.peerDependenciesMeta)) {
      assert(
        !existsSync(join(project.folder, 'node_modules', peer)),
        `The optional peer ${peer} was installed`,
      );
    }
    assert.equal(project.run('node', 'by-import.mjs'), 'ok');
    assert.equal(project.run('node', 'by-require.cjs'), 'ok');
    project.run('tsc', ...strictTsc, 'types.mts', 'types.cts');

    // Only onefold/otel imports its peer. The other adapters are handed their client.
    project.install('@opentelemetry/api@1.9');
    assert.equal(project.run('node', 'subpaths.cjs'), 'ok');
    project.run('tsc', ...strictTsc, 'types-otel.mts');

    const peers = ['cockatiel', 'keyv'].map((name) => `${name} ${project.versionOf(name)}`).join(', ');
    console.log(`${label}: ok on Node ${node}, ${peers}, TypeScript ${tools.versionOf('typescript')}`);
  }
}
