/**
 * Runs in the embed's entry file. `needs` lists, for each chunk, every chunk that it is built on.
 * Returns what stands in for `require` and `import()`.
 */
function createLoader(base, files, needs, entryExports) {
  const fetched = [];
  const factories = [];
  const failures = [];
  const loaded = [entryExports];
  const require = (id) => {
    if (!loaded[id]) factories[id]((loaded[id] = {}), require, load);
    return loaded[id];
  };
  const fetchChunk = (id) =>
    (fetched[id] ??= import(
      new URL(files[id] + (failures[id] ? `?retry=${failures[id]}` : ''), base).href
    ).then(
      (chunk) => (factories[id] = chunk.default),
      (error) => {
        fetched[id] = null;
        failures[id] = (failures[id] ?? 0) + 1;
        throw error;
      },
    ));
  const load = (id) => Promise.all(needs[id].map(fetchChunk)).then(() => require(id));
  return [require, load];
}

const PARAMETERS = 'exports,require,$load';

/**
 * Turns a CommonJS bundle into ES modules that do not import one another. Plain ES chunks have three faults
 * in an embed: they load in a chain; a browser remembers one that failed, so that no retry can work; and
 * they import the entry a second time when a CMS has put `?ver=` on its URL.
 */
export function chunkLoader(exportNames, banner) {
  return {
    name: 'chunk-loader',
    apply: 'build',
    enforce: 'post',
    async generateBundle(_options, bundle) {
      const { minify } = await import('vite');
      const chunks = Object.values(bundle)
        .filter(({ type }) => type === 'chunk')
        .sort((a, b) => b.isEntry - a.isEntry);
      const files = chunks.map(({ fileName }) => fileName);
      if (chunks[0].imports.length > 0)
        this.error(`The entry must stand alone, but imports ${chunks[0].imports}.`);
      const needs = chunks.map((_chunk, id) => {
        const ids = new Set([id]);
        for (const each of ids) for (const file of chunks[each].imports) ids.add(files.indexOf(file));
        ids.delete(0);
        return [...ids];
      });
      for (const chunk of chunks) {
        const body = chunk.code
          .replace(/require\(["'`]\.\/([^"'`]+)["'`]\)/g, (_call, file) => `require(${files.indexOf(file)})`)
          .replace(
            /Promise\.resolve\(\)\.then\(\(\) => (.*?)require\((\d+)\)/g,
            '$load($2).then(() => $1require($2)',
          );
        const code = chunk.isEntry
          ? `const entry = {};
             ((${PARAMETERS}) => { ${body}\n })(entry, ...(${createLoader})(import.meta.url, ${JSON.stringify(files)}, ${JSON.stringify(needs)}, entry));
             export const { ${exportNames} } = entry;`
          : `export default (function (${PARAMETERS}) { ${body}\n });`;
        const minified = await minify(chunk.fileName, code, { module: true, compress: { target: 'es2022' } });
        if (minified.errors.length > 0) this.error(minified.errors[0].message);
        chunk.code = chunk.isEntry ? `${banner}\n${minified.code}` : minified.code;
      }
    },
  };
}
