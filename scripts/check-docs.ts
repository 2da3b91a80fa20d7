// Type-checks each ts block of the manual as a module of its own, and follows each relative link.
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  globSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { marked, type Token } from 'marked';
import { scratchFolder } from './lib/scratch.ts';

function tokensOf(page: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(readFileSync(page, 'utf8')), (token) => {
    tokens.push(token);
  });
  return tokens;
}

/** The anchor that GitHub gives a heading. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

function linksOf(token: Token): string[] {
  if (token.type === 'link' || token.type === 'image') return [token.href];
  if (token.type !== 'html') return [];
  return [...token.raw.matchAll(/\b(?:href|src|srcset)="([^"]+)"/g)].map((match) => match[1] as string);
}

function resolves(page: string, link: string): boolean {
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(target)) return false;
  if (anchor === undefined || !target.endsWith('.md')) return true;
  return tokensOf(target).some((token) => token.type === 'heading' && anchorOf(token.text) === anchor);
}

/** A folder in which the built package, and each library that the workspace uses, can be imported. */
function snippetProject(): string {
  const folder = scratchFolder();
  const link = (name: string, target: string): void => {
    const path = join(folder, 'node_modules', name);
    if (existsSync(path) || name.startsWith('@onefold/')) return;
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(realpathSync(target), path);
  };
  link('onefold', '.');
  // The first copy wins. The bench comes last, since its contenders hold some libraries back.
  const packages = globSync('{packages,tools}/*').filter((path) => path !== 'tools/bench');
  for (const workspace of ['.', 'examples', ...packages.sort(), 'tools/bench']) {
    const cwd = join(workspace, 'node_modules');
    for (const name of globSync(['[!@.]*', '@*/*'], { cwd })) link(name, join(cwd, name));
  }
  const config = { extends: resolve('tsconfig.base.json'), include: ['*.mts'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  return folder;
}

/** Returns tsc's complaints, with the page and line of each. */
function typeErrors(blocks: readonly { page: string; line: number; code: string }[]): string[] {
  const cwd = snippetProject();
  for (const [index, { line, code }] of blocks.entries()) {
    writeFileSync(join(cwd, `${index}.mts`), '\n'.repeat(line) + code);
  }
  const { status, stdout, stderr, error } = spawnSync('tsc', ['--pretty', 'false'], {
    cwd,
    encoding: 'utf8',
  });
  if (error !== undefined) throw error;
  return status === 0
    ? []
    : [stdout.replace(/^(\d+)\.mts/gm, (_, index) => `${blocks[index]?.page}`) + stderr];
}

const pages = globSync(['*.md', 'docs/**/*.md']).sort();
const blocks = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  const fenceLines = text
    .split('\n')
    .flatMap((line, index) => (/^[\s>]*(```|~~~)+(ts|typescript)\b/.test(line) ? [index + 1] : []));
  return tokensOf(page)
    .flatMap((token) =>
      token.type === 'code' && /^(ts|typescript)\b/.test(token.lang ?? '') ? [token.text] : [],
    )
    .map((code, index) => ({ page, line: fenceLines[index] ?? 0, code }));
});
const links = pages.flatMap((page) =>
  tokensOf(page)
    .flatMap(linksOf)
    .filter((link) => !URL.canParse(link))
    .map((link) => ({ page, link })),
);

const problems = [
  ...links
    .filter(({ page, link }) => !resolves(page, link))
    .map(({ page, link }) => `${page}: broken link to ${link}`),
  ...typeErrors(blocks),
];
if (problems.length > 0) {
  console.error(problems.join('\n'));
  process.exit(1);
}
console.log(`${pages.length} pages: ${blocks.length} code blocks compile, ${links.length} links resolve`);
