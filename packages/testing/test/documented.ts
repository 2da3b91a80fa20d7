import { readFileSync } from 'node:fs';
import { stripTypeScriptTypes } from 'node:module';

const page = readFileSync(new URL('../../../docs/custom-providers.md', import.meta.url), 'utf8');

/** An importable URL of the block in the docs that exports `name`. */
export function documentedModule(name) {
  const blocks = [...page.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);
  const code = blocks.find((block) => block.includes(`export function ${name}(`));
  return `data:text/javascript;base64,${Buffer.from(stripTypeScriptTypes(code)).toString('base64')}`;
}
