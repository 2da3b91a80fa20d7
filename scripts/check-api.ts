// Compares the built package's public names and types with api/. With --update, rewrites api/.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Declaration, exportsOf } from './lib/declarations.ts';
import { type Entry, entries } from './lib/entries.ts';
import { scratchFolder } from './lib/scratch.ts';

function exportedBy({ types }: Entry): Declaration[] {
  const { names, get } = exportsOf(types);
  return names.map(get);
}

/** What these declarations mention, directly or not, that no entry point exports. It shapes the API all the same. */
function hiddenBehind(declarations: readonly Declaration[]): Declaration[] {
  const exported = new Set(
    entries()
      .flatMap(exportedBy)
      .map(({ text }) => text),
  );
  const hidden = new Map<string, Declaration>();
  const visit = (declaration: Declaration): void => {
    for (const used of declaration.uses()) {
      if (exported.has(used.text) || hidden.has(used.text)) continue;
      hidden.set(used.text, used);
      visit(used);
    }
  };
  declarations.forEach(visit);
  return [...hidden.values()].sort((a, b) => (a.name + a.text < b.name + b.text ? -1 : 1));
}

async function snapshotOf(entry: Entry): Promise<string> {
  const values = Object.keys(await import(pathToFileURL(entry.code).href));
  const types = exportsOf(entry.types).names.filter((name) => !values.includes(name));
  const exported = exportedBy(entry);
  const sections = {
    Values: values.join('\n'),
    Types: types.join('\n'),
    Declarations: exported.map(({ text }) => text).join('\n\n'),
    'Mentioned, but not exported': hiddenBehind(exported)
      .map(({ text }) => text)
      .join('\n\n'),
  };
  const body = Object.entries(sections).flatMap(([title, text]) =>
    text === '' ? [] : [`\n## ${title}\n\n${text}\n`],
  );
  return `# ${entry.specifier}\n${body.join('')}`;
}

const snapshots = await Promise.all(
  entries().map(
    async (entry) => [`${entry.specifier.replaceAll('/', '-')}.txt`, await snapshotOf(entry)] as const,
  ),
);
const updating = process.argv.includes('--update');
const folder = updating ? 'api' : scratchFolder();
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [file, text] of snapshots) writeFileSync(join(folder, file), text);

if (
  spawnSync('git', ['--no-pager', 'diff', '--no-index', 'api', folder], { stdio: 'inherit' }).status !== 0
) {
  console.error('The public API differs from api/. If that is meant, run: npx -y pnpm@12.29.0 api:update');
  process.exit(1);
}
console.log(`api/ matches all ${snapshots.length} entry points`);
