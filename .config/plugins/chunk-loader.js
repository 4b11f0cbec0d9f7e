/**
 * Runs in the embed's entry file, which is the first of `files`. `needs` lists, for each of them, the
 * indexes of all the chunks that it is built on. Returns what stands in for `require` and `import()`.
 */
function createLoader(base, files, needs, entryExports) {
  const fetched = {};
  const factories = {};
  const failures = {};
  const loaded = { [files[0]]: entryExports };
  const require = (file) => {
    if (!loaded[file]) factories[file]((loaded[file] = {}), require, load);
    return loaded[file];
  };
  const fetchChunk = (file) =>
    (fetched[file] ??= import(
      new URL(file + (failures[file] ? `?retry=${failures[file]}` : ''), base).href
    ).then(
      (chunk) => (factories[file] = chunk.default),
      (error) => {
        fetched[file] = null;
        failures[file] = (failures[file] ?? 0) + 1;
        throw error;
      },
    ));
  const load = (file) =>
    Promise.all([file, ...needs[files.indexOf(file)].map((index) => files[index])].map(fetchChunk));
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
        return [...ids].filter((each) => each !== 0 && each !== id);
      });
      for (const chunk of chunks) {
        // Chunks name each other by file, so that a chunk's hash still covers all of its text.
        const body = chunk.code
          .replace(/require\(["'`]\.\/([^"'`]+)["'`]\)/g, 'require("$1")')
          .replace(
            /Promise\.resolve\(\)\.then\(\(\) => (.*?)require\((".*?")\)/g,
            '$load($2).then(() => $1require($2)',
          );
        // The brackets round a chunk's function have the browser compile it while it downloads.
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
