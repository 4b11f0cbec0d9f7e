import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { zip } from './zip.js';

const FOLDER = fileURLToPath(new URL('../../dist/embed', import.meta.url));
const ARCHIVE = 'pixi-arcade.zip';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript' };

function listFiles() {
  if (!existsSync(FOLDER)) throw new Error('dist/embed is missing. Run "npm run build" first.');
  return readdirSync(FOLDER);
}

const read = (name) => readFileSync(join(FOLDER, name));
const archive = () => zip(listFiles().map((name) => [`pixi-arcade/${name}`, read(name)]));

/** Gives the site the built games, byte for byte: at embed/, and as one download. */
export function embedFiles() {
  return {
    name: 'embed-files',
    configureServer({ middlewares }) {
      middlewares.use(`/${ARCHIVE}`, (_request, response) => {
        response.setHeader('content-type', 'application/zip').end(archive());
      });
      middlewares.use('/embed', (request, response) => {
        const [name] = request.url.slice(1).split('?');
        if (!listFiles().includes(name)) return void response.writeHead(404).end();
        const type = `${TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8`;
        response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' }).end(read(name));
      });
    },
    generateBundle() {
      const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      for (const name of listFiles()) emit(`embed/${name}`, read(name));
      emit(ARCHIVE, archive());
    },
  };
}
