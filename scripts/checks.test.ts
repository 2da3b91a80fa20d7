import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';

const root = dirname(import.meta.dirname);
const entry = (name: string) => ({ types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` });
const chunk = 'interface Base { ttl: number }\ninterface Options extends Base {}\nexport { Options as t };';
const index =
  'import { t as Options } from "./chunk-a1.js";\nexport declare function collapser(options: Options): void;';

/** A tiny built package to run the checks in. */
function fixture() {
  const cwd = mkdtempSync(join(tmpdir(), 'onefold-fixture-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (files: Record<string, string>) => {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
  };
  const exports = { '.': entry('index'), './stream': entry('stream') };
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'));
  write({
    'package.json': JSON.stringify({ name: 'onefold', type: 'module', exports }),
    'tsconfig.base.json': readFileSync(join(root, 'tsconfig.base.json'), 'utf8'),
    'dist/chunk-a1.d.ts': chunk,
    'dist/index.d.ts': index,
    'dist/index.js': 'export function collapser() {}',
    'dist/stream.d.ts': 'export declare const stream: number;',
    'dist/stream.js': 'export const stream = 1;',
  });
  const check = (name: string, ...args: string[]) => {
    const script = join(root, 'scripts', `check-${name}.ts`);
    const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
      cwd,
      encoding: 'utf8',
    });
    return { status, output: stdout + stderr };
  };
  return { write, check };
}

const passes = (text: string) => ({ status: 0, output: expect.stringContaining(text) });
const fails = (text: string) => ({ status: 1, output: expect.stringContaining(text) });

describe('the API snapshot', () => {
  function checkAfter(files: Record<string, string>) {
    const { write, check } = fixture();
    check('api', '--update');
    write(files);
    return check('api');
  }

  it('ignores comments, chunk names and the names that the bundler makes up', () => {
    const files = {
      'dist/chunk-b2.d.ts': `/** New. */\n${chunk.replaceAll('Base', () => 'Base$1').replace('as t', 'as n')}`,
      'dist/index.d.ts': index.replace('chunk-a1', 'chunk-b2').replace('t as', 'n as'),
    };
    expect(checkAfter(files)).toEqual(passes('matches'));
  });

  it.each([
    ['dist/index.d.ts', index.replace('void', 'string'), '): string'],
    ['dist/index.d.ts', `${index}\nexport type Added = 1;`, '+Added'],
    ['dist/index.js', 'export {};', '-## Values'],
    ['dist/chunk-a1.d.ts', chunk.replace('ttl', 'ttl?'), 'ttl?: number'],
  ])('fails on a change in %s (%#)', (file, text, shown) => {
    expect(checkAfter({ [file]: text })).toEqual(fails(shown));
  });
});

describe('the docs check', () => {
  const block = (code: string) => `\`\`\`ts\n${code}\n\`\`\`\n`;
  const good = block("import { collapser } from 'onefold';\nconst ttl = 1;\ncollapser({ ttl });");

  function checkPage(text: string) {
    const { write, check } = fixture();
    write({ 'README.md': `# The \`wrap()\` call\n\n${good}`, 'docs/page.md': text });
    return check('docs');
  }

  it('passes blocks that reuse a name, and links that lead somewhere', () => {
    const page = `${good}[a](../README.md#the-wrap-call) [b](../dist) [c](https://example.com/)`;
    expect(checkPage(page)).toEqual(passes('2 code blocks compile, 2 links resolve'));
  });

  it.each([
    [
      `Text.\n\n${block("import { collapser } from 'onefold';\ncollapser({ ttl: '1' });")}`,
      'docs/page.md(5,',
    ],
    [block('const first = 1;') + block('console.log(first);'), "Cannot find name 'first'"],
    ['[a](missing.md)', 'broken link to missing.md'],
    ['| a |\n| - |\n| [a](../README.md#missing) |', 'broken link to ../README.md#missing'],
    ['<img src="missing.svg">', 'broken link to missing.svg'],
  ])('names what is broken (%#)', (page, problem) => {
    expect(checkPage(page)).toEqual(fails(problem));
  });
});

describe('the browser check', () => {
  it('prints sizes', () => {
    expect(fixture().check('browser')).toEqual(passes('kB gzipped'));
  });

  it.each([
    ["import 'node:fs';", 'imports node:fs'],
    ["export const load = () => import('node:fs');", 'imports node:fs'],
    ["export { readFile } from 'fs';", "resolve 'fs'"],
  ])('fails on %s', (code, problem) => {
    const { write, check } = fixture();
    write({ 'dist/stream.js': code });
    expect(check('browser')).toEqual(fails(problem));
  });
});
