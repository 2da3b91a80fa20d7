// Refuses an import cycle in or between packages, an import against the order of the packages or of core's folders,
// and an internal entry that names too much. An import of types counts like any other. Tests are left out.
import { existsSync, globSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parseSync, Visitor } from 'oxc-parser';

const CORE = 'packages/core/src/';
/** Each may import those after it. A package that is not listed may import all of them. */
const PACKAGES = ['batch', 'policies', 'cache', 'fleet', 'values', 'core', 'hosts', 'input', 'support'];
const CORE_FOLDERS = ['policy', 'pipeline', 'flight', 'call', 'lifecycle.ts', 'trouble.ts'];
const CORE_ENTRIES = ['index.ts', 'internal.ts'];
const MOST_INTERNAL_NAMES = 60;

interface Import {
  readonly file: string;
  readonly line: number;
  readonly specifier: string;
  readonly exportsAll: boolean;
}

/** An import of one of our own files. */
interface Edge extends Import {
  readonly target: string;
}

const list = (pattern: string): string[] =>
  globSync(pattern)
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
const packageOf = (file: string): string => file.split('/', 2).join('/');
const show = ({ file, line, specifier }: Import): string => `${file}:${line} imports '${specifier}'`;

function importsOf(file: string): Import[] {
  const text = readFileSync(file, 'utf8');
  const { program, errors } = parseSync(file, text);
  if (errors[0] !== undefined) throw new Error(`Cannot parse ${file}: ${errors[0].message}`);
  const found: Import[] = [];
  const add = (source: { start: number; value?: unknown } | null, exportsAll = false): void => {
    if (typeof source?.value !== 'string') return;
    const line = text.slice(0, source.start).split('\n').length;
    found.push({ file, line, specifier: source.value, exportsAll });
  };
  new Visitor({
    ImportDeclaration: ({ source }) => add(source),
    ImportExpression: ({ source }) => add(source),
    TSImportType: ({ source }) => add(source),
    ExportNamedDeclaration: ({ source }) => add(source),
    ExportAllDeclaration: ({ source }) => add(source, true),
  }).visit(program);
  return found;
}

const workspaces = list('packages/*/package.json').map((path) => {
  const manifest: { name: string; exports?: Record<string, string> } = JSON.parse(readFileSync(path, 'utf8'));
  return { ...manifest, folder: packageOf(path) };
});

/** Undefined for what is not ours. An import of ours that leads nowhere could hide a cycle, so it throws. */
function resolve(from: Import): string | undefined {
  const { file, specifier } = from;
  const existing = (folder: string, path: string | undefined): string => {
    if (path !== undefined && existsSync(posix.join(folder, path))) return posix.join(folder, path);
    throw new Error(`${show(from)}, which is no file`);
  };
  if (specifier.startsWith('.')) return existing(posix.dirname(file), specifier);
  const workspace = workspaces.find(({ name }) => `${specifier}/`.startsWith(`${name}/`));
  if (workspace === undefined) return undefined;
  const { name, folder, exports = {} } = workspace;
  const subpath = specifier.slice(name.length);
  return existing(folder, exports[`.${subpath}`] ?? exports['./*']?.replace('/*', subpath));
}

/** The shortest cycle through each node that is in one, unless a cycle already found passes through it. */
function cycles(edges: readonly Edge[], nodeOf: (file: string) => string): Edge[][] {
  const leaving = new Map<string, Edge[]>();
  for (const edge of edges) leaving.set(nodeOf(edge.file), [...(leaving.get(nodeOf(edge.file)) ?? []), edge]);
  const found: Edge[][] = [];
  for (const start of leaving.keys()) {
    if (found.flat().some(({ file }) => nodeOf(file) === start)) continue;
    // Breadth first: the loop also visits the entries that it adds.
    const paths = new Map<string, Edge[]>([[start, []]]);
    for (const [node, path] of paths) {
      const onward = leaving.get(node) ?? [];
      const closing = onward.find(({ target }) => nodeOf(target) === start);
      if (closing !== undefined) {
        found.push([...path, closing]);
        break;
      }
      for (const edge of onward)
        if (!paths.has(nodeOf(edge.target))) paths.set(nodeOf(edge.target), [...path, edge]);
    }
  }
  return found;
}

/** 0 for an entry, and higher further down. Undefined for a file that has no place in the order. */
function depthInCore(file: string): number | undefined {
  const [first = ''] = file.slice(CORE.length).split('/');
  if (CORE_ENTRIES.includes(first)) return 0;
  return CORE_FOLDERS.includes(first) ? CORE_FOLDERS.indexOf(first) + 1 : undefined;
}

function runsUpward({ file, target }: Edge): boolean {
  if (!file.startsWith(CORE) || !target.startsWith(CORE)) return false;
  const [from, to] = [depthInCore(file), depthInCore(target)];
  return from !== undefined && to !== undefined && to < from;
}

const rankOf = (file: string): number => PACKAGES.indexOf(file.split('/')[1] as string);

function namesIn(file: string): number {
  return parseSync(file, readFileSync(file, 'utf8')).module.staticExports.flatMap(({ entries }) => entries)
    .length;
}

const files = list('packages/*/src/**/*.ts').filter((file) => !/\.test(-d)?\.ts$/.test(file));
if (files.length === 0) throw new Error('No source files: run this at the root of the repository');
const imports = files.flatMap(importsOf);
const edges = imports.flatMap((from): Edge[] => {
  const target = resolve(from);
  return target === undefined ? [] : [{ ...from, target }];
});
const inside = edges.filter(({ file, target }) => packageOf(file) === packageOf(target));
const between = edges.filter(({ file, target }) => packageOf(file) !== packageOf(target));
const showAll = (cycle: Edge[]): string => cycle.map((edge) => `\n  ${show(edge)}`).join('');
const order = CORE_FOLDERS.join(' > ');

const problems = [
  ...cycles(inside, (file) => file).map((cycle) => `A cycle of files:${showAll(cycle)}`),
  ...cycles(between, packageOf).map((cycle) => `A cycle of packages:${showAll(cycle)}`),
  ...inside.filter(runsUpward).map((edge) => `${show(edge)}, against the order ${order}`),
  ...between
    .filter(({ file, target }) => rankOf(target) < rankOf(file))
    .map((edge) => `${show(edge)}, against the order ${PACKAGES.join(' > ')}`),
  ...files
    .filter((file) => file.endsWith('/src/internal.ts') && namesIn(file) > MOST_INTERNAL_NAMES)
    .map((file) => `${file} names more than ${MOST_INTERNAL_NAMES} things`),
  ...files
    .filter((file) => file.startsWith(CORE) && depthInCore(file) === undefined)
    .map((file) => `${file} is in none of the folders ${order}`),
  ...imports
    .filter(({ file, exportsAll }) => exportsAll && file.endsWith('/src/internal.ts'))
    .map(({ file, line }) => `${file}:${line} has export *; name what other packages need`),
];

if (problems.length > 0) {
  console.error(problems.join('\n'));
  process.exitCode = 1;
} else console.log(`${edges.length} imports in ${files.length} files run one way`);
