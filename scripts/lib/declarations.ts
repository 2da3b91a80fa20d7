import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type ModuleExportName, type Node, parseSync, Visitor } from 'oxc-parser';

/** A top-level name of a built .d.ts file, or an import of another package. */
export interface Declaration {
  readonly name: string;
  /** Without comments, and without the `$1` that the bundler adds to names that clash in a chunk. */
  readonly text: string;
  uses(): Declaration[];
}

type Lookup = () => Declaration | undefined;

const nameOf = (node: ModuleExportName): string => (node.type === 'Literal' ? node.value : node.name);
const tidy = (text: string): string =>
  text.replace(/(?<=\w)\$\d+\b/g, '').replace(/\s*\n(?=[ \t]*\S)/g, '\n');

function declaredNames(node: Node): string[] {
  const ids =
    node.type === 'VariableDeclaration' ? node.declarations.map(({ id }) => id) : ['id' in node && node.id];
  return ids.flatMap((id) => (id && id.type === 'Identifier' ? [id.name] : []));
}

/** The names in a declaration's types, and in its `extends` and `implements`. */
function referencesIn(source: string): string[] {
  const names: string[] = [];
  const note = (node: Node | null): void => {
    if (node?.type === 'Identifier') names.push(node.name);
    else if (node?.type === 'TSQualifiedName') note(node.left);
    else if (node?.type === 'MemberExpression') note(node.object);
  };
  new Visitor({
    TSTypeReference: (node) => note(node.typeName),
    TSTypeQuery: (node) => note(node.exprName),
    TSInterfaceHeritage: (node) => note(node.expression),
    TSClassImplements: (node) => note(node.expression),
    ClassDeclaration: (node) => note(node.superClass),
  }).visit(parseSync('declaration.d.ts', source).program);
  return names;
}

function withoutComments(path: string): string {
  const source = readFileSync(path, 'utf8');
  const { comments, errors } = parseSync(path, source);
  if (errors.length > 0) throw new Error(`${path}: ${errors[0]?.message}`);
  return comments.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), source);
}

function parseModule(path: string): Map<string, Lookup> {
  const source = withoutComments(path);
  const scope = new Map<string, Lookup>();
  const exports = new Map<string, Lookup>();
  const sources = new Map<string, string>();

  const imported = (from: string, name: string, local: string): Lookup => {
    if (from.startsWith('.'))
      return () => exportsOf(resolve(dirname(path), from.replace(/\.js$/, '.d.ts'))).get(name);
    const alias = name === tidy(local) ? name : `${name} as ${tidy(local)}`;
    const text = `import ${name === '*' ? alias : `{ ${alias} }`} from "${from}";`;
    return () => ({ name: tidy(local), text, uses: () => [] });
  };
  const declare = (name: string, node: Node): void => {
    // Overloads and merged declarations share a name.
    const text = `${sources.get(name) ?? ''}\n${source.slice(node.start, node.end)}`.trim();
    sources.set(name, text);
    const uses = (): Declaration[] => referencesIn(text).flatMap((used) => scope.get(used)?.() ?? []);
    scope.set(name, () => ({ name: tidy(name), text: tidy(text), uses }));
  };

  for (const node of parseSync(path, source).program.body) {
    if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) {
        const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole;
        scope.set(specifier.local.name, imported(node.source.value, name, specifier.local.name));
      }
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const name of node.declaration ? declaredNames(node.declaration) : []) {
        declare(name, node.declaration as Node);
        exports.set(name, () => scope.get(name)?.());
      }
      for (const specifier of node.specifiers) {
        const local = nameOf(specifier.local);
        const lookup = node.source ? imported(node.source.value, local, local) : () => scope.get(local)?.();
        exports.set(nameOf(specifier.exported), lookup);
      }
    } else if (declaredNames(node).length > 0) {
      for (const name of declaredNames(node)) declare(name, node);
    } else throw new Error(`${path}: the API snapshot cannot describe a ${node.type}`);
  }
  return exports;
}

const modules = new Map<string, Map<string, Lookup>>();

/** What a built .d.ts file exports, followed through the bundler's chunks. */
export function exportsOf(path: string): { names: string[]; get(name: string): Declaration } {
  const exports = modules.get(path) ?? parseModule(path);
  modules.set(path, exports);
  return {
    names: [...exports.keys()].sort(),
    get(name) {
      const declaration = exports.get(name)?.();
      if (declaration === undefined) throw new Error(`${path} does not declare ${name}`);
      return declaration;
    },
  };
}
