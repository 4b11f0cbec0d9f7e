import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { Board } from './board.js';

const MAX_BODY_BYTES = 32_000;
const FOLDERS = { '/': 'public/', '/embed/': '../../dist/embed/' };
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' };
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
  "require-trusted-types-for 'script'";

/** Everything that is served is listed at the start, so no request can name another file. */
function readFiles() {
  const files = new Map();
  for (const [prefix, path] of Object.entries(FOLDERS)) {
    const folder = new URL(path, import.meta.url);
    for (const name of readdirSync(folder)) {
      const type = TYPES[extname(name)];
      if (type) files.set(prefix + name, { type, body: readFileSync(new URL(name, folder)) });
    }
  }
  return files.set('/', files.get('/index.html'));
}

const json = (status, value) => ({ status, type: 'application/json', body: JSON.stringify(value) });
const refuse = (status, code, message) => json(status, { ok: false, code, message });

async function postScore(request, board) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) return refuse(413, 'too-large', `Send at most ${MAX_BODY_BYTES} bytes.`);
  let run;
  try {
    run = JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch {
    return refuse(400, 'bad-json', 'Send JSON with name, seed, score and replay.');
  }
  const result = board.submit(run ?? {});
  return json(result.ok ? 201 : 422, result);
}

async function answer(request, board, files) {
  const [path] = request.url.split('?');
  const route = `${request.method} ${path}`;
  if (route === 'POST /seeds') return json(201, { seed: board.issueSeed() });
  if (route === 'POST /scores') return postScore(request, board);
  if (route === 'GET /scores') return json(200, board.top);
  if (request.method === 'GET' && files.has(path)) return { status: 200, ...files.get(path) };
  return refuse(404, 'not-found', 'There is nothing here.');
}

/** A request listener with a board of its own. */
export function createHandler() {
  const board = new Board();
  const files = readFiles();
  return async (request, response) => {
    const { status, type, body } = await answer(request, board, files).catch((error) => {
      if (request.complete) console.error(error);
      return refuse(500, 'failed', 'The request could not be handled.');
    });
    response.writeHead(status, {
      'content-type': `${type}; charset=utf-8`,
      'content-security-policy': POLICY,
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    });
    response.end(body);
  };
}
