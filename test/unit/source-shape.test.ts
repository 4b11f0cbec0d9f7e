import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';

const ROOT = new URL('../../', import.meta.url);
const EVERYTHING = '*';

/** What users import: the loose files of src. */
const isEntryPoint = (path: string) => /^src\/[^/]+$/.test(path);

const namesIn = (list) => list.elements.map((each) => (each.propertyName ?? each.name).text);

function namesImported(node): string[] {
  const list = node.importClause?.namedBindings ?? node.exportClause;
  if (list?.elements) return namesIn(list);
  return list || ts.isExportDeclaration(node) ? [EVERYTHING] : [];
}

function namesExported(node): string[] {
  if (ts.isExportDeclaration(node)) return node.exportClause?.elements?.map(({ name }) => name.text) ?? [];
  if (!node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
  return (node.declarationList?.declarations ?? [node]).flatMap(({ name }) =>
    name.elements ? name.elements.map((each) => each.name.text) : [name.text],
  );
}

/** A file's exports and imports. A lazy import counts as using the whole module. */
function readModule(path: string, text: string) {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const imports = [];
  const add = (specifier, names: string[]) => {
    if (specifier.text?.startsWith('.'))
      imports.push({ from: posix.join(path, '..', specifier.text).replace(/\.js$/, '.ts'), names });
  };
  const visit = (node) => {
    if (node.moduleSpecifier) add(node.moduleSpecifier, namesImported(node));
    if (ts.isImportTypeNode(node)) add(node.argument.literal, [EVERYTHING]);
    if (node.expression?.kind === ts.SyntaxKind.ImportKeyword) add(node.arguments[0], [EVERYTHING]);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return { imports, exports: source.statements.flatMap(namesExported) };
}

type Modules = Map<string, ReturnType<typeof readModule>>;

function readModules(texts: Record<string, string>): Modules {
  return new Map(Object.entries(texts).map(([path, text]) => [path, readModule(path, text)]));
}

function cyclesIn(modules: Modules): string[] {
  const cycles = [];
  const cleared = new Set();
  const follow = (path: string, trail: string[]) => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' > '));
    else if (!cleared.has(path)) {
      for (const { from } of modules.get(path)?.imports ?? []) follow(from, [...trail, path]);
      cleared.add(path);
    }
  };
  for (const path of modules.keys()) if (path.startsWith('src/')) follow(path, []);
  return cycles;
}

function unusedExportsIn(modules: Modules): string[] {
  const imports = [...modules.values()].flatMap((module) => module.imports);
  const used = new Set(imports.flatMap(({ from, names }) => names.map((name) => `${from} ${name}`)));
  return [...modules]
    .filter(([path]) => path.startsWith('src/') && !isEntryPoint(path) && !used.has(`${path} ${EVERYTHING}`))
    .flatMap(([path, { exports }]) => exports.map((name) => `${path} ${name}`))
    .filter((entry) => !used.has(entry));
}

const project = readModules(
  Object.fromEntries(
    ['src', 'demo', 'test']
      .flatMap((folder) =>
        readdirSync(new URL(folder, ROOT), { recursive: true }).map((name) => `${folder}/${name}`),
      )
      .map((path) => path.replaceAll('\\', '/'))
      .filter((path) => /\.(js|tsx?)$/.test(path))
      .map((path) => [path, readFileSync(new URL(path, ROOT), 'utf8')]),
  ),
);

test('no import in src leads back to its own file, be it lazy or of types alone', () => {
  assert.deepEqual(cyclesIn(project), []);
});

test('every export in src is imported by another file, or belongs to an entry point', () => {
  assert.deepEqual(unusedExportsIn(project), []);
});

test('both checks find their fault in a sample', () => {
  const sample = readModules({
    'src/a/one.ts': `import type { Two } from './two.js'; export const one = 1;`,
    'src/a/two.ts': `export type Two = 2; export const load = () => import('./one.js');`,
  });
  assert.deepEqual(cyclesIn(sample), ['src/a/one.ts > src/a/two.ts > src/a/one.ts']);
  assert.deepEqual(unusedExportsIn(sample), ['src/a/two.ts load']);
});
