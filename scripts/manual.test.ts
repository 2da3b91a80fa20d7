import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { expect, it } from 'vitest';

const root = dirname(import.meta.dirname);
const read = (path: string): string => readFileSync(join(root, path), 'utf8');

function sectionOf(page: string, heading: string): string {
  const sections = read(page).split(/^## /m);
  return sections.find((section) => section.startsWith(`${heading}\n`)) ?? '';
}

const namesIn = (text: string, pattern: RegExp): string[] =>
  [...new Set(Array.from(text.matchAll(pattern), ([, name = '']) => name))].sort();

it("lists every page in the README's tables", () => {
  const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));

  expect(namesIn(sectionOf('README.md', 'Docs'), /\(docs\/([\w-]+\.md)\)/g)).toEqual(pages.sort());
});

it("lists exactly the exports of onefold in the API's index", () => {
  const exported = namesIn(read('src/index.ts'), /from '\.\.\/(.+)'/g)
    .flatMap((path) => parseSync(path, read(path)).module.staticExports)
    .flatMap(({ entries }) => entries.map(({ exportName }) => exportName.name));
  const listed = namesIn(sectionOf('docs/api.md', 'Exports'), /`(\w+)[`(]/g);

  expect(listed).toEqual(exported.sort());
});
