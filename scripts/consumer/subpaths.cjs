const assert = require('node:assert/strict');
const { exports: subpaths } = require('onefold/package.json');

async function loadBothWays(specifier) {
  const required = require(specifier);
  assert.notDeepEqual(Object.keys(required), [], `${specifier} exports nothing`);
  assert.deepEqual({ ...(await import(specifier)) }, { ...required });
}

async function main() {
  for (const subpath of Object.keys(subpaths)) {
    if (subpath !== './package.json') await loadBothWays(`onefold${subpath.slice(1)}`);
  }
  // This throws if each entry point was bundled with a copy of the core of its own.
  require('onefold/otel').instrument(require('onefold').collapser(), { name: 'users' });
  console.log('ok');
}

main();
