import { create, ts } from '@custom-elements-manifest/analyzer';
import { readFileSync } from 'node:fs';

const GAMES = ['runner', 'shooter'];
const SOURCES = ['src/element/arcade-element.ts', ...GAMES.map((game) => `src/games/${game}/element.ts`)];

const isPublic = ({ name, privacy = 'public' }) => privacy === 'public' && !name.startsWith('#');

/** The base class is not exported, so each element is described whole, as if it inherited nothing. */
function flatten(declaration) {
  const plain = JSON.parse(
    JSON.stringify(declaration, (key, value) => (key === 'inheritedFrom' ? undefined : value)),
  );
  return {
    ...plain,
    members: plain.members.filter(isPublic),
    superclass: { name: 'LitElement', package: 'lit' },
  };
}

/** The custom elements manifest, from the elements' JSDoc, with the paths of the built package. */
export function createManifest() {
  const modules = SOURCES.map((path) =>
    ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true),
  );
  const found = create({ modules });
  const declarations = found.modules.flatMap((module) => module.declarations);
  return {
    schemaVersion: found.schemaVersion,
    readme: 'README.md',
    modules: GAMES.map((game) => {
      const element = flatten(declarations.find(({ tagName }) => tagName === `pixi-${game}`));
      const path = `dist/lib/${game}.js`;
      const declaration = { name: element.name, module: path };
      return {
        kind: 'javascript-module',
        path,
        declarations: [element],
        exports: [
          { kind: 'js', name: element.name, declaration },
          { kind: 'custom-element-definition', name: element.tagName, declaration },
        ],
      };
    }),
  };
}
